using CodeCheck.Actions;
using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>What holds for every design of one command: the rules, the editions named, the inputs supplied.</summary>
internal sealed class StudyContext
{
    private readonly List<Field> settings;
    private readonly List<Field> overrides;

    /// <param name="settings">Each as NAME=VALUE, for the designs that lack that input.</param>
    /// <param name="overrides">The same, in place of what the designs have.</param>
    /// <exception cref="CodeCheckException">An edition or a setting is not known.</exception>
    public StudyContext(
        Checker checker,
        IReadOnlyList<string> editions,
        IReadOnlyList<string> settings,
        IReadOnlyList<string>? overrides = null
    )
    {
        ArgumentNullException.ThrowIfNull(checker);
        ArgumentNullException.ThrowIfNull(editions);
        Checker = checker;
        Editions = checker.FoldEditions(editions);
        this.settings = ReadSettings("--set", settings);
        this.overrides = ReadSettings("--override", overrides ?? []);
    }

    public Checker Checker { get; }

    public Rulebook Rulebook => Checker.Rulebook;

    /// <summary>Folded.</summary>
    public IReadOnlyList<string> Editions { get; }

    /// <summary>The member forces that give every design its load cases.</summary>
    public Analysis? Analysis { get; init; }

    /// <summary>The map that the designs are read with.</summary>
    public HeadingMap Map
    {
        get => field ??= new HeadingMap(Rulebook);
        init;
    }

    public BoundDesign Bind(Design design, params IReadOnlyList<Field> replacements)
    {
        var allReplacements = overrides.Count == 0 ? replacements : [.. replacements, .. overrides];
        return Binder.Bind(Rulebook, design, settings, allReplacements, Analysis);
    }

    /// <summary>About how many runs a design will take.</summary>
    public int RunsOf(Design design) =>
        Math.Max(design.Cases.Count + (Analysis?.RowCount / Analysis?.Elements.Count ?? 0), 1);

    /// <summary>A warning for each value of the command that no design took.</summary>
    public IEnumerable<string> Untaken(IReadOnlySet<Heading> taken)
    {
        foreach (var field in settings.Concat(overrides).Where(field => !taken.Contains(field.Heading)))
        {
            var why = settings.Contains(field)
                ? "each has its own, or has no such input. To replace their own, use --override"
                : "none has such an input";
            yield return $"No design took {field.Heading.Option} {field.Heading.Text}={field.Text}: {why}.";
        }

        foreach (var warning in Map.Untaken)
        {
            yield return warning;
        }
    }

    public CheckResult Check(Design design) => Check([design])[0];

    /// <summary>Checks designs together, which is much quicker than one by one, and gives the same results.</summary>
    public CheckResult[] Check(IReadOnlyList<Design> designs)
    {
        var requests = new CheckRequest[designs.Count];
        for (var i = 0; i < requests.Length; i++)
        {
            requests[i] = Checker.Request(Bind(designs[i]), Editions);
        }

        return CohortChecker.Check(requests);
    }

    /// <summary>Reads NAME=VALUE, where the name is an input of some member, or the member, edition or date.</summary>
    public Field Setting(string option, string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts.Length != 2 || parts[0].Length == 0 || parts[1].Length == 0)
        {
            throw new CodeCheckException($"{option} takes NAME=VALUE, and {Spelling.Quote(text)} is not in that form.");
        }

        var heading = new Heading(parts[0]);
        var isGeneral = heading.Role is Role.Member or Role.Edition or Role.Date or Role.Title or Role.Storey;
        var isInput = (heading.Role == Role.Other || heading.HasLaterRole) && IsAnInput(heading);
        return isGeneral || isInput ? new Field(heading, parts[1], 0) : throw NotAnInput(option, parts[0]);
    }

    public bool IsAnInput(Heading heading) =>
        Rulebook.Members.Any(member => heading.MatchFor(member, Rulebook).Input is not null);

    public CodeCheckException NotAnInput(string option, string name)
    {
        var inputs = Rulebook.Members.SelectMany(member => member.Inputs).Select(input => input.Name);
        var suggestion = Spelling.Suggest(name, [.. inputs, "member", "edition", "date"]);
        return new($"{option} names {Spelling.Quote(name)}, which is not an input of any member type.{suggestion}");
    }

    private List<Field> ReadSettings(string option, IReadOnlyList<string> texts)
    {
        var fields = new List<Field>();
        foreach (var field in texts.Select(text => Setting(option, text)))
        {
            fields.Add(field with { Heading = new Heading(field.Heading.Text) { Option = option } });
        }

        var twice = fields.GroupBy(field => Spelling.Fold(field.Heading.Name)).FirstOrDefault(same => same.Count() > 1);
        return twice is null
            ? fields
            : throw new CodeCheckException($"{option} gives {twice.First().Heading.Name} twice. Keep one.");
    }
}
