using System.Xml;
using ClosedXML.Excel;
using CodeCheck.Formats.Reports.Xlsx;
using CodeCheck.Reporting;
using CodeCheck.Tests.Support;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class XlsxReportTests
{
    public static TheoryData<string> Members => [.. Samples.Checker.Rulebook.MemberNames];

    [Fact]
    public void Check_Xlsx_HasASummaryDesignsAndFindings()
    {
        var text = $"{Header},Job\n{Row},12\n{RowOf("tall").Replace("1800", "3000")},007";

        using var book = Open(Tool.Piped(text, "check", "-", "--format", "xlsx").Bytes);

        var (designs, json) = (book.Worksheet("Designs"), Tool.Piped(text, "check", "-", "--format", "json").Results);
        Assert.Equal(["Summary", "Designs", "Findings"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.All(book.Worksheets.Skip(1), sheet =>
            Assert.Equal(
                (1, sheet.LastRowUsed()!.RowNumber()),
                (sheet.SheetView.SplitRow, sheet.AutoFilter.Range.RowCount())
            )
        );
        Assert.Equal(["pass", "fail"], Column(designs, "verdict").Select(cell => cell.GetText()));
        Assert.Equal(2, Column(designs, "verdict").Select(cell => cell.Style.Fill.BackgroundColor).Distinct().Count());
        Assert.Equal((double)json[1]["utilisation"]!, Column(designs, "utilisation")[1].Value.GetNumber(), 0.00005);
        Assert.Equal([12, "007"], Column(designs, "Job").Select(cell => cell.Value));
        Assert.Equal(
            json.SelectMany(result => result["findings"]!).Select(finding => (string?)finding["message"]),
            Column(book.Worksheet("Findings"), "message").Select(cell => cell.GetString())
        );

        var summary = book.Worksheet("Summary").Column(1).CellsUsed().Select(cell => cell.GetString()).ToList();
        Assert.Equal("Job", summary[summary.IndexOf("Columns not used") + 1]);
        Assert.Contains("posts", summary[summary.IndexOf("Not checked") + 1]);
        Assert.Contains(Phrases.Responsibility, summary);
        Assert.Equal(json.Any(result => result["unconfirmed"]!.Any()), summary.Contains("Unconfirmed rules"));
    }

    [Fact]
    public void Check_Xlsx_PrintsOnePageWideOnA4Landscape()
    {
        var rows = Enumerable.Range(1, 50).Select(number => RowOf($"wall-{number}"));

        using var book = Open(
            Tool.Piped($"{Header}\n{string.Join('\n', rows)}", "check", "-", "--format", "xlsx").Bytes
        );

        Assert.All(book.Worksheets, sheet =>
        {
            Assert.Equal(XLPaperSize.A4Paper, sheet.PageSetup.PaperSize);
            Assert.Equal(XLPageOrientation.Landscape, sheet.PageSetup.PageOrientation);
            Assert.Equal(1, sheet.PageSetup.PagesWide);
            Assert.Equal(0, sheet.PageSetup.PagesTall);
        });
    }

    [Fact]
    public void Write_ATable_NamesTheRangeOfItsFilters()
    {
        using var table = new XlsxTable();
        using var bytes = new MemoryStream();
        table.Add(["a", "b"]);

        XlsxPackage.Write(bytes, [.. table.Sheets("Rows", ["first", "second"])]);

        using var document = SpreadsheetDocument.Open(bytes, isEditable: false);
        var name = Assert.Single(document.WorkbookPart!.Workbook!.DefinedNames!);
        Assert.Equal("'Rows'!$A$1:$B$2", name.InnerText);
    }

    [Theory]
    [InlineData("a_x0041_b", "a_x005F_x0041_b")]
    [InlineData("phi_xy", "phi_xy")]
    public void ForCell_TextLikeACharacterCode_HasItsUnderscoreEscaped(string text, string stored) =>
        Assert.Equal(stored, XlsxText.ForCell(text));

    [Fact]
    public void Check_FailByAHair_NeverShowsAsOne()
    {
        using var book = Open(Tool.Piped(CsvReportTests.JustFailing(), "check", "-", "--format", "xlsx").Bytes);

        Assert.Equal(
            "1.0001",
            Column(book.Worksheet("Designs"), "utilisation")[0]
                .GetFormattedString(System.Globalization.CultureInfo.InvariantCulture)
        );
    }

    [Fact]
    public void Check_AwkwardText_StaysTextWithinExcelsLimits()
    {
        string[] ids = ["=1+1", "<b>&\"", "a\u0001b\uFFFE", "🧱", new('x', 40_000)];

        var input = string.Join(
            '\n',
            ids.Select(id => Samples.Wall($"'id': {Newtonsoft.Json.JsonConvert.ToString(id)}"))
        );
        using var book = Open(Tool.Piped(input, "check", "-", "--format", "xlsx").Bytes);

        var cells = Column(book.Worksheet("Designs"), "id");
        Assert.Equal(
            ["=1+1", "<b>&\"", "a\uFFFDb\uFFFD", "🧱", $"{new string('x', 32_766)}…"],
            cells.Select(cell => cell.GetText())
        );
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
    }

    [Theory]
    [InlineData(
        "Summary Verdicts Changes Movements Designs Findings",
        "Verdicts",
        "2009",
        "pass",
        "compare",
        "--editions",
        "2009,current"
    )]
    [InlineData("Summary Designs Claims Findings", "Claims", "side", "unsafe", "audit")]
    [InlineData(
        "Summary Grid Limits",
        "Grid",
        "span=9000",
        "none",
        "solve",
        "--for",
        "retained_height",
        "--vary",
        "bars=2N10,2N12",
        "--vary",
        "span=2000,9000"
    )]
    [InlineData("Summary Limits", "Limits", "unit", "mm", "solve", "--for", "retained_height")]
    public void Study_Xlsx_HasItsOwnSheets(
        string sheets,
        string sheet,
        string heading,
        string first,
        params string[] call
    )
    {
        using var book = Open(
            Tool.Piped($"{Header},claimed.phi_Mu\n{Row},9.9", [.. call, "-", "--format", "xlsx"]).Bytes
        );

        Assert.Equal(sheets.Split(' '), book.Worksheets.Select(each => each.Name));
        Assert.Equal(first, Column(book.Worksheet(sheet), heading)[0].GetText());
    }

    // V* is 3.554 kN, and φVuc is 0.7 × 0.10 × 200 × 54 × √60 = 5.856 kN.
    [Fact]
    public void Compare_Xlsx_HasMovementsOnASheetOfTheirOwn()
    {
        using var book = Open(
            Tool.Run(
                "compare",
                Repository.Example("wall.json"),
                "--editions",
                "2018-A2,2018-A1",
                "--format",
                "xlsx"
            ).Bytes
        );

        var movements = book.Worksheet("Movements");
        Assert.Equal("8.2.4.3, kv 0.15 → 0.10", Column(movements, "cause")[0].GetText());
        Assert.Equal(3.554 / 5.856, Column(movements, "to_utilisation")[0].Value.GetNumber(), 0.001);
    }

    [Fact]
    public void Audit_Xlsx_HasAColumnForTheAssumptionAndOneForTheRule()
    {
        using var book = Open(Tool.Run("audit", Repository.Example("sleepers.json"), "--format", "xlsx").Bytes);

        var claims = book.Worksheet("Claims");
        Assert.Contains("not reduced for a deep neutral axis", Column(claims, "explanations")[0].GetText());
        Assert.Equal("AS3600-2001 Table 2.3 (unconfirmed)", Column(claims, "rests_on")[0].GetText());
    }

    [Fact]
    public void Add_MoreRowsThanASheetHolds_GoesOnToAnother()
    {
        using var table = new XlsxTable(rowsInASheet: 3);
        using var bytes = new MemoryStream();
        Array.ForEach([1.0, 2, 3, 4, 5], number => table.Add([number]));

        XlsxPackage.Write(bytes, [.. table.Sheets("Rows", ["n"])]);

        using var book = Open(bytes.ToArray());
        Assert.Equal(
            ["Rows: 1 2", "Rows 2: 3 4", "Rows 3: 5"],
            book.Worksheets.Select(sheet =>
                $"{sheet.Name}: {string.Join(' ', Column(sheet, "n").Select(cell => cell.GetString()))}"
            )
        );
    }

    [Theory]
    [MemberData(nameof(Members))]
    public void New_AsASpreadsheet_HasEveryInputAndChecksLikeTheExample(string member)
    {
        var expected = Samples.Of(member).Check();
        foreach (var format in new[] { "csv", "xlsx" })
        {
            var bytes = Tool.Run("new", member, "--format", format).Bytes;

            var result = Assert.Single(Check(bytes));
            Assert.Equal(Verdict.Pass, result.Verdict);
            Assert.Empty(result.Design.Unused);
            Assert.Equal(
                expected.Design.Inputs.Select(given => given.Value),
                result.Design.Inputs.Select(given => given.Value)
            );
            Assert.Subset(
                FirstRow(bytes, format).Select(heading => new Designs.Heading(heading).Name).ToHashSet(),
                expected.Design.Member!.Inputs.Select(input => input.Name).ToHashSet()
            );
        }
    }

    [Fact]
    public void New_Xlsx_HasHelpAndDropDowns()
    {
        using var book = Open(Tool.Run("new", "sleeper", "--format", "xlsx").Bytes);

        var guide = Column(book.Worksheet("Designs"), "formwork")[0].CellBelow().GetDataValidation();
        Assert.Equal((XLAllowedValues.List, "\"standard,rigid\""), (guide.AllowedValues, guide.Value));
        Assert.Contains("\nIf blank: standard", XmlConvert.DecodeName(guide.InputMessage));
        Assert.Equal(XLErrorStyle.Warning, guide.ErrorStyle);
        Assert.Equal(
            (int)XLPredefinedFormat.Number.Text,
            book.Worksheet("Designs").Column(1).Style.NumberFormat.NumberFormatId
        );
        Assert.Contains(book.Worksheet("Help").Column(1).CellsUsed(), cell => cell.GetText() == "span (mm)");
    }

    /// <summary>It must be valid by Microsoft's schemas, as Excel refuses what other readers forgive.</summary>
    private static XLWorkbook Open(byte[] bytes)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(fault => fault.Description));
        return new XLWorkbook(new MemoryStream(bytes));
    }

    private static List<IXLCell> Column(IXLWorksheet sheet, string heading) =>
        [
            .. sheet
                .Row(1)
                .CellsUsed()
                .Single(cell => cell.GetText() == heading)
                .WorksheetColumn()
                .Cells(2, sheet.LastRowUsed()!.RowNumber()),
        ];

    private static List<string> FirstRow(byte[] bytes, string format)
    {
        if (format == "csv")
        {
            return [.. new ToolRun(0, bytes, "").Records()[0].Keys];
        }

        using var book = new XLWorkbook(new MemoryStream(bytes));
        return [.. book.Worksheet(1).Row(1).CellsUsed().Select(cell => cell.GetString())];
    }
}
