using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>For each kind of alert, how many designs of a batch have one about each thing.</summary>
internal sealed class AlertCounts
{
    private readonly List<(AlertKind Kind, Counter<string> Subjects)> kinds =
    [
        .. AlertKind.All.Select(kind => (kind, new Counter<string>())),
    ];

    // What the design in hand has been counted under.
    private readonly List<string> counted = [];

    /// <param name="results">Of one design.</param>
    public void Add(IReadOnlyList<CheckResult> results)
    {
        foreach (var (kind, subjects) in kinds)
        {
            counted.Clear();
            for (var i = 0; i < results.Count; i++)
            {
                Add(kind.Of(results[i]), subjects);
            }
        }
    }

    public IEnumerable<Block> Blocks() =>
        kinds.Select(entry => TableBlock.OfCounts(entry.Kind.Label, "About", entry.Subjects.CommonestFirst));

    public IEnumerable<SumsTable> Tables() =>
        kinds.Select(entry => SumsTable.OfCounts(entry.Kind.Label, "Designs", entry.Subjects.CommonestFirst));

    private void Add(IReadOnlyList<Concern> concerns, Counter<string> subjects)
    {
        for (var i = 0; i < concerns.Count; i++)
        {
            if (!counted.Contains(concerns[i].About))
            {
                counted.Add(concerns[i].About);
                subjects.Add(concerns[i].About);
            }
        }
    }
}
