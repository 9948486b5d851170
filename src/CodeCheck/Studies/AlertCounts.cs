using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>For each kind of alert, how many designs of a batch have one about each thing.</summary>
internal sealed class AlertCounts
{
    private readonly List<(AlertKind Kind, Counter<string> Subjects)> kinds =
    [
        .. AlertKind.All.Select(kind => (kind, new Counter<string>())),
    ];

    /// <param name="results">Of one design.</param>
    public void Add(IReadOnlyList<CheckResult> results)
    {
        foreach (var (kind, subjects) in kinds)
        {
            subjects.AddEach(results.SelectMany(kind.Of).Select(alert => alert.About).Distinct());
        }
    }

    public IEnumerable<Block> Blocks() =>
        kinds.Select(entry => TableBlock.OfCounts(entry.Kind.Label, "About", entry.Subjects.CommonestFirst));

    public IEnumerable<SumsTable> Tables() =>
        kinds.Select(entry => SumsTable.OfCounts(entry.Kind.Label, "Designs", entry.Subjects.CommonestFirst));
}
