using CodeCheck.Tests.Spreadsheets;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Schedules;

/// <summary>Tables that lie on their side, and sheets with no header.</summary>
public class SheetLayoutTests
{
    private static string Turned(string between = "", string after = "") =>
        string.Join(
            '\n',
            Header
                .Split(',')
                .Zip(Row.Split(','), (heading, cell) => $"{heading},{between}{cell},{Second(heading, cell)}{after}")
        );

    [Theory]
    [InlineData("", "", "")]
    [InlineData("Sleeper design,,,\n\n", "see notes,", "")]
    [InlineData("", "", ",as drawn")]
    public void Read_ADesignInEachColumn_GivesEachDesign(string title, string between, string after)
    {
        var results = Check(title + Turned(between, after));

        Assert.Equal(["W1", "W2"], results.Select(result => result.Id));
        AssertIsWall(results[0]);
        AssertIsWall(results[1], ("retained_height", "2400"));
    }

    [Fact]
    public void Read_TurnedSheetBesideARegister_TakesItsUnitsAndNamesTheRowOfAFault()
    {
        var turned = Turned(",").Replace("span,,2000,2000", "span,m,2,two").Replace("width,,", "width,mm,");
        var file = Workbook(book =>
        {
            book.AddWorksheet("Register").Fill(Clean);
            book.AddWorksheet("Calcs").Fill(turned, top: 3, left: 2);
        });

        var results = Check(file);

        Assert.Equal(3, results.Count);
        AssertIsWall(results[1]);
        AssertError(results[2], "[Calcs]:5:5: span");
    }

    [Fact]
    public void Read_TurnedTableWithCases_GathersItsColumns()
    {
        var text = Turned().Replace("W2", "W1") + "\nLoad case,low,high";

        Assert.Equal("high", Assert.Single(Check(text)).Finding("bending").Case);
    }

    [Theory]
    [InlineData(Row)]
    [InlineData("B7,300x500,3N20,N10-200")]
    [InlineData("P1,600,1200,19,30,2.5")]
    public void Read_DesignsOnASheetWithNoHeader_AreAnError(string row)
    {
        var results = Check(WorkbookWith($"More walls\n{row}"));

        Assert.Equal(2, results.Count);
        AssertError(results[1], "[Other]:2: This looks like a design");
    }

    [Theory]
    [InlineData("Bar,Area,Mass\nN12,113,0.888\nN16,201,1.58")]
    [InlineData("Settings\nfc,32\ncover,30\nsurcharge,5\nspan,2000")]
    [InlineData("Type,Cover\nA,20\nB,30")]
    public void Read_SheetOfLookUps_IsOnlyListed(string sheet)
    {
        var result = Assert.Single(Check(WorkbookWith(sheet)));

        AssertIsWall(result);
        Assert.Contains("'Other'", Assert.Single(result.Design.NotRead), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_SheetOfFormulasWithNoValues_IsAnError()
    {
        var file = Workbook(book =>
        {
            book.AddWorksheet("Walls").Fill(Clean);
            book.AddWorksheet("Linked").Range("A1:P2").FormulaR1C1 = "Walls!RC";
        });

        AssertError(Check(file)[^1], "no stored value");
    }

    [Fact]
    public void Read_DesignThatIsMarkedLikeANote_IsNotPassedOver()
    {
        var results = Check("Mark,Size,Btm Reo,Top Reo\nB1,300x500,3N20,2N12\nTotal span,300x500,3N20,2N12");

        Assert.Equal(["B1", "Total span"], results.Select(result => result.Id));
    }

    [Fact]
    public void Read_ExportInPlaceOfASchedule_SaysToUseActions() =>
        AssertError(
            Assert.Single(Check(Office.EtabsHeader + Office.Etabs("ULS", 0, 1, 1))),
            "give this file with --actions"
        );

    private static string Second(string heading, string cell) =>
        heading switch
        {
            "id" => "W2",
            "retained_height" => "2400",
            _ => cell,
        };

    private static byte[] WorkbookWith(string otherSheet) =>
        Workbook(book =>
        {
            book.AddWorksheet("Walls").Fill(Clean);
            book.AddWorksheet("Other").Fill(otherSheet);
        });
}
