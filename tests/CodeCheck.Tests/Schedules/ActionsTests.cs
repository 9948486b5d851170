using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Schedules.Office;

namespace CodeCheck.Tests.Schedules;

/// <summary>Which rows of a table of forces a design takes, and what it makes of them.</summary>
public class ActionsTests
{
    private static readonly string Span = EtabsHeader + Etabs("ULS", 0, -120, -70) + Etabs("ULS", 3, 0, 150);

    [Fact]
    public void Check_TheExamples_FailOnlyTheShallowBeamAndListWhatNoDesignTakes()
    {
        var run = Tool.Run(
            "check",
            Repository.Example("beam-schedule.csv"),
            "--actions",
            Repository.Example("beam-forces.csv"),
            "--service-cases",
            "SLS*",
            "--format",
            "json"
        );

        // 1.2 × 18 + 1.5 × 9 = 35.1 kN/m, and wL²/10 over 6 m.
        Assert.Equal(["pass", "fail", "pass"], run.Results.Select(Results.Verdict));
        Assert.Equal(126.36, run.Results[1].Demand("bending"));
        Assert.Equal("ULS2 at 0 m", run.Results[1].CaseOf("bending"));
        Assert.Equal(["L1 B4"], run.Json["actions"]!["elements_not_taken"]!.Values<string>());
        Assert.Equal(["G", "Q"], run.Json["actions"]!["cases_left_out"]!.Values<string>());
        Assert.Contains("No design takes 1 element: L1 B4", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_StrayForcesAndNoise_DoNoHarm()
    {
        var forces = Span + "L1,B1,7,ULS,Combination,,6,0.05,110,0.02,0.1,0.1,-6.8E-31\n";

        Assert.Equal("pass", Check($"{BeamHeader}\n{BeamRow.Replace("3N16", "4N20")}", forces).Verdict());
    }

    [Theory]
    [InlineData(-90, 0.3, "pass")]
    [InlineData(-90, 0, "pass")]
    [InlineData(-90, 40, "incomplete")]
    public void Check_CantileverWithOnlyTopBars_TakesEachMomentByItsSign(double root, double tip, string verdict)
    {
        var schedule = $"{BeamHeader},Support\n{BeamRow.Replace("4N20,3N16", ",4N20")},cantilever";

        Assert.Equal(
            verdict,
            Check(schedule, EtabsHeader + Etabs("ULS", 0, 60, root) + Etabs("ULS", 2, 5, tip)).Verdict()
        );
    }

    [Theory]
    [InlineData("L1,B1", "", 150)]
    [InlineData("l 1,b1", "", 150)]
    [InlineData(",B1", "", 200)]
    [InlineData("L1-L2,B1", "", 200)]
    [InlineData("L1,7", "", 150)]
    [InlineData("L1,Band", "B1; B3", 170)]
    [InlineData("L1,Band", "B1-B3", 180)]
    public void Check_Design_TakesTheRowsOfItsElementsOnItsStorey(string mark, string elements, double moment)
    {
        var others = RowFor("L2,B1,8,200") + RowFor("L1,B2,9,180") + RowFor("L1,B3,10,170");

        var result = Check($"{BeamHeader},Elements\n{BeamRow.Replace("L1,B1", mark)},{elements}", Span + others);

        Assert.Empty(result.About("doubts"));
        Assert.Equal(moment, result.Demand("bending"));
    }

    [Theory]
    [InlineData("L1,B9", "", "no rows for B9 on L1")]
    [InlineData("L-1,B1", "", "They have it on L1")]
    [InlineData("L1,Band", "B1-B2", "no rows for B2 on L1")]
    public void Check_DesignThatLacksRows_IsIncompleteThoughItHasActionsOfItsOwn(
        string mark,
        string elements,
        string words
    )
    {
        var result = Check($"{BeamHeader},Elements,M*,V*\n{BeamRow.Replace("L1,B1", mark)},{elements},10,10", Span);

        Assert.Equal("incomplete", result.Verdict());
        Assert.Contains(words, result.Said("doubts"), StringComparison.Ordinal);
    }

    [Fact]
    public void Check_ElementWithNoCombination_IsIncomplete()
    {
        var forces = Span.Replace("Combination", "LinStatic").Replace("ULS", "Dead") + RowFor("L1,B2,9,180");

        Assert.Contains("no strength case for L1 B1", Check(Beam, forces).Said("doubts"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ULS?", 160)]
    [InlineData("*", 900)]
    [InlineData("uls", 150)]
    public void Cases_Pattern_PicksTheStrengthCases(string pattern, double moment)
    {
        var forces = Span + Etabs("ULS2", 3, 0, 160) + Etabs("Test", 3, 0, 900);

        Assert.Equal(moment, Check(Beam, forces, "--cases", pattern).Demand("bending"));
    }

    [Theory]
    [InlineData("--cases", "ULZ*", "matches no load case. The cases are ULS")]
    [InlineData("--service-cases", "SLS", "matches no load case")]
    [InlineData("--service-cases", "*", "No load case is left")]
    public void Cases_PatternThatWouldLoseACase_IsRefused(string option, string pattern, string words)
    {
        using var office = new Office(Beam);

        var run = office.Run("check", Span, option, pattern);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ServiceCases_GiveTheGreatestOfTheSameSignAtTheSameStation()
    {
        var light = Etabs("ULS-light", 3, 0, 100);
        var service = Etabs("SLS1", 3, 0, 90) + Etabs("SLS2", 3, 0, 110) + Etabs("SLS1", 0, 999, -10);

        var result = Check(Beam, Span + light + service, "--service-cases", "SLS*");

        var alone = Spreadsheets.Sheets.Check($"{BeamHeader},M*,Ms*,V*\n{BeamRow},150,110,0")[0];
        Assert.Equal("pass", result.Verdict());
        Assert.Equal(120, result.Demand("shear"));
        Assert.Equal(alone.Finding("crack-control").Demand!.Value, result.Demand("crack-control"), 6);
    }

    [Fact]
    public void ServiceCases_MomentThatNoStrengthCaseShares_IsStillChecked()
    {
        var forces = EtabsHeader + Etabs("ULS", 3, 0, 150) + Etabs("SLS", 3, 0, 90) + Etabs("SLS", 0, 0, -200);

        Assert.Equal("fail", Check(Beam, forces, "--service-cases", "SLS").Verdict());
    }

    [Fact]
    public void Envelope_OfAColumn_PairsEachAxialExtremeWithTheGreatestMoments()
    {
        var forces =
            EtabsHeader
            + "L1,C1,1,ENV,Combination,Max,0,-100,5,0,0,2,10\n"
            + "L1,C1,1,ENV,Combination,Min,0,-1500,-40,0,0,-1,-300\n";

        var result = Check(Office.Column, forces);

        // The least compression is the weaker in bending, and its own row has almost no moment.
        Assert.Equal("ENV Max at 0 m", result.CaseOf("bending"));
        Assert.Equal((300, 40), (result.Demand("bending"), result.Demand("shear")));
        Assert.Equal(1500, result.Demand("axial"));
    }

    [Fact]
    public void Envelope_WithOneExtreme_IsADoubt()
    {
        var result = Check(Office.Column, EtabsHeader + "L1,C1,1,ENV,Combination,Max,0,-100,5,0,0,2,10\n");

        Assert.Contains("only one of its two extremes", result.Said("doubts"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ULS1", "pass")]
    [InlineData("1.2G+1.5Q", "pass")]
    [InlineData("G", "incomplete")]
    public void PlainTable_IsADoubtUnlessItsNamesShowCombinations(string name, string verdict)
    {
        var forces = $"Mark,Load case,M* (Nm),V*\nB1,{name},150000,120";

        Assert.Equal(verdict, Check(Beam, forces).Verdict());
        Assert.Equal(150, Check(Beam, forces, "--cases", "*").Demand("bending"));
    }

    [Fact]
    public void PlainTable_UnknownForce_IsADoubt() =>
        Assert.Equal(["Fz (kN)"], Check(Beam, "id,case,M*,V*,Fz (kN)\nB1,ULS,150,120,40").About("doubts"));

    [Fact]
    public void PlainTable_HeadingNotUnderstood_IsListedUnderItsOwnFile()
    {
        using var office = new Office($"{BeamHeader},V*\n{BeamRow},10");

        var run = office.Run("check", "id,case,M*,Max shear force\nB1,ULS,150,120");

        var entry = Assert.Single(run.Json["headings_not_understood"]!);
        Assert.EndsWith("forces.csv:1", (string?)entry["table"], StringComparison.Ordinal);
        Assert.Equal("V_star", (string?)entry["likeliest"]);
    }

    [Theory]
    [InlineData("compare")]
    [InlineData("audit")]
    public void Study_WithActions_ChecksEveryRow(string command)
    {
        using var office = new Office(Beam);

        Assert.Equal("ULS at 0 m", office.Run(command, Span).Results[0].CaseOf("shear"));
    }

    [Fact]
    public void Check_FolderThatHoldsItsOwnActions_ReadsThemOnlyAsForces()
    {
        using var folder = new TempFolder();
        folder.Write("schedule.csv", Beam);

        var run = Tool.Run("check", folder.Root, "--actions", folder.Write("forces.csv", Span), "--format", "json");

        Assert.Equal("pass", run.Result.Verdict());
    }

    [Fact]
    public void Output_OverTheActions_IsRefused()
    {
        using var office = new Office(Beam);

        var run = office.Run("check", Span, "--format", "csv", "--output", office.Folder.PathOf("forces.csv"));

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(Span, File.ReadAllText(office.Folder.PathOf("forces.csv")));
    }

    // "storey,label,unique name,moment"
    private static string RowFor(string element)
    {
        var cut = element.LastIndexOf(',');
        return $"{element[..cut]},ULS,Combination,,3,0,0,0,0,0{element[cut..]}\n";
    }
}
