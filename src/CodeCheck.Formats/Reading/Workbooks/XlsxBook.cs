using System.Buffers;
using System.IO.Compression;
using System.Xml;
using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// The sheets of an .xlsx workbook. ExcelDataReader gives an error or a formula with no stored value as a blank,
/// which would bring in a default, and ClosedXML holds every cell in memory. So the XML is read here.
/// </summary>
internal sealed class XlsxBook(ZipArchive zip)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreComments = true,
        CloseInput = true,
    };

    public List<string> SharedText { get; } = [];

    /// <summary>By a cell's style number.</summary>
    public List<NumberFormat> Formats { get; } = [];

    public bool CountsFrom1904 { get; private set; }

    public static IEnumerable<Sheet> Sheets(PeekedStream stream)
    {
        using var zip = new ZipArchive(stream.Whole(), ZipArchiveMode.Read);

        // An entry is never unzipped past the size that it declares.
        if (zip.Entries.Sum(entry => (double)entry.Length) > (double)Limits.UnzippedMegabytes * Limits.Megabyte)
        {
            throw TooLarge("This workbook", Limits.UnzippedMegabytes);
        }

        var book = new XlsxBook(zip);
        foreach (var (name, part) in book.ReadContents())
        {
            yield return new Sheet(name, new XlsxSheet(book, part).Rows());
        }
    }

    /// <summary>The reader, at the start of each element of a part in turn.</summary>
    public static IEnumerable<XmlReader> Elements(ZipArchiveEntry part)
    {
        using var xml = XmlReader.Create(part.Open(), Settings);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The text inside an element, without any guide to its pronunciation. It leaves the reader on the element's end.</summary>
    public static string TextIn(XmlReader xml, bool isRich)
    {
        var (text, depth, isWanted) = ("", xml.Depth, !isRich);
        var (inGuide, isEmpty) = (false, xml.IsEmptyElement);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                inGuide = xml.LocalName == "rPh" ? opens : inGuide;
                isWanted = opens && xml.LocalName == "t" && !inGuide;
            }
            else if (isWanted && text.Length <= Limits.CellCharacters)
            {
                text += ValueWithinLimit(xml);
            }
        }

        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    private static string ValueWithinLimit(XmlReader xml)
    {
        var buffer = ArrayPool<char>.Shared.Rent(Limits.CellCharacters + 3);
        var length = 0;
        while (
            length <= Limits.CellCharacters
            && xml.ReadValueChunk(buffer, length, buffer.Length - length) is > 0 and var count
        )
        {
            length += count;
        }

        var value = new string(buffer, 0, length);
        ArrayPool<char>.Shared.Return(buffer);
        return value;
    }

    private static UnreadableException TooLarge(string what, int megabytes) =>
        new(
            $"{what} unzips to more than {megabytes:N0} MB, which is the limit. Save its sheets as CSV, which may be any size."
        );

    private List<(string Name, ZipArchiveEntry Part)> ReadContents()
    {
        var main = Links("").Find(link => link.Type == "officeDocument").Path;
        if (
            main is null
            || main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
            || !Elements(Held(main)).Take(1).Any(xml => xml.LocalName == "workbook")
        )
        {
            throw new UnreadableException(
                "This is a zip file, but not an .xlsx workbook. Unzip it; or, if it is an .ods or .xlsb workbook, save it as .xlsx."
            );
        }

        var links = Links(main);
        foreach (var link in links.DistinctBy(link => link.Type))
        {
            if (link.Type == "sharedStrings")
            {
                SharedText.AddRange(
                    Elements(Held(link.Path))
                        .Where(xml => xml.LocalName == "si")
                        .Select(xml => Cell.Trim(TextIn(xml, isRich: true)).ToString())
                );
            }
            else if (link.Type == "styles")
            {
                ReadFormats(Held(link.Path));
            }
        }

        var sheets = new List<(string Name, ZipArchiveEntry Part)>();
        foreach (var xml in Elements(Held(main)))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true";
            if (
                xml.LocalName == "sheet"
                && (xml.GetAttribute("name") ?? "") is var name
                && LinkFrom(xml, links) is { Type: "worksheet" } link
            )
            {
                sheets.Add((name, Find(link.Path) ?? throw new InvalidDataException()));
            }
        }

        return [.. sheets.DistinctBy(sheet => sheet.Part)];
    }

    // The attribute's namespace differs between the two kinds of .xlsx.
    private static Link LinkFrom(XmlReader sheet, List<Link> links)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id" && links.Find(link => link.Id == sheet.Value) is { Path: not null } found)
            {
                return found;
            }
        }

        throw new InvalidDataException();
    }

    private void ReadFormats(ZipArchiveEntry styles)
    {
        var (byId, section) = (new Dictionary<int, NumberFormat>(), "");
        foreach (var xml in Elements(styles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            _ = int.TryParse(xml.GetAttribute("numFmtId"), out var id);
            if (
                (section, xml.LocalName) is ("numFmts", "numFmt")
                && xml.GetAttribute("formatCode") is { Length: < 256 } code
            )
            {
                byId[id] = new NumberFormat(code);
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                Formats.Add(byId.TryGetValue(id, out var format) ? format : byId[id] = NumberFormat.BuiltIn(id));
            }
        }
    }

    private List<Link> Links(string from)
    {
        var folder = from[..(from.LastIndexOf('/') + 1)];
        var path = $"{folder}_rels/{from[folder.Length..]}.rels";
        string Resolve(string target) =>
            Uri.TryCreate(new Uri($"zip://book/{folder}"), target, out var uri)
                ? Uri.UnescapeDataString(uri.AbsolutePath).TrimStart('/')
                : "";
        return Find(path) is null
            ? []
            :
            [
                .. Elements(Held(path))
                    .Where(xml => xml.LocalName == "Relationship")
                    .Select(xml => new Link(
                        xml.GetAttribute("Id"),
                        xml.GetAttribute("Type")?.Split('/')[^1],
                        Resolve(xml.GetAttribute("Target") ?? "")
                    )),
            ];
    }

    private ZipArchiveEntry? Find(string path) =>
        zip.GetEntry(path)
        ?? zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    private ZipArchiveEntry Held(string path) =>
        Find(path) switch
        {
            null => throw new InvalidDataException(),
            { Length: > Limits.HeldPartMegabytes * Limits.Megabyte } => throw TooLarge(
                "This workbook's shared text or styles",
                Limits.HeldPartMegabytes
            ),
            var part => part,
        };

    private readonly record struct Link(string? Id, string? Type, string Path);
}
