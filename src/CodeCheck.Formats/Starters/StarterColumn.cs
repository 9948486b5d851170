using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Starters;

/// <summary>One column of a starter spreadsheet.</summary>
/// <param name="Choices">What its drop-down offers; empty when it has none.</param>
internal sealed record StarterColumn(
    string Heading,
    string Example,
    string Meaning,
    string WhenBlank,
    IReadOnlyList<string> Choices,
    InputSpec? Input = null
)
{
    /// <summary>Those that the example fills in come first.</summary>
    public static List<StarterColumn> Of(MemberType member)
    {
        var example = member.Example;
        return
        [
            new("id", Starter.IdOf(member), "Your name for the design.", "its file and row", []),
            new("member", member.Name, $"The member type: {member.Name}.", "required", [member.Name]),
            new(
                "edition",
                example.GetValueOrDefault("edition").Scalar ?? EditionChooser.Current,
                "The edition to check under. 'codecheck rules list' names them.",
                "the edition published by its date",
                []
            ),
            .. member
                .Inputs.OrderBy(input => !example.ContainsKey(input.Name))
                .Select(input => Of(input, example.GetValueOrDefault(input.Name).Scalar ?? "")),
            new("title", "", "A description, for the report.", "none", []),
            new("date", "", "When it was designed, day first.", "the current edition", []),
            new(
                "waivers",
                "",
                "Overstresses that an engineer accepts, as 'CHECK up to 1.1: the reason', with | between several.",
                "none",
                []
            ),
        ];
    }

    private static StarterColumn Of(InputSpec input, string example) =>
        new(
            HeadingOf(input),
            AsTyped(input, example),
            $"{input.Title}. {input.Help}".TrimEnd(),
            WhenLeftBlank(input),
            ChoicesOf(input),
            input
        );

    private static string HeadingOf(InputSpec input)
    {
        var hasUnit = input.Kind == Kind.Number && input.Unit.Name.Length > 0;
        return hasUnit ? $"{input.Name} ({input.Unit.Name})" : input.Name;
    }

    /// <summary>JSON's true and false become yes and no.</summary>
    private static string AsTyped(InputSpec input, string example)
    {
        if (input.Kind != Kind.YesNo || example.Length == 0)
        {
            return example;
        }

        var fault = InputParser.YesNo(example, out var answer);
        return fault is null ? input.Show(answer) : example;
    }

    private static string WhenLeftBlank(InputSpec input)
    {
        if (input.Default is { } usual)
        {
            return input.Show(usual);
        }

        return input.Assumed ?? (input.IsRequired ? "the checks that need it are incomplete" : "not given");
    }

    private static IReadOnlyList<string> ChoicesOf(InputSpec input) =>
        input.Kind switch
        {
            Kind.YesNo => ["yes", "no"],
            Kind.Bars => [],
            _ => input.Choices,
        };
}
