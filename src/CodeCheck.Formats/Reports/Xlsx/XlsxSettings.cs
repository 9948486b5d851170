using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>
/// Adds the two settings that SpreadCheetah cannot write: the print set-up (A4 landscape, one page wide), and the
/// hidden name by which a spreadsheet program finds a sheet's filters.
/// </summary>
internal static partial class XlsxSettings
{
    private const string FitToPage = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";
    private const string PageSetup = """<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>""";
    private const string SheetEnd = "</worksheet>";
    private const int BlockSize = 1 << 15;

    public static void CopyWithSettings(Stream draft, Stream output, IReadOnlyList<XlsxSheet> sheets)
    {
        using var source = new ZipArchive(draft, ZipArchiveMode.Read, leaveOpen: true);
        using var target = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in source.Entries)
        {
            using var from = part.Open();
            using var to = target.CreateEntry(part.FullName, CompressionLevel.Optimal).Open();
            if (part.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
            {
                CopyWithPrintSetup(from, to, part.Length);
            }
            else if (part.FullName == "xl/workbook.xml")
            {
                CopyWithFilterNames(from, to, sheets);
            }
            else
            {
                from.CopyTo(to);
            }
        }
    }

    // A sheet may run to gigabytes, so it is not parsed: one setting goes first in it, and the other last.
    private static void CopyWithPrintSetup(Stream from, Stream to, long length)
    {
        var block = new byte[BlockSize];
        var left = length - SheetEnd.Length;
        var isFirstBlock = true;
        while (left > 0)
        {
            var bytes = block.AsSpan(0, (int)Math.Min(left, BlockSize));
            from.ReadExactly(bytes);
            left -= bytes.Length;
            if (isFirstBlock)
            {
                var contentStart = EndOfOpeningTag(bytes);
                to.Write(bytes[..contentStart]);
                to.Write(Encoding.UTF8.GetBytes(FitToPage));
                bytes = bytes[contentStart..];
                isFirstBlock = false;
            }

            to.Write(bytes);
        }

        to.Write(Encoding.UTF8.GetBytes(PageSetup + SheetEnd));
    }

    private static int EndOfOpeningTag(ReadOnlySpan<byte> xml)
    {
        var start = xml.IndexOf("<worksheet"u8);
        return start + xml[start..].IndexOf((byte)'>') + 1;
    }

    private static void CopyWithFilterNames(Stream from, Stream to, IReadOnlyList<XlsxSheet> sheets)
    {
        var book = XElement.Load(from);
        var main = book.Name.Namespace;
        var names = new XElement(main + "definedNames");
        foreach (var (index, sheet) in sheets.Index())
        {
            if (sheet.Filter is not null)
            {
                names.Add(
                    new XElement(
                        main + "definedName",
                        new XAttribute("name", "_xlnm._FilterDatabase"),
                        new XAttribute("localSheetId", index),
                        new XAttribute("hidden", 1),
                        $"'{sheet.Name}'!{Absolute(sheet.Filter)}"
                    )
                );
            }
        }

        if (names.HasElements)
        {
            book.Element(main + "sheets")!.AddAfterSelf(names);
        }

        using var xml = Utf8.Writer(to);
        book.Save(xml, SaveOptions.DisableFormatting);
    }

    /// <summary>A1:F9 as $A$1:$F$9.</summary>
    private static string Absolute(string range) => ColumnOrRow().Replace(range, part => $"${part.Value}");

    [GeneratedRegex("[A-Z]+|[0-9]+")]
    private static partial Regex ColumnOrRow();
}
