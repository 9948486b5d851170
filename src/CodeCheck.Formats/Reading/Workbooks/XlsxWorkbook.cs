using System.IO.Compression;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// The sheets of an .xlsx workbook. ExcelDataReader gives an error or a formula with no stored value as a blank,
/// which would bring in a default, and ClosedXML holds every cell in memory. So the XML is read here.
/// </summary>
internal sealed class XlsxWorkbook(ZipArchive zip)
{
    private const int LongestFormatCode = 255;

    private readonly List<Cell> sharedText = [];
    private readonly List<CellFormat> formatsByStyle = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>A library that cannot calculate marks a workbook so. Excel takes the mark off when it saves.</summary>
    public bool IsMarkedForRecalculation { get; private set; }

    public static IEnumerable<Sheet> Sheets(PeekedStream stream)
    {
        using var zip = new ZipArchive(stream.ReadWholeWorkbook(), ZipArchiveMode.Read);

        // An entry is never unzipped past the size that it declares.
        var unzippedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unzippedBytes / ReadLimits.Megabyte > ReadLimits.UnzippedMegabytes)
        {
            throw TooLarge("This workbook", ReadLimits.UnzippedMegabytes);
        }

        var book = new XlsxWorkbook(zip);
        foreach (var (name, entry) in book.ReadContents())
        {
            yield return new Sheet(name, new XlsxSheet(book, new XlsxPart(entry)).Rows());
        }
    }

    public Cell SharedText(string index) =>
        int.TryParse(index, out var i) && i >= 0 && i < sharedText.Count
            ? sharedText[i]
            : throw new InvalidDataException();

    public CellFormat FormatOf(string? style) =>
        int.TryParse(style, out var i) && i >= 0 && i < formatsByStyle.Count ? formatsByStyle[i] : CellFormat.General;

    private static UnreadableFileException TooLarge(string what, int megabytes) =>
        new(
            $"{what} unzips to more than {megabytes:N0} MB, which is the limit. "
                + "Save its sheets as CSV, which may be any size."
        );

    // The attribute's namespace differs between the two kinds of .xlsx.
    private static string RelationshipIdOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        throw new InvalidDataException();
    }

    private static string Resolve(string folder, string target) =>
        Uri.TryCreate(new Uri($"zip://book/{folder}"), target, out var uri)
            ? Uri.UnescapeDataString(uri.AbsolutePath).TrimStart('/')
            : "";

    /// <summary>Reads what the sheets share, and lists them.</summary>
    private List<(string Name, ZipArchiveEntry Entry)> ReadContents()
    {
        var mainPath = RelationshipsOf("").Find(link => link.Type == "officeDocument")?.Path;
        if (mainPath is null || !IsWorkbookXml(mainPath))
        {
            throw new UnreadableFileException(
                "This is a zip file, but not an .xlsx workbook. "
                    + "Unzip it; or, if it is an .ods or .xlsb workbook, save it as .xlsx."
            );
        }

        var relationships = RelationshipsOf(mainPath);
        foreach (var link in relationships.DistinctBy(link => link.Type))
        {
            if (link.Type == "sharedStrings")
            {
                ReadSharedText(HeldPart(link.Path));
            }
            else if (link.Type == "styles")
            {
                ReadFormats(HeldPart(link.Path));
            }
        }

        return ReadSheetList(HeldPart(mainPath), relationships);
    }

    private bool IsWorkbookXml(string path) =>
        !path.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
        && HeldPart(path).Elements().Select(xml => xml.LocalName).FirstOrDefault() == "workbook";

    private List<(string Name, ZipArchiveEntry Entry)> ReadSheetList(XlsxPart main, List<Relationship> relationships)
    {
        var sheets = new List<(string Name, ZipArchiveEntry Entry)>();
        var hasUnlinkedEntry = false;
        foreach (var xml in main.Elements())
        {
            if (xml.LocalName == "workbookPr")
            {
                CountsFrom1904 |= XlsxPart.IsSet(xml, "date1904");
            }
            else if (xml.LocalName == "calcPr")
            {
                IsMarkedForRecalculation |= XlsxPart.IsSet(xml, "fullCalcOnLoad");
            }
            else if (xml.LocalName == "sheet")
            {
                var name = xml.GetAttribute("name") ?? "";
                var id = RelationshipIdOf(xml);
                if (id.Length == 0)
                {
                    // Excel lists an old workbook's macro modules so. They have no cells.
                    hasUnlinkedEntry = true;
                    continue;
                }

                var link = relationships.Find(link => link.Id == id) ?? throw new InvalidDataException();
                if (link.Type == "worksheet")
                {
                    sheets.Add((name, FindEntry(link.Path) ?? throw new InvalidDataException()));
                }
            }
        }

        if (hasUnlinkedEntry && relationships.Count(link => link.Type == "worksheet") > sheets.Count)
        {
            throw new InvalidDataException("A sheet of cells has lost its link, and would not be read.");
        }

        return [.. sheets.DistinctBy(sheet => sheet.Entry)];
    }

    private void ReadSharedText(XlsxPart part)
    {
        foreach (var xml in part.Elements().Where(xml => xml.LocalName == "si"))
        {
            sharedText.Add(Cell.Trimmed(XlsxPart.TextIn(xml, isRich: true)));
        }
    }

    private void ReadFormats(XlsxPart styles)
    {
        var formatsById = new Dictionary<int, CellFormat>();
        var section = "";
        foreach (var xml in styles.Elements())
        {
            if (xml.Depth == 1)
            {
                section = xml.LocalName;
            }

            var id = int.TryParse(xml.GetAttribute("numFmtId"), out var number) ? number : 0;
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                if (xml.GetAttribute("formatCode") is { Length: <= LongestFormatCode } code)
                {
                    formatsById[id] = new CellFormat(code);
                }
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                formatsById[id] = formatsById.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id);
                formatsByStyle.Add(formatsById[id]);
            }
        }
    }

    /// <param name="partPath">Empty for the workbook as a whole.</param>
    private List<Relationship> RelationshipsOf(string partPath)
    {
        var folder = partPath[..(partPath.LastIndexOf('/') + 1)];
        var path = $"{folder}_rels/{partPath[folder.Length..]}.rels";
        if (FindEntry(path) is null)
        {
            return [];
        }

        var relationships = new List<Relationship>();
        foreach (var xml in HeldPart(path).Elements().Where(xml => xml.LocalName == "Relationship"))
        {
            var type = xml.GetAttribute("Type")?.Split('/')[^1];
            var target = Resolve(folder, xml.GetAttribute("Target") ?? "");
            relationships.Add(new Relationship(xml.GetAttribute("Id"), type, target));
        }

        return relationships;
    }

    private ZipArchiveEntry? FindEntry(string path) =>
        zip.GetEntry(path)
        ?? zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>A part whose content is held in memory, and so has a limit of its own.</summary>
    private XlsxPart HeldPart(string path)
    {
        var entry = FindEntry(path) ?? throw new InvalidDataException();
        if (entry.Length > ReadLimits.HeldPartMegabytes * ReadLimits.Megabyte)
        {
            throw TooLarge("This workbook's shared text or styles", ReadLimits.HeldPartMegabytes);
        }

        return new XlsxPart(entry);
    }

    /// <summary>A link from one part to another.</summary>
    private sealed record Relationship(string? Id, string? Type, string Path);
}
