using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>Workbooks as libraries write them, which Excel has never calculated or tidied.</summary>
public class XlsxReadingTests
{
    private const string Book = "xl/workbook.xml";
    private const string FirstSheet = "xl/worksheets/sheet1.xml";

    [Fact]
    public void Read_RowOfFormulasWithNoValues_IsAnError()
    {
        var results = Check(
            Workbook(book =>
                book.AddWorksheet("Walls").Fill($"{Clean}\n{RowOf("W3")}").Range("A3:P3").FormulaR1C1 = "R[-1]C"
            )
        );

        Assert.Equal([Verdict.Pass, Verdict.Error, Verdict.Pass], results.Select(result => result.Verdict));
        AssertError(results[1], "[Walls]:3: This row holds formulas with no stored values");
    }

    [Fact]
    public void Read_SheetOfFormulasWithNoValues_IsAnError() =>
        AssertError(
            Assert.Single(Check(Workbook(book => book.AddWorksheet().Range("A1:P2").FormulaA1 = "1+1"))),
            "formulas with no stored values"
        );

    [Fact]
    public void Read_TotalsWithNoValues_AreStillPassedOver() =>
        AssertIsWall(
            Assert.Single(
                Check(Workbook(book => book.AddWorksheet().Fill($"{Clean}Total").Cell("C3").FormulaA1 = "SUM(C2:C2)"))
            )
        );

    [Theory]
    [InlineData(Book, "<x:calcPr ", "<x:calcPr fullCalcOnLoad=\"1\" ")]
    [InlineData(FirstSheet, "</x:sheetData>", "</x:sheetData><x:sheetCalcPr fullCalcOnLoad=\"true\" />")]
    public void Read_MarkedToBeCalculatedOnLoading_TrustsOnlyWhatWasTyped(string part, string from, string to)
    {
        var file = WithFirstWater("""<x:c r="Q2"><x:f>I2/2</x:f><x:v>0</x:v></x:c>""");

        var results = Check(Edited(file, part, from, to));

        AssertIsWall(Check(file)[0], ("water_depth", "0"));
        AssertError(results[0], "formula with no stored value");
        AssertIsWall(results[1], ("water_depth", "900"));
    }

    [Fact]
    public void Read_ArrayFormulaWithNoValue_SpoilsEachCellOfItsBlock()
    {
        var results = Check(WithFirstWater("""<x:c r="Q2"><x:f t="array" ref="Q2:Q4">I2:I4/2</x:f></x:c>"""));

        Assert.All(results[..3], result => AssertError(result, "column Q has a formula with no stored value"));
        AssertIsWall(results[3]);
    }

    [Theory]
    [InlineData("09:30:00")]
    [InlineData("1899-12-30T09:30:00")]
    public void Read_TimeOfDayStoredAsText_IsNotADate(string stored) =>
        AssertError(Check(WithFirstWater($"""<x:c r="Q2" t="d"><x:v>{stored}</x:v></x:c>"""))[0], "'09:30:00'");

    [Fact]
    public void Read_SheetEntryWithNoLink_IsPassedOverUnlessASheetIsLost()
    {
        const string Module = """<x:sheet name="Module1" sheetId="9" state="veryHidden" r:id="" />""";
        var file = Workbook(book =>
        {
            book.AddWorksheet("North").Fill(Clean);
            book.AddWorksheet("South").Fill(Clean);
        });

        var results = Check(Edited(file, Book, "</x:sheets>", $"{Module}</x:sheets>"));

        Assert.Equal([Verdict.Pass, Verdict.Pass], results.Select(result => result.Verdict));
        AssertError(Assert.Single(Check(Edited(file, Book, "<x:sheet name=\"South\"[^>]*>", Module))), "damaged");
    }

    [Fact]
    public async Task Read_WorkbookOfSpreadCheetahs_GivesValuesFormatsAndMerges()
    {
        static List<Cell> CellsOf(string line) =>
            [.. line.Split(',').Select(text => int.TryParse(text, out var number) ? new Cell(number) : new Cell(text))];

        using var bytes = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(bytes))
        {
            await book.StartWorksheetAsync("Walls");
            var metres = book.AddStyle(new Style { Format = NumberFormat.Custom("0.0\" m\"") });
            await book.AddRowAsync(CellsOf($"{Header},water_depth").ToArray());
            await book.AddRowAsync(CellsOf(Row).Append(new Cell(new Formula("I2/2000"), 0.9, metres)).ToArray());
            await book.AddRowAsync(CellsOf(Row).ToArray());
            await book.AddRowAsync(CellsOf(Row).Append(new Cell(new Formula("I4/2"))).ToArray());
            book.MergeCells("Q2:Q3");
            await book.FinishAsync();
        }

        var results = Check(bytes.ToArray());

        Assert.Equal(3, results.Count);
        Assert.All(results[..2], result => AssertIsWall(result, ("water_depth", "900")));
        AssertError(results[2], "formula with no stored value");
    }

    /// <summary>Four walls. The second has water at 900, and the first has this cell for it.</summary>
    private static byte[] WithFirstWater(string cell) =>
        Edited(
            Workbook(book => book.AddWorksheet().Fill($"{Header},water_depth\n{Row},1\n{Row},900\n{Row}\n{Row}")),
            FirstSheet,
            "<x:c r=\"Q2\".*?</x:c>",
            cell
        );

    private static byte[] Edited(byte[] file, string part, string pattern, string replacement)
    {
        using var bytes = new MemoryStream();
        bytes.Write(file);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var content = zip.GetEntry(part)!.Open();
            var xml = new StreamReader(content).ReadToEnd();
            Assert.Matches(pattern, xml);
            content.SetLength(0);
            content.Write(Encoding.UTF8.GetBytes(Regex.Replace(xml, pattern, replacement)));
        }

        return bytes.ToArray();
    }
}
