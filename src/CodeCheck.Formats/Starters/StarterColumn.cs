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
            input is { Kind: Kind.Number, Unit.Name.Length: > 0 } ? $"{input.Name} ({input.Unit.Name})" : input.Name,
            input.Kind == Kind.YesNo && example.Length > 0 && InputParser.YesNo(example, out var answer) is null
                ? input.Show(answer)
                : example,
            $"{input.Title}. {input.Help}".TrimEnd(),
            input.Default is { } usual
                ? input.Show(usual)
                : input.Assumed ?? (input.IsRequired ? "the checks that need it are incomplete" : "not given"),
            input.Kind switch
            {
                Kind.YesNo => ["yes", "no"],
                Kind.Bars => [],
                _ => input.Choices,
            },
            input
        );
}
