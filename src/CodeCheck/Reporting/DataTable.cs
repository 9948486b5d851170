using CodeCheck.Studies;

namespace CodeCheck.Reporting;

/// <summary>A table for a spreadsheet, to which each outcome adds any number of rows.</summary>
/// <param name="Name">The name of its sheet in a workbook.</param>
/// <param name="Rows">It keeps no state, so it can run for several outcomes at once. Each row is a new list.</param>
internal sealed record DataTable(
    string Name,
    IReadOnlyList<string> Headings,
    Func<Outcome, IEnumerable<List<Entry>>> Rows
)
{
    /// <summary>The format adds the user's own columns to the end of each row.</summary>
    public bool CarriesOwnColumns { get; init; }

    public static DataTable Of<TOutcome>(
        string name,
        IReadOnlyList<string> headings,
        Func<TOutcome, IEnumerable<List<Entry>>> rows
    )
        where TOutcome : Outcome => new(name, headings, outcome => rows((TOutcome)outcome));
}

/// <summary>Some of a batch's sums, for the first sheet of a workbook. One with no rows is left out.</summary>
internal sealed record SumsTable(IReadOnlyList<string> Headings, IEnumerable<Entry[]> Rows)
{
    /// <summary>A count for each of some names.</summary>
    public static SumsTable OfCounts(string title, string heading, IEnumerable<(string Name, int Count)> counts) =>
        new([title, heading], counts.Select(entry => new Entry[] { entry.Name, entry.Count }));
}
