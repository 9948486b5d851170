using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

/// <summary>
/// Whatever a file says outside its table is read, refused or named, so that no default takes its place unseen.
/// </summary>
public class LostInputTests
{
    [Theory]
    [InlineData("Water table at 500 mm")]
    [InlineData("Notes: Water table = 500 mm")]
    [InlineData("All walls: seismic yes")]
    [InlineData("1. Slope 10 deg")]
    public void Read_UnsafeInputInASentence_IsAnError(string sentence) =>
        AssertError(Assert.Single(Check($"{sentence}\n{Clean}")), "outside the table");

    [Theory]
    [InlineData("Seismic audit 2024")]
    [InlineData("Slope 2024 register")]
    [InlineData("Standard: AS 3600")]
    public void Check_HarmlessTitle_IsNamedAsNotRead(string title)
    {
        var run = Tool.Piped($"{title}\n{Clean}", "check", "-");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches($"Not read +-:1: '{title}'", run.Output);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("html")]
    public void Check_LastSheetWithNoHeader_IsNamed(string format)
    {
        var book = Workbook(book =>
        {
            book.AddWorksheet("Walls").Fill(Clean);
            book.AddWorksheet("Empty");
            book.AddWorksheet("Stage2").Fill(Row);
        });

        var run = Tool.Piped(book, "check", "-", "--format", format);

        Assert.Contains("Stage2", format == "csv" ? run.Error : run.Output);
        Assert.DoesNotContain("Empty", run.Output + run.Error);
    }

    [Fact]
    public void Read_UnitsAboveTheHeader_AreUsed() =>
        AssertIsWall(
            Assert.Single(Check($"{new string(',', 16)}m\n{Header},coast_distance\n{Row},500\n")),
            ("coast_distance", "0.5 km")
        );

    [Fact]
    public void Read_InputAsAGroupHeading_JoinsTheHeadingBelow() =>
        AssertIsWall(
            Assert.Single(Check($"{new string(',', 16)}Water table,\n{Header},Depth (mm),Source\n{Row},500,bore\n")),
            ("water_depth", "500")
        );

    [Fact]
    public void Read_RatioInTheUnitsRow_IsNamed() =>
        AssertError(Assert.Single(Check($"{Header},Slope\n,,mm,mm{new string(',', 13)}1:n\n{Row},3\n")), "1:n");

    [Theory]
    [InlineData("\"1/\"0")]
    [InlineData("\"1:\"0")]
    [InlineData("0\":1\"")]
    public void Read_SlopeFormattedAsARatio_IsNotDegrees(string format) =>
        AssertError(
            Assert.Single(
                Check(
                    Workbook(book =>
                        book.AddWorksheet().Fill($"{Header},Slope\n{Row},3").Cell(2, 17).Style.NumberFormat.Format =
                            format
                    )
                )
            ),
            "is a ratio"
        );

    [Theory]
    [InlineData("Standard", "AS 3600-2009", "AS3600-2009")]
    [InlineData("AS3600 edition", "2001", "AS3600-2001")]
    [InlineData("Standard", "yes", "AS3600-2018-A2")]
    public void Read_EverydayHeadingForTheEdition_CountsWhenItHoldsAYear(string heading, string cell, string edition) =>
        Assert.Equal(edition, Assert.Single(Check($"{Header},{heading}\n{Row},{cell}\n")).Editions[0]);

    [Theory]
    [InlineData("Drained", "no")]
    [InlineData("beta", "20")]
    [InlineData("EQ load", "yes")]
    public void Read_HeadingThatMayMeanAnUnsafeInput_IsAnError(string heading, string cell) =>
        AssertError(Assert.Single(Check($"{Header},{heading}\n{Row},{cell}\n")), "This may mean");

    [Fact]
    public void Check_SuppliedInputs_AreListed()
    {
        var report = Tool.Piped(
            $"{Header},date\n{Row},2019\n",
            "check",
            "-",
            "--set",
            "ka=0.2",
            "--set",
            "span=3000",
            "--set",
            "edition=2018"
        ).Output;

        Assert.Contains("ka = 0.2 comes from --set, not from the design.", report);
        Assert.DoesNotContain("span = ", report);
        Assert.Contains("friction_angle is given as 30 deg, and is not used", report);
        Assert.Contains("AS3600-2018-A2", report);
    }
}
