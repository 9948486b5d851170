using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Each design under several editions, with the clauses behind each change.</summary>
public sealed class CompareStudy : Study
{
    private const int MostEditions = 12;

    // As they were named, one for each of an outcome's results.
    private readonly IReadOnlyList<string> editions;
    private readonly List<string> folded;

    /// <summary>Compares editions in order. With none named: each design's own, and the current one.</summary>
    /// <exception cref="CodeCheckException">An edition is not known, or there are too many.</exception>
    public CompareStudy(Checker checker, params string[] editions)
        : this(new StudyContext(checker, [], []), editions) { }

    internal CompareStudy(StudyContext context, IReadOnlyList<string> editions)
        : base(context)
    {
        ArgumentNullException.ThrowIfNull(editions);
        if (editions.Count > MostEditions)
        {
            throw new CodeCheckException($"Compare at most {MostEditions} editions at once.");
        }

        this.editions = editions.Count switch
        {
            0 => [EditionChooser.Own, EditionChooser.Current],
            1 => [EditionChooser.Own, editions[0]],
            _ => [.. editions],
        };
        folded = [.. this.editions.Select(Fold)];
    }

    internal override int DesignsAtOnce => base.DesignsAtOnce / folded.Count;

    /// <summary>Compares one design. Bad input gives results with errors, not a throw.</summary>
    public CompareOutcome Run(Design design) => (CompareOutcome)RunOne(design);

    internal override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs)
    {
        var requests = new List<CheckRequest>();
        foreach (var design in designs)
        {
            var bound = Context.Bind(design);
            requests.AddRange(folded.Select(name => Context.Checker.Request(bound, Chosen(name, bound))));
        }

        var search = new CauseSearch();
        var outcomes = CohortChecker.Check(requests).Chunk(folded.Count).Select(each => Compare(each, search)).ToList();
        search.Finish();
        foreach (var change in outcomes.SelectMany(outcome => outcome.ChangesAndMovements))
        {
            change.TakeCauses();
        }

        return outcomes;
    }

    internal override Tally StartTally() => new CompareTally(editions);

    internal override DataTable MainTable(bool withCaveats) => CompareTables.Designs(withCaveats);

    internal override IReadOnlyList<DataTable> AllTables() =>
        [CompareTables.Verdicts(editions), CompareTables.Changes(), CompareTables.Movements(), .. base.AllTables()];

    internal override IReadOnlyList<RecordList> RecordLists() =>
        [RecordList.Results, CompareRecords.Changes, CompareRecords.Movements];

    private static CompareOutcome Compare(CheckResult[] byEdition, CauseSearch search)
    {
        var isUnusable = byEdition[0].Design.Problems.Count > 0;
        List<CheckResult> results = [byEdition[0]];
        var changes = new List<Change>();
        foreach (var next in byEdition.Skip(1))
        {
            var previous = results[^1];
            if (isUnusable || next.Ruleset == previous.Ruleset)
            {
                results.Add(previous);
                continue;
            }

            results.Add(next);
            changes.AddRange(Change.Between(previous, next, search));
        }

        return new CompareOutcome(results, changes);
    }

    private string Fold(string name) =>
        Spelling.Fold(name) == EditionChooser.Own ? EditionChooser.Own : Context.Checker.FoldEditions([name])[0];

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
