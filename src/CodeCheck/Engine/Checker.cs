using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>Checks designs against the shipped rule packs and any of your own. Load one and share it: it is safe across threads.</summary>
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

    /// <summary>Checks one design. Bad input gives a result with the verdict <see cref="Verdict.Error"/>, not an exception.</summary>
    /// <param name="design">The design.</param>
    /// <param name="editions">Editions to use in place of the design's own, at most one for each standard.</param>
    /// <exception cref="CodeCheckException">An edition is not known.</exception>
    public CheckResult Check(Design design, params string[] editions)
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(editions);
        return Check(Binder.Bind(Rulebook, design, [], []), FoldEditions(editions));
    }

    /// <param name="sweep">From <see cref="Sweep.From"/>, to run the design in place of the whole network.</param>
    internal static CheckResult Check(
        BoundDesign design,
        Ruleset ruleset,
        IReadOnlyDictionary<int, Value>? imposed = null,
        Func<BoundDesign, Run>? sweep = null
    )
    {
        var problems =
            design.Waivers.Count == 0 ? design.Problems : [.. design.Problems, .. UnknownWaivers(design, ruleset)];
        if (problems.Count > 0)
        {
            return new CheckResult(design, ruleset, null, problems);
        }

        var run = sweep?.Invoke(design) ?? Runner.For(ruleset).Run(design, imposed);
        return run.Refusals.Count == 0 || imposed is not null
            ? new CheckResult(design, ruleset, run, [])
            : new CheckResult(design, ruleset, null, Refusals(design, run));
    }

    /// <param name="editions">From <see cref="FoldEditions"/>.</param>
    internal CheckResult Check(BoundDesign design, IReadOnlyList<string> editions) =>
        Choose(design, editions, out var problem) is { } ruleset
            ? Check(design, ruleset)
            : new CheckResult(design, null, null, problem is null ? design.Problems : [.. design.Problems, problem]);

    /// <summary>The rules for a design; or null, with the reason unless the design's own problems give it.</summary>
    internal Ruleset? Choose(BoundDesign design, IReadOnlyList<string> editions, out Problem? problem)
    {
        problem = null;
        if (design.Member is not { } member)
        {
            return null;
        }

        if (
            Rulebook.Editions.Choose(
                member,
                editions,
                design.Edition?.Text,
                design.EditionIsSupplied ? null : design.Date,
                design.Date,
                out var fault
            )
            is not { } packs
        )
        {
            problem = design.ProblemAt(
                fault.Field == "date" ? design.DateLine : design.Edition?.Line ?? 0,
                fault.Message,
                fault.Field
            );
            return null;
        }

        // Packs that each validate can still clash when a design brings them together.
        var ruleset = Rulebook.RulesetFor(member, packs);
        problem = ruleset.Fault is null
            ? null
            : design.ProblemAt(0, $"These editions cannot be used together: {ruleset.Fault}", "edition");
        return problem is null ? ruleset : null;
    }

    /// <exception cref="CodeCheckException">A name is not known, or two are editions of one standard.</exception>
    internal List<string> FoldEditions(IReadOnlyList<string> names)
    {
        var packs = names
            .Where(name => Spelling.Fold(name) != EditionChooser.Current)
            .SelectMany(Rulebook.Editions.Named)
            .Distinct();
        if (packs.GroupBy(pack => pack.Standard).FirstOrDefault(same => same.Count() > 1) is { } rivals)
        {
            throw new CodeCheckException(
                $"{string.Join(" and ", rivals.Select(pack => pack.Id))} are editions of one standard. Name one, or see them side by side with 'codecheck compare --editions'."
            );
        }

        return [.. names.Select(Spelling.Fold)];
    }

    private static IEnumerable<Problem> UnknownWaivers(BoundDesign design, Ruleset ruleset)
    {
        var ids = ruleset.Checks.Select(clause => clause.Check!.Id).ToList();
        return design
            .Waivers.Where(waiver => !ruleset.Checks.Any(clause => Accounts.IsFor(waiver.Check, clause)))
            .Select(waiver =>
                design.ProblemAt(
                    waiver.Line,
                    $"{Spelling.Quote(waiver.Check)} is not a check of a {ruleset.Member.Name}.{Spelling.Suggest(waiver.Check, ids)} The checks are {string.Join(", ", ids)}.",
                    "waivers"
                )
            );
    }

    private static List<Problem> Refusals(BoundDesign design, Run run) =>
        [
            .. run
                .Refusals.DistinctBy(refusal => refusal.Input)
                .Select(refusal =>
                    design.ProblemAt(
                        run.Ruleset.Member.FindInput(refusal.Input) is { } input ? design.Inputs[input.Index].Line : 0,
                        run.Fill(refusal.Message),
                        refusal.Input
                    )
                ),
        ];
}
