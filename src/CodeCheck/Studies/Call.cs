using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>What holds for every design of one command: the rules, the editions named, and the inputs supplied.</summary>
internal sealed class Call
{
    private readonly List<Field> settings;

    /// <param name="settings">Each as NAME=VALUE, for the designs that lack that input.</param>
    /// <exception cref="CodeCheckException">An edition or a setting is not known.</exception>
    public Call(Checker checker, IReadOnlyList<string> editions, IReadOnlyList<string> settings)
    {
        Checker = checker;
        Editions = checker.FoldEditions(editions);
        this.settings = [.. settings.Select(setting => Setting("--set", setting))];
        if (
            this
                .settings.GroupBy(field => Spelling.Fold(field.Heading.Name))
                .FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw new CodeCheckException($"--set gives {twice.First().Heading.Name} twice. Keep one.");
        }
    }

    public Checker Checker { get; }

    public Rulebook Rulebook => Checker.Rulebook;

    /// <summary>Folded.</summary>
    public IReadOnlyList<string> Editions { get; }

    public BoundDesign Bind(Design design, params IReadOnlyList<Field> replacements) =>
        Binder.Bind(Rulebook, design, settings, replacements);

    public CheckResult Check(Design design) => Checker.Check(Bind(design), Editions);

    /// <summary>Reads NAME=VALUE, where the name is an input of some member, or the member, edition or date.</summary>
    public Field Setting(string option, string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
        {
            throw new CodeCheckException($"{option} takes NAME=VALUE, and {Spelling.Quote(text)} is not in that form.");
        }

        var heading = new Heading(name);
        if (
            heading.Role is Role.Member or Role.Edition or Role.Date or Role.Title
            || (heading.Role == Role.Other && IsAnInput(heading))
        )
        {
            return new Field(heading, value, 0);
        }

        throw NotAnInput(option, name);
    }

    public bool IsAnInput(Heading heading) =>
        Rulebook.Members.Any(member => heading.MatchFor(member, Rulebook).Input is not null);

    public CodeCheckException NotAnInput(string option, string name) =>
        new(
            $"{option} names {Spelling.Quote(name)}, which is not an input of any member type."
                + Spelling.Suggest(
                    name,
                    Rulebook
                        .Members.SelectMany(member => member.Inputs)
                        .Select(input => input.Name)
                        .Concat(["member", "edition", "date"])
                )
        );
}
