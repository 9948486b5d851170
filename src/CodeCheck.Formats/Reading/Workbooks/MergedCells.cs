using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>The first column of a range of merged cells. Its lines count from 1, and its column from 0.</summary>
internal readonly record struct MergedRange(int FirstLine, int LastLine, int Column);

/// <summary>
/// A merged cell's value is stored in its first row alone. Left blank in the others, a default would take its place.
/// </summary>
internal static class MergedCells
{
    /// <summary>The rows, with each merged cell's value in every row that it covers.</summary>
    public static IEnumerable<Row> FillDown(IEnumerable<Row> rows, IEnumerable<MergedRange> ranges)
    {
        var byFirstLine = ranges.Where(range => range.LastLine > range.FirstLine).ToLookup(range => range.FirstLine);
        var openByColumn = new Dictionary<int, (int LastLine, Cell Cell)>();
        foreach (var stored in rows)
        {
            foreach (var (column, merged) in openByColumn)
            {
                if (merged.LastLine < stored.Line)
                {
                    openByColumn.Remove(column);
                }
            }

            var row = openByColumn.Count > 0 && stored.FilledCount > 0 ? Fill(stored, openByColumn) : stored;
            foreach (var range in byFirstLine[row.Line])
            {
                if (range.Column < stored.Cells.Length)
                {
                    openByColumn[range.Column] = (range.LastLine, row.Cells[range.Column]);
                }
            }

            yield return row;
        }
    }

    private static Row Fill(Row row, Dictionary<int, (int LastLine, Cell Cell)> openByColumn)
    {
        var cells = new Cell[Math.Max(row.Cells.Length, openByColumn.Keys.Max() + 1)];
        row.Cells.CopyTo(cells, 0);
        foreach (var (column, merged) in openByColumn)
        {
            cells[column] = merged.Cell;
        }

        return row.WithCells(cells);
    }
}
