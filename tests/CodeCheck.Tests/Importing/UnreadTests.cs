using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Importing;

public class UnreadTests(Browser browser) : IClassFixture<Browser>
{
    [Theory]
    [InlineData("The wall is undrained.")]
    [InlineData("The ground slopes up at 1 in 4")]
    [InlineData("Surcharge 2.5 kPa dead + 5 kPa live")]
    [InlineData("Backslope (1 in x) 6")]
    [InlineData("Crane outrigger load = 40 kN")]
    [InlineData("Surcharge 5 kPa (10 kPa by the road)")]
    public void Import_ALoadOrAHazardThatIsNotRead_RaisesAQuery(string line)
    {
        var draft = Imported.FromText(Imported.Sleeper + line).Single();

        Assert.Contains($"is not in the draft: page 1, line 8: {line}", draft.Queries());
        Assert.Null(draft["surcharge"]);
    }

    [Theory]
    [InlineData("Column C1", "N* = 22 kN (uplift)", "N_star")]
    [InlineData("Beam B1", "Dead load (incl. self weight) G = 28 kN/m", "dead_load")]
    public void Import_ALoadThatItsWordsSetApart_IsNotTheInput(string heading, string line, string input) =>
        Assert.Null(Imported.FromText($"{heading}\nSection 300 x 500\nf'c = 32 MPa\n{line}").Single()[input]);

    [Fact]
    public void Import_ASleeperCalledThickerThanItIsWide_IsTurnedWithAQuery()
    {
        var draft = Imported.FromText("Sleeper\nSpan 2 m\nSleeper depth 200 mm\nSleeper width 90 mm").Single();

        Assert.EndsWith("width 200 mm; thickness 90 mm", draft.Listed());
        Assert.Contains("The longer side", draft.Queries());
    }

    [Fact]
    public void Import_AFootnoteOnOneRow_IsAQueryOnThatDesignAlone()
    {
        const string Schedule =
            "Columns\nf'c = 40 MPa\nMark\tSize\tN* (kN)\nC1\t400x400\t900\nC2*\t300x600\t800\n* C2 is 32 MPa";

        var drafts = Imported.FromText(Schedule);

        Assert.Equal([false, true], drafts.Select(draft => draft.Queries().Contains("C2 is 32 MPa")));
    }

    [Fact]
    public void Import_AHazardThatIsRead_RaisesNone()
    {
        var draft = Imported.FromText(Imported.Sleeper + "Depth to the water table = 900 mm").Single();

        Assert.Equal(("900 mm", ""), ((string?)draft["water_depth"], draft.Queries()));
    }

    [Fact]
    public void Import_AMomentFromALoadThatIsNotRead_StaysAnInput()
    {
        const string Slab = "Slab S1\nSpan 4 m\nThickness 170 mm\nDead load 1 kPa\nLive load 3 kPa\nM* = 24 kNm/m\n";

        Assert.Equal("M_star 24 kNm", Imported.FromText(Slab).Single().Claims());
        Assert.Equal("24 kNm/m", (string?)Imported.FromText(Slab + "Partitions 1 kPa").Single()["M_star"]);
    }

    [Fact]
    public void Import_FiguresForAMetreOfWall_AreNotClaimedForOneSleeper()
    {
        var draft = Imported.FromText(Imported.Sleeper + "Design per metre of height\nphiMu = 11.1 kNm").Single();

        Assert.Equal("", draft.Claims());
        Assert.Contains("works for each metre", draft.Queries());
    }

    [Theory]
    [InlineData("Main bars N12-175\nDistribution steel N12-300", "bars N12@175")]
    [InlineData("Try 3N20, phiMu = 90 kNm\nTry 4N20, phiMu = 118 kNm", "bars 4N20")]
    [InlineData("Hogging\nM* = 30 kNm\nSagging\nM* = 20 kNm", "M_star_sagging 20 kNm; M_star_hogging 30 kNm")]
    public void Import_RivalStatements_TakesThoseOfTheDesign(string lines, string values)
    {
        var draft = Imported.FromText($"Slab S1\nSpan 4 m\nSlab thickness 170 mm\nf'c = 32 MPa\n{lines}").Single();

        Assert.Contains(values, draft.Listed());
        Assert.Equal("170 mm", (string?)draft["depth"]);
    }

    [Fact]
    public void Import_WallsWithTheirPosts_GivesEachWallAndNoPost()
    {
        static string Wall(int number) =>
            $"WALL RW{number}\nHeight of wall = {number} m\nSleeper 200 x {number}00\nM* = {number} kNm\nPost\nM* = 40 kNm\n";

        var drafts = Imported.FromText("Date 11.9.07   Licence expires 30/6/2019\n" + Wall(1) + Wall(2));

        Assert.Equal(["M_star 1 kNm", "M_star 2 kNm"], drafts.Select(Imported.Claims));
        Assert.Equal(
            "id RW2; member sleeper; date 2007-09-11; width 200 mm; thickness 200 mm; retained_height 2 m",
            drafts[1].Listed()
        );
    }

    [SkippableFact]
    public async Task Import_HeadingsThatWrap_AreReadByTheirColumns()
    {
        using var folder = new TempFolder();
        var page = await browser.NewPageAsync();
        await page.SetContentAsync(
            """
            <style>td, th { padding: 0 20px; text-align: center }</style><h1>Sleepers</h1><table>
            <tr><th>Type<th>Length<br>(m)<th>Thickness<br>(mm)<th>Wall<br>height (m)
            <tr><td>A<td>2.0<td>75<td>1.6<tr><td>B<td>2.4<td>100<td>2.2</table>
            """
        );

        var drafts = Imported.FromFile(folder.Write("range.pdf", await page.PdfAsync()));

        Assert.Equal("id B; member sleeper; span 2.4 m; thickness 100 mm; retained_height 2.2 m", drafts[1].Listed());
    }
}
