using System.Text;
using System.Xml;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>Makes text fit for a cell, so that Excel shows what the user wrote.</summary>
internal static class XlsxText
{
    private const int LongestCell = 32_767;

    public static string ForCell(string text)
    {
        if (text.Length > LongestCell)
        {
            text = $"{text[..(LongestCell - 1)]}…";
        }

        if (text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
        {
            text = string.Concat(text.EnumerateRunes().Select(MarkIfIllegal));
        }

        // Excel reads _x0041_ as a character's code.
        var hasCharacterCode = text.Contains("_x", StringComparison.Ordinal) && XmlConvert.DecodeName(text) != text;
        return hasCharacterCode ? text.Replace("_x", "_x005F_x", StringComparison.Ordinal) : text;
    }

    // XML cannot hold a control character. Were it dropped unseen, two ids might look the same.
    private static Rune MarkIfIllegal(Rune rune) =>
        rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune;
}
