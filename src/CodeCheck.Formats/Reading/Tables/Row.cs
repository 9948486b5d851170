namespace CodeCheck.Formats.Reading.Tables;

/// <summary>One row of a sheet or a text file.</summary>
/// <param name="Fault">Why its cells cannot be trusted.</param>
internal sealed record Row(int Line, Cell[] Cells, string? Fault = null)
{
    /// <summary>Blank past the row's end.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column].Text : "";

    /// <summary>The cells that are not blank.</summary>
    public List<string> Texts() => [.. Cells.Where(cell => cell.Text.Length > 0).Select(cell => cell.Text)];

    public (int Filled, int Numeric) Census()
    {
        var (filled, numeric) = (0, 0);
        foreach (var cell in Cells)
        {
            filled += cell.Text.Length > 0 ? 1 : 0;
            numeric += Cell.StartsAsNumber(cell.Text) ? 1 : 0;
        }

        return (filled, numeric);
    }
}

/// <param name="Text">Trimmed.</param>
/// <param name="Decimals">For a number that a workbook stores as one, the decimals that its format shows.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Typed, int Decimals = 0)
{
    public static Cell Blank => new("");

    /// <summary>The unit of a slope, "1:n", is not a number.</summary>
    public static bool StartsAsNumber(string text) =>
        text
            is ([>= '0' and <= '9', ..] or ['-' or '+' or '.', >= '0' and <= '9', ..])
                and not (['1', ':', >= 'A'] or "1 in" or ['1', ' ', 'i', 'n', ' ', >= 'A']);

    /// <summary>Also drops what cannot be seen: the byte-order marks of joined files, and the end mark of DOS ones.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [] or [> ' ' and <= '~'] or [> ' ' and <= '~', .., > ' ' and <= '~']
            ? text
            : text.Trim().Trim("\uFEFF\u200B\u001A\0").Trim();

    /// <summary>As Excel letters it: A for 0, AA for 26.</summary>
    public static string ColumnName(int column) =>
        (column < 26 ? "" : ColumnName((column / 26) - 1)) + (char)('A' + (column % 26));
}

internal enum CellKind : byte
{
    /// <summary>Text, in which a comma or a point is whatever its author meant.</summary>
    Typed,

    /// <summary>A number that was stored as one.</summary>
    Stored,

    /// <summary>A formula that was never worked out. It is not a blank, which would bring in a default.</summary>
    NoValue,
}

/// <summary>One sheet of a workbook. Its rows are to be read before the next sheet is asked for.</summary>
internal sealed record Sheet(string Name, IEnumerable<Row> Rows);
