namespace CodeCheck.Formats.Reading.Tables;

/// <summary>One row of a sheet or a text file.</summary>
internal sealed class Row
{
    /// <param name="cells">They are counted here, so they must not change afterwards.</param>
    public Row(int line, Cell[] cells, string? fault = null)
    {
        Line = line;
        Cells = cells;
        Fault = fault;
        for (var column = 0; column < cells.Length; column++)
        {
            var text = cells[column].Text;
            if (text.Length > 0)
            {
                FilledWidth = column + 1;
                FilledCount++;
                NumericCount += Cell.StartsAsNumber(text) ? 1 : 0;
            }
        }
    }

    public int Line { get; }

    public Cell[] Cells { get; }

    /// <summary>Why its cells cannot be trusted.</summary>
    public string? Fault { get; }

    /// <summary>It stands for the rest of a sheet, which was not looked at.</summary>
    public bool IsCutOff { get; init; }

    /// <summary>In a table that has been turned, the column that it was, and the line that each cell was on.</summary>
    public int? SourceColumn { get; init; }

    public int[]? SourceLines { get; init; }

    /// <summary>How many cells are not blank.</summary>
    public int FilledCount { get; }

    /// <summary>How many cells start as a number.</summary>
    public int NumericCount { get; }

    /// <summary>How many cells there are, up to the last that is not blank.</summary>
    public int FilledWidth { get; }

    public bool HasUncalculatedCell => Array.Exists(Cells, cell => cell.Kind == CellKind.NoValue);

    /// <summary>Blank outside the row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column].Text : "";

    public static int CommonestWidth(IEnumerable<Row> rows) =>
        rows.CountBy(row => row.Cells.Length)
            .OrderByDescending(width => width.Value)
            .ThenBy(width => width.Key)
            .First()
            .Key;

    /// <summary>Blank outside the row.</summary>
    public Cell CellAt(int column) => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Blank;

    public Place PlaceIn(Place sheet) => sheet with { Line = Line, Column = SourceColumn + 1 ?? 0 };

    public int LineOf(int column) => SourceLines?[column] ?? Line;

    /// <summary>"column C"; or in a table that has been turned, "row 7".</summary>
    public string NameOf(int column) =>
        SourceLines is null ? $"column {Cell.ColumnName(column)}" : $"row {LineOf(column)}";

    /// <summary>The cells that are not blank.</summary>
    public List<string> Texts() => [.. Cells.Where(cell => cell.Text.Length > 0).Select(cell => cell.Text)];

    public Row WithCells(Cell[] cells) =>
        new(Line, cells, Fault) { SourceColumn = SourceColumn, SourceLines = SourceLines };
}

/// <summary>One sheet of a file. Its rows are to be read before the next sheet is asked for.</summary>
/// <param name="Name">Null for a text file.</param>
internal sealed record Sheet(string? Name, IEnumerable<Row> Rows)
{
    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; init; }
}
