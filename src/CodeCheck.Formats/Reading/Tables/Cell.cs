using System.Runtime.CompilerServices;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Tables;

/// <param name="Text">Trimmed.</param>
/// <param name="Decimals">For a number that a workbook stores as one, the decimals that its format shows.</param>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Typed, int Decimals = 0)
{
    public const string NoValueFault =
        "has a formula with no stored value. Open the workbook in Excel, and save it again.";

    public const string DittoFault = "has a ditto mark, which sorting would make untrue. Write the value out.";

    private readonly string? stored = Text.Length == 0 ? null : Text;

    /// <summary>It is the default, so that the blank cells of a wide row cost nothing to set.</summary>
    public static Cell Blank => default;

    public string Text => stored ?? "";

    public static Cell Trimmed(string? text) => new(CellText.Trim(text).ToString());

    public static Cell Of(bool answer) => new(answer ? "TRUE" : "FALSE");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsAsNumber(string text)
    {
        if (text.Length > 0 && char.IsAsciiDigit(text[0]))
        {
            return text[0] != '1' || !IsUnitOfSlope(text);
        }

        return text is ['-' or '+' or '.', >= '0' and <= '9', ..];
    }

    /// <summary>As Excel letters it: A for 0, AA for 26.</summary>
    public static string ColumnName(int column) =>
        (column < 26 ? "" : ColumnName((column / 26) - 1)) + (char)('A' + (column % 26));

    // "1:n", "1 in" or "1 in n".
    private static bool IsUnitOfSlope(string text) =>
        text is ['1', ':', >= 'A'] or ['1', ' ', 'i', 'n'] or ['1', ' ', 'i', 'n', ' ', >= 'A'];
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
