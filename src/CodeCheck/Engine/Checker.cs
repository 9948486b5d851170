using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>
/// Checks designs against the shipped rule packs and any of your own. Load one and share it: it is safe across threads.
/// </summary>
public sealed class Checker
{
    internal Checker(Rulebook rulebook) => Rulebook = rulebook;

    internal Rulebook Rulebook { get; }

    /// <summary>Loads the shipped packs, and those in each folder's <c>rules</c> and <c>tables</c>.</summary>
    /// <exception cref="CodeCheckException">A pack does not validate.</exception>
    public static Checker Load(params string[] ruleFolders)
    {
        ArgumentNullException.ThrowIfNull(ruleFolders);
        var rulebook = new Rulebook(ruleFolders);
        if (ruleFolders.Length > 0)
        {
            RulebookValidator.Validate(rulebook, shippedToo: false);
        }

        rulebook.Faults.ThrowIfAny();
        return new Checker(rulebook);
    }

    /// <summary>Checks one design. Bad input gives the verdict <see cref="Verdict.Error"/>, not a throw.</summary>
    /// <param name="design">The design.</param>
    /// <param name="editions">Editions to use in place of the design's own, at most one for each standard.</param>
    /// <exception cref="CodeCheckException">An edition is not known.</exception>
    public CheckResult Check(Design design, params string[] editions)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(editions);
        return Check(Binder.Bind(Rulebook, design, [], []), FoldEditions(editions));
    }

    /// <summary>One design alone, which is a cohort of one.</summary>
    /// <param name="imposed">Figures to use in place of those that the rules give, by slot.</param>
    internal static CheckResult Check(
        BoundDesign design,
        Ruleset ruleset,
        IReadOnlyDictionary<int, Value>? imposed = null
    ) => CohortChecker.Check(new CheckRequest(design, ruleset) { Imposed = imposed })[0];

    /// <param name="editions">From <see cref="FoldEditions"/>.</param>
    internal CheckResult Check(BoundDesign design, IReadOnlyList<string> editions) =>
        CohortChecker.Check(Request(design, editions))[0];

    /// <summary>A design with the rules to check it under, or the reason why there are none.</summary>
    /// <param name="editions">From <see cref="FoldEditions"/>.</param>
    internal CheckRequest Request(BoundDesign design, IReadOnlyList<string> editions)
    {
        if (design.Member is not { } member)
        {
            return new CheckRequest(design, null);
        }

        var amendedTo = design.EditionIsSupplied ? null : design.Date;
        var own = design.Edition;
        var packs = Rulebook.Editions.Choose(member, editions, own?.Text, amendedTo, design.Date, out var fault);
        if (packs is null)
        {
            var line = fault.Field == "date" ? design.DateLine : own?.Line ?? 0;
            return new CheckRequest(design, null, design.ProblemAt(line, fault.Message, fault.Field));
        }

        // Packs that each validate can still clash when a design brings them together.
        var ruleset = Rulebook.RulesetFor(member, packs);
        if (ruleset.Fault is not null)
        {
            var clash = design.ProblemAt(0, $"These editions cannot be used together: {ruleset.Fault}", "edition");
            return new CheckRequest(design, null, clash);
        }

        return new CheckRequest(design, ruleset);
    }

    /// <exception cref="CodeCheckException">A name is not known, or two are editions of one standard.</exception>
    internal List<string> FoldEditions(IReadOnlyList<string> names)
    {
        var rivals = names
            .Where(name => Spelling.Fold(name) != EditionChooser.Current)
            .SelectMany(Rulebook.Editions.Named)
            .Distinct()
            .GroupBy(pack => pack.Standard)
            .FirstOrDefault(same => same.Count() > 1);
        if (rivals is not null)
        {
            throw new CodeCheckException(
                $"{string.Join(" and ", rivals.Select(pack => pack.Id))} are editions of one standard. "
                    + "Name one, or see them side by side with 'codecheck compare --editions'."
            );
        }

        return [.. names.Select(EditionName.Fold)];
    }
}
