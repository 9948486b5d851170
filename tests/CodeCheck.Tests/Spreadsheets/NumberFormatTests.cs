using ClosedXML.Excel;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class NumberFormatTests
{
    [Theory]
    [InlineData(7, "\"W\"000", "W007")]
    [InlineData(7, "\\W\\-00", "W-07")]
    [InlineData(7, "000", "007")]
    [InlineData(7, "\"Wall \"General", "Wall 7")]
    [InlineData(7, "0\"A\"", "7A")]
    [InlineData(7, "[Blue]\"W;\"0_)", "W;7")]
    [InlineData(1.1, "\"RW\"0.00", "RW1.10")]
    [InlineData(107, "\"W\"00\\-00", "W01-07")]
    [InlineData(1234, "#,##0", "1234")]
    public void Read_Id_IsAsItIsShown(double stored, string format, string id) =>
        Assert.Equal(id, With("A2", stored, format).Id);

    [Theory]
    [InlineData(3, "\"1 in \"0")]
    [InlineData(3, "0\"H:1V\"")]
    [InlineData(3, "0.0\\H\\:\\1\\V")]
    [InlineData(3, "\"1V:\"General\"H\"")]
    [InlineData(3, "[=0]\"level\";\"1 in \"0")]
    [InlineData(1.0 / 3, "0%")]
    public void Read_SlopeShownByItsFormat_IsThatSlope(double stored, string format) =>
        Samples.AssertClose(18.434949, SlopeOf(With("Q2", stored, format)), 1e-7);

    [Fact]
    public void Read_SlopeAsTextWithAFormat_IsThatSlope() =>
        Samples.AssertClose(18.434949, SlopeOf(With("Q2", "3", "\"1 in \"@")), 1e-7);

    [Fact]
    public void Read_ZeroThatIsShownAsAWord_IsZero() =>
        Assert.Equal(0, SlopeOf(With("Q2", 0, "\"1 in \"0;;\"level\"")));

    [Theory]
    [InlineData(1.0 / 3, "# ?/?", "'1/3'")]
    [InlineData(1.0 / 12, "??/??", "'1/12'")]
    [InlineData(0.25, "# ?/8", "'2/8'")]
    [InlineData(0.98, "# ?/?", "'1'")]
    [InlineData(3, "?/?", "'3/1'")]
    [InlineData(3, "1\\:0", "'1:3'")]
    [InlineData(13, "0\\:0", "'1:3'")]
    [InlineData(63.0 / 1440, "h:mm", "'01:03:00'")]
    public void Read_SlopeShownAsABareRatio_SaysHowToWriteIt(double stored, string format, string shown) =>
        AssertError(With("Q2", stored, format), $"{shown} is a ratio that does not say which number is the rise");

    [Fact]
    public void Read_SlopeInExcelsOwnFractionFormat_IsNotDegrees()
    {
        var file = Workbook(book =>
            book.AddWorksheet().Fill($"{Header},Slope\n{Row},0.25").Cell("Q2").Style.NumberFormat.NumberFormatId = 12
        );

        AssertError(Assert.Single(Check(file)), "'1/4' is a ratio");
    }

    [Theory]
    [InlineData("M2", 5.4, "# ?/2", "surcharge", "5.4")]
    [InlineData("M2", 5, "# ?/?", "surcharge", "5")]
    [InlineData("M2", 5, "_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", "surcharge", "5")]
    [InlineData("M2", 0, "_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", "surcharge", "0")]
    [InlineData("E2", 80, "0\" thk\"", "thickness", "80")]
    [InlineData("E2", 0.08, "0.00\" m thick\"", "thickness", "80")]
    [InlineData("I2", 1.6, "\"H = \"0.0\" m\"", "retained_height", "1600")]
    [InlineData("I2", 1600, "[<10]0.0\" m\";0\" mm\"", "retained_height", "1600")]
    [InlineData("I2", 1600, "#\\ ##0", "retained_height", "1600")]
    [InlineData("I2", 1600, "0.00E+00", "retained_height", "1600")]
    [InlineData("H2", 50, "\"N\"0", "fc", "50")]
    [InlineData("F2", 12, "\"2N\"0", "bars", "2N12")]
    public void Read_InputWithWordsInItsFormat_MeansWhatItShows(
        string cell,
        double stored,
        string format,
        string input,
        string expected
    ) => AssertIsWall(With(cell, stored, format), (input, expected));

    [Theory]
    [InlineData("M2", 0.5, "0.0\" t/sq.m\"", "'0.5 t/sq.m'")]
    [InlineData("I2", 1600, "\"RL \"0", "'RL 1600' is not a number")]
    [InlineData("I2", 0.5, "d/m/yyyy h:mm", "'12:00:00'")]
    public void Read_InputWhoseFormatChangesItsMeaning_IsAnError(
        string cell,
        double stored,
        string format,
        string words
    ) => AssertError(With(cell, stored, format), words);

    internal static double SlopeOf(CheckResult result, string name = "backfill_slope")
    {
        Assert.Empty(result.Errors);
        return result
            .Design
            .Inputs[Samples.Checker.Rulebook.Member(result.Member!).FindInput(name)!.Index]
            .Value
            .Number;
    }

    private static CheckResult With(string cell, XLCellValue stored, string format) =>
        Assert.Single(
            Check(
                Workbook(book =>
                    book.AddWorksheet()
                        .Fill($"{Header},Slope\n{Row}")
                        .Cell(cell)
                        .SetValue(stored)
                        .Style.NumberFormat.Format = format
                )
            )
        );
}
