using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Each design under several editions, with the clauses behind each change.</summary>
internal sealed class Comparison : Study
{
    public const int MostEditions = 12;

    private readonly List<string> folded;

    /// <param name="editions">With none, the design's own edition and the current one.</param>
    /// <exception cref="CodeCheckException">An edition is not known.</exception>
    public Comparison(StudyContext context, IReadOnlyList<string> editions)
        : base(context)
    {
        Editions = editions.Count switch
        {
            0 => [EditionChooser.Own, EditionChooser.Current],
            1 => [EditionChooser.Own, editions[0]],
            _ => editions,
        };
        if (editions.Count > MostEditions)
        {
            throw new CodeCheckException($"Compare at most {MostEditions} editions at once.");
        }

        folded =
        [
            .. Editions.Select(name =>
                Spelling.Fold(name) == EditionChooser.Own ? EditionChooser.Own : context.Checker.FoldEditions([name])[0]
            ),
        ];
    }

    /// <summary>As they were named, one for each of an outcome's results.</summary>
    public IReadOnlyList<string> Editions { get; }

    public override int DesignsAtOnce => base.DesignsAtOnce / folded.Count;

    public override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs)
    {
        var requests = new List<CheckRequest>();
        foreach (var design in designs)
        {
            var bound = Context.Bind(design);
            requests.AddRange(folded.Select(name => Context.Checker.Request(bound, Chosen(name, bound))));
        }

        return [.. CohortChecker.Check(requests).Chunk(folded.Count).Select(Compare)];
    }

    private static Outcome Compare(CheckResult[] byEdition)
    {
        var bound = byEdition[0].Design;
        var results = new List<CheckResult>();
        var changes = new List<Change>();
        foreach (var found in byEdition)
        {
            var result = found;
            if (results is [.., var previous])
            {
                result = result.Ruleset == previous.Ruleset || bound.Problems.Count > 0 ? previous : result;
                changes.AddRange(Change.Between(previous, result));
            }

            results.Add(result);
        }

        return new Outcome(results) { Changes = changes };
    }

    // Beside "current", a named pack differs from it in that pack alone: its other standards are current too.
    private IReadOnlyList<string> Chosen(string name, BoundDesign design) =>
        name switch
        {
            EditionChooser.Own => Context.Editions,
            EditionChooser.Current => [.. Context.Editions.Where(other => !IsOfChiefStandard(other, design)), name],
            _ => [.. Context.Editions, .. folded.Where(other => other == EditionChooser.Current), name],
        };

    private bool IsOfChiefStandard(string name, BoundDesign design) =>
        name != EditionChooser.Current
        && Context.Rulebook.Editions.Named(name).Exists(pack => pack.Standard == design.Member?.Standards[0]);
}

/// <summary>A check whose status differs between two editions.</summary>
/// <param name="Causes">The chief one first; never empty.</param>
internal sealed record Change(string Check, CheckResult From, CheckResult To, IReadOnlyList<Cause> Causes)
{
    /// <summary>A check that an edition does not have counts as not applicable there.</summary>
    public Status Before => From.FindingOf(Check)?.Status ?? Status.NotApplicable;

    public Status After => To.FindingOf(Check)?.Status ?? Status.NotApplicable;

    public string FromEdition => Distinguishing(From, To);

    public string ToEdition => Distinguishing(To, From);

    /// <summary>The numbers of the clauses and tables whose differences cause it.</summary>
    public IReadOnlyList<string> Clauses =>
        [.. Causes.SelectMany(cause => cause.Tables.Prepend(cause.Clause.Source.Number)).Distinct()];

    public static IEnumerable<Change> Between(CheckResult from, CheckResult to) =>
        from == to || from.Run is null || to.Run is null
            ? []
            : to
                .Findings.Concat(from.Findings)
                .Select(finding => finding.Check)
                .Distinct()
                .Select(check => new Change(check, from, to, []))
                .Where(change => change.Before != change.After)
                .Select(change => change with { Causes = Attribution.Of(change.Check, from, to) });

    /// <summary>"shear: fail → pass, 8.2.4.3, kv 0.10 → 0.15"</summary>
    public override string ToString() => $"{Check}: {Before.Word()} → {After.Word()}, {string.Join("; ", Causes)}";

    private static string Distinguishing(CheckResult result, CheckResult other) =>
        result.Editions.Except(other.Editions).FirstOrDefault() ?? result.Editions[0];
}

/// <summary>One difference between two editions that bears on a check.</summary>
/// <param name="Name">The value that it changes; or the part of the check, where the check's own clause differs.</param>
/// <param name="Before">Null for something that only the later edition has.</param>
/// <param name="Tables">The tables that it reads which differ.</param>
internal sealed record Cause(
    LinkedClause Clause,
    string Name,
    string? Before,
    string After,
    IReadOnlyList<string> Tables
)
{
    public override string ToString() =>
        $"{string.Join(" with ", Tables.Prepend(Clause.Source.Number).Distinct())}, {Name} {(Before is null ? $"{After} (new)" : $"{Before} → {After}")}";
}
