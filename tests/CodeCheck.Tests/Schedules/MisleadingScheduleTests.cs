using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Schedules.Office;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Schedules;

/// <summary>Schedules and forces that would pass if they were read only by their words.</summary>
public class MisleadingScheduleTests
{
    private const string Tail = "Cover,Grade,Exposure,M*,V*";
    private const string TailCells = "30,N32,A1,150,100";
    private const string Sound = "L1,B1,7,ULS1,Combination,,3,0,0,0,0,0,90\n";

    [Theory]
    [InlineData("", "Size (D x W)", "600x300")]
    [InlineData("", "DxB", "600x300")]
    [InlineData(",,Depth x Width\n", "Size", "600x300")]
    [InlineData("", "Size (D x W)", "300Wx600D")]
    [InlineData("", "Size (W x D)", "300x600")]
    public void Read_Size_IsInTheOrderThatItsHeadingGives(string above, string heading, string size)
    {
        var result = Check($"{above}Mark,Type,{heading},Btm,Ligs,{Tail}\nB1,Beam,{size},4N20,N10-200,{TailCells}")[0];

        Assert.Equal(600, result.Value("D"));
    }

    [Theory]
    [InlineData("Btm,Lig size,Lig spacing", "4N20,N10,200")]
    [InlineData("Btm,Ligs,Crs (mm)", "4N20,N10,200")]
    [InlineData("Reo (btm),Ligs", "4N20 B,N10-200 LIGS")]
    public void Read_SteelAsSchedulesSetItOut_IsTheSameSteel(string headings, string cells)
    {
        var plain = Check($"Mark,Type,Size,Btm,Ligs,{Tail}\nB1,Beam,300x600,4N20,N10-200,{TailCells}")[0];

        var result = Check($"Mark,Type,Size,{headings},{Tail}\nB1,Beam,300x600,{cells},{TailCells}")[0];

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.Equal(
            plain.Design.Inputs.Select(given => given.Value),
            result.Design.Inputs.Select(given => given.Value)
        );
    }

    [Fact]
    public void Read_HeaderWhoseLowerRowDividesOneHeading_IsOneHeader()
    {
        var header = $"Mark,Type,Size,Reinforcement,,Ligs,{Tail}\n,,,Btm,Top,,,,,,";

        Assert.Equal(
            Verdict.Pass,
            Assert.Single(Check($"{header}\nB1,Beam,300x600,4N20,2N12,N10-200,{TailCells}")).Verdict
        );
    }

    [Theory]
    [InlineData($",,,,,,,,,,Working loads,\n{BeamHeader},M,V\n{BeamRow},150,100", "lies under 'Working loads'")]
    [InlineData($"{BeamHeader},Case,M*,V*\n{BeamRow},Sagging,150,100\n{BeamRow},Hogging,150,100", "make it negative")]
    [InlineData($"{BeamHeader},Location,M*,V*\n{BeamRow},Support (hogging),150,100", "says 'hogging'")]
    public void Check_WordsThatContradictTheFigures_AreADoubt(string text, string words)
    {
        var result = Assert.Single(Check(text));

        Assert.Equal(Verdict.Incomplete, result.Verdict);
        Assert.Contains(words, result.Doubts[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"Cantilever beams\n{BeamHeader},M*,V*\n{BeamRow},150,100", "gives 'support' outside the table")]
    [InlineData($"{BeamHeader},M*,V*\n{BeamRow},150,do.", "ditto mark")]
    [InlineData($"{BeamHeader}\nLEVEL 1,,,,,,,,,", "give it a column")]
    public void Check_WhatSpeaksForOtherRows_IsAnError(string text, string words) => AssertError(Check(text)[0], words);

    [Fact]
    public void Advice_ForSteelAtSeveralPlaces_OffersNoLayerAndNoIgnoring()
    {
        var header = $"Mark,Type,Size,Btm,Top Left,Top Right,Ligs,{Tail}";

        var output = Tool.Piped($"{header}\nB1,Beam,300x600,4N20,3N20,3N20,N10-200,{TailCells}", "check", "-").Output;

        Assert.Contains("'Top Right' is for one place along the member", output, StringComparison.Ordinal);
        Assert.DoesNotContain("--map \"", output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        $"{Sound}L1,B2,8,ULS1,Combination,,3,0,0,0,0,0,9\nL1,B2,8,U2,Combination,,3,0,0,0,0,0,9",
        "rows for U2"
    )]
    [InlineData("L1,B1,7,G+0.7Q,Combination,,3,0,0,0,0,0,90", "by name is not factored")]
    [InlineData($"{Sound}L1,B1,7,ULS2,,,3,0,0,0,0,0,400", "ULS2 is not marked")]
    [InlineData("L1,B1,7,U,Combination,,0,0,-200,0,0,0,0\nL1,B1,7,U,Combination,,8,0,200,0,0,0,0", "may reach 400 kNm")]
    public void Check_ExportThatMayLackTheWorstRow_IsADoubt(string rows, string words)
    {
        var result = Office.Check(Beam, EtabsHeader + rows);

        Assert.Equal("incomplete", result.Verdict());
        Assert.Contains(words, result.Said("doubts"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,case,M*,V*,Left\nB1,ULS1,100,100,-400", "'Left'")]
    [InlineData("Forces in tonnes and metres\nid,case,M*,V*\nB1,ULS1,40,10", "lies under 'Forces in tonnes")]
    [InlineData("Unfactored loads\nid,case,M*,V*\nB1,Comb1,40,10", "lies under 'Unfactored")]
    [InlineData("B1,ULS2,400,100\nid,case,M*,V*\nB1,ULS1,40,10", "looks like forces")]
    [InlineData("Beam,Combo,P,V2,V3,T,M2,M3,Mine\n,,kN,kN,kN,kNm,kNm,kNm,kNm\nB1,ULS,0,0,0,0,0,10,400", "under 'Mine'")]
    public void Check_ForcesThatAreNotRead_AreADoubt(string forces, string words) =>
        Assert.Contains(words, Office.Check(Beam, forces).Said("doubts"), StringComparison.Ordinal);

    [Fact]
    public void Check_EnvelopeThatHasLostItsMarks_IsStillPaired()
    {
        static string Rows(string max, string min) =>
            $"{EtabsHeader}L1,C1,1,ENV,Combination,{max},0,-100,5,0,0,2,10\n"
            + $"L1,C1,1,ENV,Combination,{min},0,-1500,-40,0,0,-1,-300";

        var marked = Office.Check(Column, Rows("Max", "Min"));

        Assert.Equal((double)marked["utilisation"]!, (double)Office.Check(Column, Rows("", ""))["utilisation"]!);
    }

    [Theory]
    [InlineData("check", "id,case,M*,V*\nB1,ULS1,100,100\ndo.,ULS2,400,100", "forces.csv:3: This row has a ditto")]
    [InlineData("solve --for M_star", "id,case,M*,V*\nB1,ULS1,-100,100", "each give their own M_star")]
    public void Run_ThatWouldLoseARowOrItsSign_IsRefused(string call, string forces, string words)
    {
        using var office = new Office(Beam);

        var run = office.Run(call.Split(' ')[0], forces, call.Split(' ')[1..]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }
}
