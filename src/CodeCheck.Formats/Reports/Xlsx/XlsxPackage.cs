using System.IO.Compression;
using CodeCheck.Formats.Reports.Tables;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <param name="Write">Writes its XML.</param>
/// <param name="Filter">The range that has filters, as $A$1:$F$9.</param>
internal sealed record XlsxSheet(string Name, Action<TextWriter> Write, string? Filter = null);

/// <summary>Zips sheets into a workbook. ClosedXML holds every cell in memory, and a large register's findings have millions.</summary>
internal static class XlsxPackage
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int TwoPlaces = 2;
    private const int FourPlaces = 164;

    // Excel keeps the first two fills for itself.
    private const int ReservedFills = 2;

    public static void Write(Stream output, IReadOnlyList<XlsxSheet> sheets)
    {
        string Each(Func<XlsxSheet, int, string> part) =>
            string.Concat(sheets.Select((sheet, index) => part(sheet, index + 1)));

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "[Content_Types].xml", xml => xml.Write(
                $"""
                <Types xmlns="{Package}/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="xml" ContentType="application/xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="{ContentType}.sheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="{ContentType}.styles+xml"/>
                {Each(
                    (_, n) =>
                        $"""<Override PartName="/xl/worksheets/sheet{n}.xml" ContentType="{ContentType}.worksheet+xml"/>"""
                )}
                </Types>
                """
            ));
        Add(zip, "_rels/.rels", xml => xml.Write(
                $"""
                <Relationships xmlns="{Package}/relationships"><Relationship Id="rId1" Type="{Links}/officeDocument" Target="xl/workbook.xml"/></Relationships>
                """
            ));
        Add(zip, "xl/_rels/workbook.xml.rels", xml => xml.Write(
                $"""
                <Relationships xmlns="{Package}/relationships">
                {Each(
                    (_, n) =>
                        $"""<Relationship Id="rId{n}" Type="{Links}/worksheet" Target="worksheets/sheet{n}.xml"/>"""
                )}
                <Relationship Id="rId{sheets.Count + 1}" Type="{Links}/styles" Target="styles.xml"/>
                </Relationships>
                """
            ));
        Add(zip, "xl/workbook.xml", xml => xml.Write(
                $"""
                <workbook xmlns="{Main}" xmlns:r="{Links}">
                <bookViews><workbookView/></bookViews>
                <sheets>{Each((sheet, n) => $"""<sheet name="{sheet.Name}" sheetId="{n}" r:id="rId{n}"/>""")}</sheets>
                <definedNames>{Each(
                    (sheet, n) =>
                        sheet.Filter is null
                            ? ""
                            : $"""<definedName name="_xlnm._FilterDatabase" localSheetId="{n - 1}" hidden="1">'{sheet.Name}'!{sheet.Filter}</definedName>"""
                )}</definedNames>
                </workbook>
                """
            ));
        Add(zip, "xl/styles.xml", WriteStyles);
        foreach (var (index, sheet) in sheets.Index())
        {
            Add(zip, $"xl/worksheets/sheet{index + 1}.xml", sheet.Write);
        }
    }

    private static void Add(ZipArchive zip, string path, Action<TextWriter> write)
    {
        using var part = zip.CreateEntry(path, CompressionLevel.Optimal).Open();
        using var xml = Utf8.Writer(part);
        xml.WriteLine("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        write(xml);
    }

    // Each look's number is that of its style and its font.
    private static void WriteStyles(TextWriter xml)
    {
        var styles = Array.ConvertAll(Enum.GetValues<Look>(), StyleOf);
        string Each(Func<Style, int, string> part) => string.Concat(styles.Select(part));

        xml.Write(
            $"""
            <styleSheet xmlns="{Main}">
            <numFmts count="1"><numFmt numFmtId="{FourPlaces}" formatCode="0.0000"/></numFmts>
            <fonts count="{styles.Length}">{Each(
                (style, _) =>
                    $"""<font>{(style.IsBold ? "<b/>" : "")}<sz val="{style.Size}"/><color rgb="FF{style.Ink}"/><name val="Calibri"/></font>"""
            )}</fonts>
            <fills count="{styles.Length
                + ReservedFills}"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            {Each(
                (style, _) =>
                    $"""<fill><patternFill patternType="solid"><fgColor rgb="FF{style.Fill ?? "FFFFFF"}"/></patternFill></fill>"""
            )}</fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="{styles.Length}">{Each(Format)}</cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>
            """
        );
    }

    private static string Format(Style style, int number) =>
        $"""<xf numFmtId="{style.NumberFormat}" fontId="{number}" fillId="{(style.Fill is null ? 0 : number + ReservedFills)}" borderId="0" xfId="0" """
        + $"""applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" wrapText="{(style.Wraps ? 1 : 0)}"/></xf>""";

    private static Style StyleOf(Look look) =>
        look switch
        {
            Look.Heading => new(Fill: "DDE3EA", IsBold: true),
            Look.Title => new(IsBold: true, Size: 14),
            Look.Wrapped => new(Wraps: true),
            Look.TwoPlaces => new(NumberFormat: TwoPlaces),
            Look.FourPlaces => new(NumberFormat: FourPlaces),
            Look.Good => new("006100", "C6EFCE"),
            Look.Doubtful => new("7F4F00", "FFEB9C"),
            Look.Bad => new("9C0006", "FFC7CE", IsBold: true),
            Look.Broken => new("5B1A80", "E6D0F2", IsBold: true),
            Look.Faint => new("666666"),
            _ => new(),
        };

    private sealed record Style(
        string Ink = "000000",
        string? Fill = null,
        bool IsBold = false,
        int Size = 11,
        bool Wraps = false,
        int NumberFormat = 0
    );
}
