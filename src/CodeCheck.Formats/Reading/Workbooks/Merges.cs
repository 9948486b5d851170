using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>A cell that is merged down several rows. Its lines count from 1, and its column from 0.</summary>
internal readonly record struct Merge(int FirstLine, int LastLine, int Column);

internal static class Merges
{
    /// <summary>A merged cell's value is stored in its first row alone. Left blank in the others, a default would take its place.</summary>
    public static IEnumerable<Row> Spread(IEnumerable<Row> rows, IEnumerable<Merge> merges)
    {
        var starting = merges.Where(merge => merge.LastLine > merge.FirstLine).ToLookup(merge => merge.FirstLine);
        var open = new Dictionary<int, (int LastLine, Cell Cell)>();
        foreach (var row in rows)
        {
            var cells = row.Cells;
            var isBlank = open.Count == 0 || row.Census().Filled == 0;
            foreach (var (column, merged) in open)
            {
                if (merged.LastLine < row.Line)
                {
                    open.Remove(column);
                }
                else if (!isBlank)
                {
                    cells =
                        column < cells.Length
                            ? cells
                            : [.. cells, .. Enumerable.Repeat(Cell.Blank, column + 1 - cells.Length)];
                    cells[column] = merged.Cell;
                }
            }

            foreach (var merge in starting[row.Line].Where(merge => merge.Column < row.Cells.Length))
            {
                open[merge.Column] = (merge.LastLine, cells[merge.Column]);
            }

            yield return cells == row.Cells ? row : row with { Cells = cells };
        }
    }
}
