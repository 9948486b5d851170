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

    /// <summary>How many cells are not blank.</summary>
    public int FilledCount { get; }

    /// <summary>How many cells start as a number.</summary>
    public int NumericCount { get; }

    /// <summary>How many cells there are, up to the last that is not blank.</summary>
    public int FilledWidth { get; }

    /// <summary>Blank outside the row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column].Text : "";

    /// <summary>The cells that are not blank.</summary>
    public List<string> Texts() => [.. Cells.Where(cell => cell.Text.Length > 0).Select(cell => cell.Text)];

    public Row WithCells(Cell[] cells) => new(Line, cells, Fault);
}

/// <summary>One sheet of a workbook. Its rows are to be read before the next sheet is asked for.</summary>
internal sealed record Sheet(string Name, IEnumerable<Row> Rows);
