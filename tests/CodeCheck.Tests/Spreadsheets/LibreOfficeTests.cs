using System.Text;
using ClosedXML.Excel;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>Workbooks that a real spreadsheet program has calculated and saved.</summary>
public class LibreOfficeTests
{
    private static ReadOnlySpan<byte> Rc4Header => [0x2F, 0, 54, 0, 1, 0, 1, 0, 1, 0];

    [SkippableTheory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void Read_RegisterSavedByLibreOffice_MeansWhatItShows(string format) =>
        AssertIsRegister(LibreOffice.SaveAs(format, Workbook(Register)));

    [SkippableFact]
    public void Read_XlsWhoseStructureIsProtected_IsRead()
    {
        // LibreOffice takes no notice of that protection in an .xlsx, so it is set in its own format.
        var plain = Encoding.UTF8.GetString(LibreOffice.SaveAs("fods", Workbook(RegisterWithNoTextFormula)));
        var locked = plain.Replace("<office:spreadsheet>", "<office:spreadsheet table:structure-protected=\"true\">");

        var file = LibreOffice.SaveAs("xls", Encoding.UTF8.GetBytes(locked), from: "fods");

        Assert.True(file.AsSpan().IndexOf(Rc4Header) >= 0, "It should be enciphered.");
        AssertIsRegister(file);
    }

    [SkippableFact]
    public void Read_ArrayOfTextThatLibreOfficeStoresAsZeros_IsAnError()
    {
        var source = Workbook(book =>
            book.AddWorksheet().Fill($"{Clean}{Row}").Range("M2:M3").FormulaArrayA1 = "I2:I3/90&\" kPa\""
        );

        var results = Check(LibreOffice.SaveAs("xls", source));

        Assert.Equal(2, results.Count);
        Assert.All(results, result => AssertError(result, "column M has a formula with no stored value"));
    }

    [SkippableFact]
    public void Read_TextThatLibreOfficeStoresAsZero_IsAnErrorAndNotANo()
    {
        var source = Workbook(book =>
            book.AddWorksheet().Fill($"{Header},earthquake\n{Row}").Cell("Q2").FormulaA1 = "IF(I2>0,\"yes\",\"no\")"
        );

        // It is saved again without being calculated.
        var results = Check(LibreOffice.SaveAs("xls", LibreOffice.SaveAs("fods", source), from: "fods"));

        AssertError(Assert.Single(results), "column Q has a formula with no stored value");
    }

    private static void RegisterWithNoTextFormula(XLWorkbook book)
    {
        Register(book);
        book.Worksheet("Walls").Cell("Q6").Clear();
    }

    private static void Register(XLWorkbook book)
    {
        var sheet = book.AddWorksheet("Walls").Fill($"{Header},water_depth,Slope,date\n{Row}");
        sheet.Fill(string.Join('\n', Enumerable.Repeat(Row, 7)), top: 3);
        sheet.Range("I3:I9").FormulaR1C1 = "R[-1]C";
        sheet.Range("A2:A9").FormulaA1 = "ROW()-1";
        sheet.Range("A2:A9").Style.NumberFormat.Format = "\"W\"000";
        sheet.Cell("Q2").SetValue(0.9).Style.NumberFormat.Format = "0.0\" m\"";
        sheet.Range("Q2:Q3").Merge();
        sheet.Range("Q4:Q4").FormulaArrayA1 = "I4/6";
        sheet.Cell("Q5").FormulaA1 = "I5-I4";
        sheet.Cell("Q6").FormulaA1 = "IF(I6>0,\"\",1)";
        sheet.Cell("R6").SetValue(3).Style.NumberFormat.Format = "0\"H:1V\"";
        sheet.Cell("R7").SetValue(1.0 / 3).Style.NumberFormat.Format = "# ?/?";
        sheet.Cell("Q8").FormulaA1 = "1/0";
        sheet.Cell("S9").SetValue(9.5 / 24).Style.NumberFormat.Format = "h:mm";
    }

    private static void AssertIsRegister(byte[] file)
    {
        var results = Check(file);

        Assert.Equal("W001 W002 W003 W004 W005 W006 W007 W008".Split(' '), results.Select(result => result.Id));
        AssertIsWall(results[0], ("water_depth", "900"));
        AssertIsWall(results[1], ("water_depth", "900"));
        AssertIsWall(results[2], ("water_depth", "300"));
        AssertIsWall(results[3], ("water_depth", "0"));
        Samples.AssertClose(18.434949, NumberFormatTests.SlopeOf(results[4]), 1e-7);
        AssertError(results[5], "'1/3' is a ratio");
        AssertError(results[6], "#DIV/0!");
        AssertError(results[7], "'09:30:00'");
    }
}
