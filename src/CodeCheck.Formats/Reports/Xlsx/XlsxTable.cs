using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formats.Reports.Tables;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>A table with a frozen header and filters. Its rows wait on disk, and go on to further sheets when one is full.</summary>
internal sealed class XlsxTable(int rowsInASheet = XlsxTable.ExcelRows) : ITable, IDisposable
{
    public const int ExcelRows = 1_048_576;

    private const int WidestColumn = 60;
    private const int FilterButton = 4;
    private const string FrozenPane =
        """<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>""";

    private readonly List<Spool> spools = [new()];
    private readonly List<int> longest = [];
    private int lastRow = 1;

    public void Add(List<Entry> row)
    {
        if (row.Count > SheetXml.ExcelColumns)
        {
            throw new CodeCheckException(
                $"This table has more than the {SheetXml.ExcelColumns:N0} columns that Excel allows. Put the --vary with the most values first, or write CSV."
            );
        }

        if (lastRow == rowsInASheet)
        {
            spools.Add(new Spool());
            lastRow = 1;
        }

        for (var i = 0; i < row.Count; i++)
        {
            if (i == longest.Count)
            {
                longest.Add(0);
            }

            longest[i] = Math.Max(longest[i], row[i].Text.Length);
        }

        SheetXml.WriteRow(spools[^1].Writer, ++lastRow, row);
    }

    public IEnumerable<XlsxSheet> Sheets(string name, IReadOnlyList<string> headings) =>
        spools.Select(
            (spool, index) =>
            {
                var corner = (
                    Column: Cell.ColumnName(headings.Count - 1),
                    Row: spool == spools[^1] ? lastRow : rowsInASheet
                );
                return new XlsxSheet(
                    index == 0 ? name : $"{name} {index + 1}",
                    xml => Write(xml, headings, spool, $"A1:{corner.Column}{corner.Row}"),
                    $"$A$1:${corner.Column}${corner.Row}"
                );
            }
        );

    public void Dispose() => spools.ForEach(spool => spool.Dispose());

    private void Write(TextWriter xml, IReadOnlyList<string> headings, Spool spool, string range)
    {
        SheetXml.Open(
            xml,
            headings.Select(
                (heading, i) =>
                    Math.Min(Math.Max(heading.Length + FilterButton, longest.ElementAtOrDefault(i) + 2), WidestColumn)
            ),
            FrozenPane
        );
        SheetXml.WriteRow(xml, 1, [.. headings.Select(heading => new Entry(heading, Look: Look.Heading))]);
        using var rows = spool.Read();
        var block = new char[1 << 15];
        while (rows.Read(block) is > 0 and var count)
        {
            xml.Write(block, 0, count);
        }

        SheetXml.Close(xml, range);
    }
}
