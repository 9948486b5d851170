using System.IO.Compression;
using ClosedXML.Excel;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class WorkbookReadingTests
{
    private const int Extra = 17;

    [Fact]
    public void Read_Xlsx_TakesEverySheetOfDesignsAndNoOther()
    {
        var results = Check(
            Workbook(book =>
            {
                book.AddWorksheet("Cover").Fill("Register of walls\nDate,July 2006");
                book.AddWorksheet("Soils").Fill("Soil class,Friction angle,Unit weight\nin-situ,30,18");
                book.AddWorksheet("North").Fill($"Stage 1\n\n{Clean}{RowOf("W2")}", top: 2, left: 3).Row(6).Hide();
                book.AddWorksheet("Empty");
                book.AddWorksheet("Old").Fill($"{Header}\n{RowOf("W3")}").Hide();
            })
        );

        Assert.Equal(
            ["W1 - [North]:5", "W2 - [North]:6", "W3 - [Old]:2"],
            results.Select(result => $"{result.Id} {result.Design.Place}")
        );
        Assert.All(results, result => AssertIsWall(result));
    }

    [Theory]
    [InlineData("psi_s", 0.6, "0%", "0.6")]
    [InlineData("shrinkage_strain", 0.0008, "0.00%", "0.0008")]
    [InlineData("water_depth", 1.25, "0.0\" m\"", "1250")]
    [InlineData("water_depth", 1250, "0.0,\" m\"", "1250")]
    [InlineData("water_depth", 1250, "#,##0;[Red]-#,##0", "1250")]
    [InlineData("water_depth", 1250, "0 mm", "1250")]
    [InlineData("backfill_slope", 12.4, "0°", "12.4")]
    public void Read_FormattedNumber_MeansWhatItShowsUnrounded(
        string input,
        double stored,
        string format,
        string expected
    ) =>
        AssertIsWall(
            WithCell(input, cell => cell.SetValue(stored).Style.NumberFormat.Format = format),
            (input, expected)
        );

    [Theory]
    [InlineData("water_depth", 0.1, "0%", "% is the wrong kind of unit")]
    [InlineData("water_depth", 1200, "d-mmm", "is not a number")]
    [InlineData("water_depth", 1200, "yyyy-mm-ddThh:mm", "is not a number")]
    [InlineData("water_depth", 0.5, "h:mm AM/PM", "12:00:00")]
    [InlineData("water_depth", 0.5, "[h]:mm", "12:00:00")]
    public void Read_FormatThatDoesNotSuitTheInput_IsAnError(
        string input,
        double stored,
        string format,
        string words
    ) => AssertError(WithCell(input, cell => cell.SetValue(stored).Style.NumberFormat.Format = format), words);

    [Theory]
    [InlineData(false, 38901)]
    [InlineData(true, 37439)]
    public void Read_ExcelDate_FollowsTheWorkbooksCalendar(bool from1904, double days)
    {
        var result = WithCell("date", cell =>
        {
            cell.Worksheet.Workbook.Use1904DateSystem = from1904;
            cell.SetValue(days).Style.NumberFormat.NumberFormatId = 14;
        });

        Assert.Equal(new DateOnly(2006, 7, 3), result.Design.Date);
    }

    [Theory]
    [InlineData(0.8, "0.00", "0.80")]
    [InlineData(0.8, ".00", "0.80")]
    [InlineData(0.8, "General", "0.8")]
    [InlineData(2, "0.0", "2.0")]
    [InlineData(0.3889, "0.00", "0.3889")]
    public void Read_ClaimedFigure_HasAtLeastTheDigitsThatItShows(double stored, string format, string expected) =>
        Assert.Equal(
            expected,
            WithCell("claimed.phi_b", cell => cell.SetValue(stored).Style.NumberFormat.Format = format)
                .Design.Claims[0]
                .Text
        );

    [Fact]
    public void Read_CellWithNoUsableValue_IsAnErrorAndNotABlank()
    {
        AssertError(
            WithCell("water_depth", cell => cell.Value = XLError.CellReference),
            "column Q shows the error #REF!"
        );
        AssertError(WithCell("water_depth", cell => cell.FormulaA1 = "I2/2"), "formula with no stored value");
        AssertIsWall(WithCell("Comments", cell => cell.Value = XLError.CellReference));
    }

    [Theory]
    [InlineData("I2/2", "900")]
    [InlineData("IF(I2>0,\"\",1)", "")]
    public void Read_FormulaWithAStoredValue_GivesTheValue(string formula, string expected)
    {
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        book.AddWorksheet().Fill($"{Header},water_depth\n{Row}").Cell(2, Extra).FormulaA1 = formula;
        book.SaveAs(bytes, validate: false, evaluateFormulae: true);

        AssertIsWall(Assert.Single(Check(bytes.ToArray())), ("water_depth", expected));
    }

    [Fact]
    public void Read_CellsMergedDown_ApplyToEachOfTheirRows()
    {
        var results = Check(
            Workbook(book =>
            {
                var sheet = book.AddWorksheet()
                    .Fill($"{Header},water_depth\n,,mm,mm,,,,,,,,,,,,,m\n{Row},0.9\n{Row}\n{Row}");
                foreach (var range in "A1:A2 B1:B2 F1:F2 K1:K2 L1:L2 O1:O2 Q3:Q4".Split(' '))
                {
                    sheet.Range(range).Merge();
                }
            })
        );

        Assert.Equal(3, results.Count);
        AssertIsWall(results[1], ("water_depth", "900"));
        AssertIsWall(results[2]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    public void Read_Xls_GivesNumbersDatesAndErrors(int copies)
    {
        var results = Check(Xls(copies), "old.xls");

        Assert.Equal(copies + 2, results.Count);
        AssertError(results[0], "old.xls [Walls]:2: water_depth: The cell in column Q shows the error #REF!");
        AssertError(results[1], "#DIV/0!");
        AssertIsWall(results[^1], ("water_depth", "900"), ("edition", "2001"));
        Assert.Equal(new DateOnly(2006, 7, 3), results[^1].Design.Date);
    }

    [Fact]
    public void Read_WrongExtension_GoesByTheContent()
    {
        AssertIsWall(Assert.Single(Check(Workbook(book => book.AddWorksheet().Fill(Clean)), "walls.xls")));
        AssertIsWall(Assert.Single(Check(Clean.Replace(',', '\t'), "walls.xls")));
    }

    [Fact]
    public void Read_WorkbookThatCannotBeUsed_SaysWhy()
    {
        AssertError(
            Assert.Single(
                Check(
                    XlsFile.Of(
                        [
                            ["id"],
                        ],
                        withPassword: true
                    )
                )
            ),
            "password"
        );
        AssertError(Assert.Single(Check(Workbook(book => book.AddWorksheet().Fill(Clean))[..900])), "damaged");
        AssertError(Assert.Single(Check(Xls(1)[..1500])), "damaged");
        AssertError(
            Assert.Single(Check(Workbook(book => book.AddWorksheet().Fill("Name,Phone\nA,1")))),
            "No header was found"
        );
        AssertError(Assert.Single(Check(Workbook(book => book.AddWorksheet()))), "holds no designs");
    }

    [Theory]
    [InlineData(1, "not an .xlsx workbook")]
    [InlineData(2_000_000_000, "unzips to more than 1,000 MB")]
    public void Read_ZipThatIsNoWorkbookOrTooLarge_IsRefusedUnopened(int declaredSize, string words)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = zip.CreateEntry("large.xml").Open();
            entry.WriteByte(0);
        }

        var file = bytes.ToArray();
        BitConverter.TryWriteBytes(file.AsSpan(file.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), declaredSize);

        AssertError(Assert.Single(Check(file)), words);
    }

    private static byte[] Xls(int copies)
    {
        static object[] Wall(object water) =>
            [
                .. Row.Split(',')
                    .Select(text => Formulas.Numbers.TryParse(text, out var number) ? number : (object)text),
                water,
                new DateTime(2006, 7, 3),
            ];

        return XlsFile.Of([
            [.. $"{Header},water_depth,date".Split(',')],
            Wall((byte)23),
            Wall((byte)7),
            .. Enumerable.Repeat(Wall(900.0), copies),
        ]);
    }

    private static CheckResult WithCell(string heading, Action<IXLCell> fill) =>
        Assert.Single(
            Check(Workbook(book => fill(book.AddWorksheet().Fill($"{Header},{heading}\n{Row}").Cell(2, Extra))))
        );
}
