using CodeCheck.Reporting;
using SpreadCheetah;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>A table with frozen headings and filters, which goes on to further sheets when one is full.</summary>
internal sealed class XlsxTable(int rowsInASheet = XlsxTable.ExcelRows) : IDisposable
{
    public const int ExcelRows = 1_048_576;

    private const int ExcelColumns = 16_384;
    private const int HeadingRows = 1;
    private const int WidestColumn = 60;
    private const int FilterButtonWidth = 4;
    private const int CellPadding = 2;

    private readonly List<RowSpool> spools = [new()];
    private readonly List<int> longestTexts = [];

    public void Add(List<Entry> row)
    {
        if (row.Count > ExcelColumns)
        {
            throw new CodeCheckException(
                $"This table has more than the {ExcelColumns:N0} columns that Excel allows. "
                    + "Put the --vary with the most values first, or write CSV."
            );
        }

        if (HeadingRows + spools[^1].Count == rowsInASheet)
        {
            spools.Add(new RowSpool());
        }

        for (var column = 0; column < row.Count; column++)
        {
            if (column == longestTexts.Count)
            {
                longestTexts.Add(0);
            }

            longestTexts[column] = Math.Max(longestTexts[column], row[column].Text.Length);
        }

        spools[^1].Add(row);
    }

    public IEnumerable<XlsxSheet> Sheets(string name, IReadOnlyList<string> headings)
    {
        var widths = headings.Select(WidthOf).ToList();
        var headingRow = headings.Select(heading => new Entry(heading, Look: Look.Heading)).ToArray();
        var lastColumn = SpreadsheetUtility.GetColumnName(headings.Count);
        foreach (var (index, spool) in spools.Index())
        {
            yield return new XlsxSheet(
                index == 0 ? name : $"{name} {index + 1}",
                widths,
                spool.Read().Prepend(headingRow),
                Filter: $"A1:{lastColumn}{HeadingRows + spool.Count}"
            );
        }
    }

    public void Dispose()
    {
        foreach (var spool in spools)
        {
            spool.Dispose();
        }
    }

    private int WidthOf(string heading, int column)
    {
        var forHeading = heading.Length + FilterButtonWidth;
        var forCells = longestTexts.ElementAtOrDefault(column) + CellPadding;
        return Math.Min(Math.Max(forHeading, forCells), WidestColumn);
    }
}
