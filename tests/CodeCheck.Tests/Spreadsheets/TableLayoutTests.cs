using CodeCheck.Designs;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class TableLayoutTests
{
    private const string Units = ",,m,mm,mm,-,mm,MPa,(m),kN/m³,°,,kPa,mm,,";
    private const string RowInMetres = "W1,sleeper,2,200,75,2N10,40,60,1.8,18,30,in-situ,5,130,B1,rigid";

    [Theory]
    [InlineData("retained_height", "Retained Height (m)", "1800", "1.8")]
    [InlineData("retained_height", "RETAINED HEIGHT [M]:", "1800", "1.8")]
    [InlineData("retained_height", "Retained height (H) (m)", "1800", "1.8")]
    [InlineData("span", "span/m", "2000", "2")]
    [InlineData("span", "Span in m", "2000", "2")]
    [InlineData("soil_weight", "soil_weight_kN_m3", "18", "18")]
    [InlineData("fc", "f'c (MPa)", "60", "N60")]
    [InlineData("bars", "Reo", "2N10", "2-N10")]
    [InlineData("bars", "Bars", "2N10", "2 N10")]
    public void Read_HeadingsAndCellsAsPeopleTypeThem_GiveTheCleanResult(
        string name,
        string heading,
        string value,
        string typed
    ) =>
        AssertIsWall(
            Assert.Single(
                Check($"{Header.Replace($",{name},", $",{heading},")}\n{Row.Replace($",{value},", $",{typed},")}")
            )
        );

    [Theory]
    [InlineData("Water table", "900", "water_depth")]
    [InlineData("Slope", "10°", "backfill_slope")]
    [InlineData("Seismic", "Y", "earthquake")]
    public void Read_EverydayName_GivesTheInput(string heading, string cell, string input) =>
        AssertIsWall(Assert.Single(Check($"{Header},{heading}\n{Row},{cell}")), (input, cell));

    [Theory]
    [InlineData("watr_depth", "900", "Did you mean 'water_depth'")]
    [InlineData("backfil_slop_deg", "10", "Did you mean 'backfill_slope'")]
    [InlineData("shrinkage_strain (mm)", "10", "The heading gives the unit 'mm'")]
    [InlineData("", "900", "Column Q holds '900' and has no heading")]
    [InlineData("Water table", "#REF!", "shows the error #REF!")]
    [InlineData("Span (mm)", "2400", "given twice")]
    public void Read_ColumnThatCannotBeIgnored_IsAnError(string heading, string cell, string words) =>
        AssertError(Assert.Single(Check($"{Header},{heading}\n{Row},{cell}")), words);

    [Theory]
    [InlineData("3/07/2006", "2006-07-03")]
    [InlineData("3-Jul-06", "2006-07-03")]
    [InlineData("July 2006", "2006-07-01")]
    [InlineData("38901", "2006-07-03")]
    [InlineData("2006-07-03T00:00:00", "2006-07-03")]
    [InlineData("07/25/2006", null)]
    [InlineData("1905-07-15", null)]
    public void Parse_DateAsAustraliansWriteIt_IsDayFirst(string text, string? expected) =>
        Assert.Equal(expected, Dates.Parse(text) is { } date ? Dates.Show(date) : null);

    [Fact]
    public void Read_UnitsRow_GivesItsUnitsOnEveryPage()
    {
        var results = Check(
            $"{Header}\n{Units}\n{RowInMetres}\n{Header}\n{RowInMetres}\n{Header}\n"
                + $"{Units.Replace("(m)", "mm").Replace(",m,", ",mm,")}\n{Row}"
        );

        Assert.Equal(3, results.Count);
        Assert.All(results, result => AssertIsWall(result));
    }

    [Theory]
    [InlineData("span (mm)", "m", "Make the two agree")]
    [InlineData("span_mm", "m", "Make the two agree")]
    [InlineData("span", "ft", "gives the unit 'ft'")]
    public void Read_UnitsRowThatCannotBeUsed_IsAnError(string heading, string unit, string words) =>
        AssertError(
            Assert.Single(
                Check($"{Header.Replace("span", heading)}\n{Units.Replace(",m,", $",{unit},")}\n{RowInMetres}")
            ),
            words
        );

    [Theory]
    [InlineData("Total,,2000,200,,,,,,,,,,,,")]
    [InlineData("Notes: heights are to the top of the wall,,,,,,,,,,,,,,,")]
    [InlineData("Checked by:,JS")]
    [InlineData(" , ,,\n\n")]
    public void Read_NoteOrTotalUnderTheTable_IsNotADesign(string row) =>
        AssertIsWall(Assert.Single(Check(Clean + row)));

    [Theory]
    [InlineData("W2,,,,,,,,,,,,,,,")]
    [InlineData("\"W2;sleeper;2000;200;75;2 N10;40;60;1.8 m\",,,,,,,,,,,,,,,")]
    [InlineData("Water table: 500,,,,,,,,,,,,,,,")]
    public void Read_RowThatMayMatter_IsNeverDropped(string row) =>
        Assert.Equal([Verdict.Pass, Verdict.Error], Check(Clean + row).Select(result => result.Verdict));

    [Theory]
    [InlineData("Total")]
    [InlineData("Max")]
    public void Read_DesignNamedLikeATotal_IsADesign(string id)
    {
        var text = $"{Header}\n{RowOf(id)}";

        AssertIsWall(Assert.Single(Check(text)));
        Assert.Equal(id, Assert.Single(Check(text.Replace("member,", "").Replace("sleeper,", ""))).Id);
    }

    [Theory]
    [InlineData("Water table (mm),500")]
    [InlineData("Seismic: yes")]
    [InlineData("Edition,AS 3600-2009")]
    public void Read_InputInTheTitleBlock_IsNotIgnored(string title) =>
        AssertError(Assert.Single(Check($"{title}\n\n{Clean}")), "outside the table");

    [Fact]
    public void Read_DesignSortedAboveTheHeader_IsAnError()
    {
        var results = Check($"{RowOf("A")}\n{Clean}");

        AssertError(results[0], "above the header on line 2");
        AssertIsWall(results[1]);
    }

    [Fact]
    public void Read_SecondTableWithItsOwnHeader_IsRead()
    {
        var results = Check($"{Clean}\nBeams\n{Tool.Run("new", "beam", "--format", "csv").Output}");

        Assert.Equal(
            ["sleeper pass", "beam pass"],
            results.Select(result => $"{result.Member} {result.Verdict.Word()}")
        );
    }

    [Fact]
    public void Read_HeaderOverTwoRows_TakesIdsFromTheUpperAndKeepsClaimsApart()
    {
        var result = Assert.Single(
            Check($"id,member,Sleeper,,,,,,Wall,,,,,,,,Claimed\n{Header.Replace("id,member", ",")},Ka\n{Row},0.1")
        );

        AssertIsWall(result);
        Assert.Equal(("W1", "Ka"), (result.Id, Assert.Single(result.Design.Claims).Heading.Name));
    }

    [Fact]
    public void Check_MemberFromTheCommandLine_StillFindsTheHeader()
    {
        var text = $"Register of walls,2006\n{Clean.Replace("id,member,", "").Replace("W1,sleeper,", "")}";

        Assert.Equal(
            "pass",
            (string?)Tool.Piped(text, "check", "-", "--set", "member=sleeper", "--format", "json").Result["verdict"]
        );
    }

    [Theory]
    [InlineData(3)]
    [InlineData(2500)]
    public void Read_HeaderWithOnlyAnIdThatIsKnown_GivesEveryRow(int rows)
    {
        var text = $"id,girth,reach\n{string.Concat(Enumerable.Range(1, rows).Select(n => $"P{n},1,2\n"))}";

        Assert.Equal(Enumerable.Range(1, rows).Select(n => $"P{n}"), Check(text).Select(result => result.Id));
    }

    [Fact]
    public void Check_ExampleRegister_ReadsEveryRowWithItsOwnColumns()
    {
        var records = Tool.Run("check", Repository.Example("register.csv"), "--format", "csv").Records();

        Assert.Equal(10, records.Count);
        Assert.All(records, record => Assert.Equal("", record["errors"]));
        Assert.Equal(
            ("RW-02", "06-027", "Driveway, east side", "AS3600-2001"),
            (records[1]["id"], records[1]["Job no"], records[1]["Comments"], records[1]["editions"].Split(',')[0])
        );
    }
}
