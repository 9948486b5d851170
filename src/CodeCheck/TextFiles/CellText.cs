namespace CodeCheck.TextFiles;

/// <summary>What holds for the text of any cell, in CSV or in a workbook.</summary>
internal static class CellText
{
    /// <summary>In characters. It is Excel's own limit.</summary>
    public const int Longest = 32_767;

    // The byte-order marks of joined files, the zero-width space, the end mark of DOS files, and padding.
    private const string Invisible = "\uFEFF\u200B\u001A\0";

    /// <summary>Drops spaces, and characters that cannot be seen, from both ends.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        var isTrimmed = text.IsEmpty || (IsVisibleAscii(text[0]) && IsVisibleAscii(text[^1]));
        return isTrimmed ? text : text.Trim().Trim(Invisible).Trim();
    }

    private static bool IsVisibleAscii(char character) => character is > ' ' and <= '~';
}
