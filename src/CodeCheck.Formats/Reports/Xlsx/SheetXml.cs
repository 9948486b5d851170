using System.Buffers;
using System.Globalization;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formats.Reports.Tables;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>The XML of a sheet's rows. Text is stored as text, so nothing in it is ever a formula.</summary>
internal static class SheetXml
{
    public const int ExcelColumns = 16_384;
    public const int LongestCell = 32_767;

    private static readonly SearchValues<char> Ordinary = SearchValues.Create([
        .. Enumerable.Range(' ', 95).Select(code => (char)code).Except("<>&\""),
    ]);
    private static readonly string[] ColumnNames = [.. Enumerable.Range(0, ExcelColumns).Select(Cell.ColumnName)];

    /// <summary>Everything before the rows.</summary>
    /// <param name="view">The content of the sheet's view, such as a frozen pane.</param>
    public static void Open(TextWriter xml, IEnumerable<int> widths, string view = "")
    {
        xml.Write(
            $"""<worksheet xmlns="{XlsxPackage.Main}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">{view}</sheetView></sheetViews><cols>"""
        );
        foreach (var (index, width) in widths.Index())
        {
            xml.Write($"""<col min="{index + 1}" max="{index + 1}" width="{width}" customWidth="1"/>""");
        }

        xml.Write("</cols><sheetData>");
    }

    public static void Close(TextWriter xml, string? filter = null) =>
        xml.Write(
            $"""</sheetData>{(filter is null ? "" : $"<autoFilter ref=\"{filter}\"/>")}<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>"""
        );

    public static void WriteRow(TextWriter xml, int number, IReadOnlyList<Entry> row)
    {
        var line = number.ToString(CultureInfo.InvariantCulture);
        xml.Write($"<row r=\"{line}\">");
        for (var i = 0; i < row.Count; i++)
        {
            if (row[i] is { Text.Length: > 0 } entry)
            {
                xml.Write(
                    $"<c r=\"{ColumnNames[i]}{line}\"{(entry.Look == Look.Plain ? "" : $" s=\"{(int)entry.Look}\"")}"
                );
                xml.Write(
                    entry.IsNumber
                        ? $"><v>{entry.Text}</v></c>"
                        : $" t=\"inlineStr\"><is><t{(entry.Text.Contains('\n') ? " xml:space=\"preserve\"" : "")}>{Escape(entry.Text)}</t></is></c>"
                );
            }
        }

        xml.Write("</row>");
    }

    /// <summary>Cut to Excel's limit, with a mark for each character that XML cannot hold.</summary>
    public static string Escape(string text)
    {
        text = text.Length <= LongestCell ? text : $"{text[..(LongestCell - 1)]}…";
        if (text.AsSpan().ContainsAnyExcept(Ordinary))
        {
            var legal = string.Concat(
                text.EnumerateRunes()
                    .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "\uFFFD" : rune.ToString())
            );
            text = System.Security.SecurityElement.Escape(legal);
        }

        // Excel reads _x0041_ as a character's code.
        return
            text.Replace("_x", "_x005F_x", StringComparison.Ordinal) is var guarded
            && guarded.Length > text.Length
            && XmlConvert.DecodeName(text) != text
            ? guarded
            : text;
    }
}
