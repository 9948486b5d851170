using CodeCheck.Tests.Spreadsheets;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Schedules.Office;

namespace CodeCheck.Tests.Schedules;

/// <summary>Each layout says the same of one column: 1000 kN of compression, 120 and 45 kNm, 40 and 15 kN.</summary>
public class ExportLayoutTests
{
    private const string SpaceGass =
        "Case,Member,Station,Location,Axial Force (kN),Y-Axis Shear (kN),Z-Axis Shear (kN),Torsion (kNm),"
        + "Y-Axis Moment (kNm),Z-Axis Moment (kNm)\n1,C1,1,0,9000,0,0,0,0,0\n101,C1,2,1.5,1000,40,15,0,45,120\n";

    private const string SpaceGassText = """
        SPACE GASS Text File - Version 1420
        # A comment
        UNITS LENGTH:m, SECTION:mm, FORCE:N, MOMENT:kNm
        MEMBER INTERMEDIATE FORCES AND MOMENTS
          1,  C1,  1,  0.0,  0.9E+07, 0, 0, 0, 0, 0
        101,  C1,  2,  1.5,  0.1E+07, 40000, 15000, 0, 45, 0.12E+03

        COMBINATIONS
        101, 1, 1.35
        TITLES
        101, "ULS, dead"
        END
        """;

    private const string Modern = $"{EtabsHeader}L1,C1,1,ULS,Combination,,0,-1000,40,15,0,45,120\n";

    [Theory]
    [InlineData(Modern + "L1,C1,1,Modal,LinModEigen,Mode,0,9e9,0,0,0,0,0", "*")]
    [InlineData(
        "Story,Column,UniqueName,Combo,Station,M3,M2,P,V2,V3,T\n,,,,mm,N-mm,kN-mm,N,kN,kN,kN-m\nL1,C1,1,U-1,0,1.2e8,45000,-1e6,40,15,0",
        null
    )]
    [InlineData(
        "Story;Column;Load Case/Combo;Station;P;V2;V3;T;M2;M3\n;;;m;tonf;kip;kN;kN-m;kip-ft;kN-m\nL1;C1;U;0;-101,9716;8,99236;15;0;33,1903;120",
        "U"
    )]
    [InlineData(Modern + "Total,,,,,,,-9000,40,15,0,45,120", null)]
    [InlineData(SpaceGass, "1??")]
    [InlineData(SpaceGassText, null)]
    [InlineData(SpaceGassText, "ULS*")]
    public void Read_AnyLayout_GivesTheSameForces(string forces, string? pattern)
    {
        var result = Check(Column, forces, pattern is null ? [] : ["--cases", pattern]);

        AssertIsTheColumn(result);
    }

    [Fact]
    public void Read_FileThatMarksNoCombination_TakesEveryCaseWithADoubt()
    {
        var result = Check(Column, SpaceGass);

        Assert.Equal(9000, result.Demand("axial"));
        Assert.Contains("--cases", result.Said("doubts"), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_OneWorkbookOfScheduleForcesAndCombinations_TakesEachSheetForWhatItIs()
    {
        using var folder = new TempFolder();
        var file = folder.Write(
            "job.xlsx",
            Spreadsheets.Sheets.Workbook(book =>
            {
                book.AddWorksheet("Columns").Fill(Column);
                book.AddWorksheet("Forces").Fill(SpaceGass);
                book.AddWorksheet("Combinations").Fill("Combination Case,Case,Multiplying Factor\n101,1,1.35");
            })
        );

        AssertIsTheColumn(Tool.Run("check", file, "--actions", file, "--format", "json").Result);
    }

    [Fact]
    public void Read_OlderEnvelope_IsKnownByItsName()
    {
        var forces =
            "Story,Column,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
            + "L1,C1,ENV Max,0,-1000,40,0,0,45,0\nL1,C1,ENV Min,0,-1000,0,-15,0,0,-120";

        var result = Check(Column, forces, "--cases", "ENV");

        AssertIsTheColumn(result);
    }

    [Fact]
    public void Read_UsersOwnLayout_IsData()
    {
        using var office = new Office(Column);
        office.Folder.Write(
            "mine/rules/exports/frame.json",
            """
            { "format": 1, "title": "Frame", "columns": { "element": ["Bar"], "case": ["LC"] },
              "combinations": { "case_headings": ["LC"] },
              "forces": { "N_star": { "headings": ["Fx"], "sign": -1 }, "V_star": { "headings": ["Fy"] },
                "V_star_y": { "headings": ["Fz"] }, "M_star_y": { "headings": ["Myy"] }, "M_star": { "headings": ["Mzz"] } } }
            """
        );
        var forces = "Bar,LC,Fx [kN],Fy [kN],Fz [kN],Myy [kNm],Mzz [kNm]\nC1,5,-1000,40,15,45,120";

        AssertIsTheColumn(office.Run("check", forces, "--rules", office.Folder.PathOf("mine")).Result);
    }

    [Theory]
    [InlineData(
        "exports/frame.json",
        """ "title": "F", "columns": { "element": ["a"], "case": ["b"] }, "forces": { "M_stra": { "headings": ["M"] } } """,
        "Did you mean 'M_star'"
    )]
    [InlineData("exports/frame.json", """ "title": "F", "columns": { "element": ["a"] } """, "This needs 'case'")]
    [InlineData("words/ours.json", """ "inputs": { "width": ["{wide} b"] } """, "There is no set {wide}")]
    public void Validate_FaultyLayoutOrWords_IsReported(string file, string keys, string words)
    {
        using var folder = new TempFolder();
        folder.Write($"rules/{file}", $$"""{ "format": 1, {{keys}} }""");

        var run = Tool.Run("rules", "validate", "--rules", folder.Root);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Output + run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n", "", "forces.csv:2: The column 'P' has no unit")]
    [InlineData(",m,kN,", ",m,stone,", "'stone', which is not known")]
    [InlineData("L1,C1,1,", "L1,,1,", "forces.csv:4: This row of forces names no element")]
    [InlineData("45,120\n", "45,120\nL1,C1,1,ULS,Combination,,0,-1000,40\n", "forces.csv:5: This row has 9 cells")]
    [InlineData("45,120\n", "45,1,200\n", "under the wrong headings")]
    [InlineData("Output Case", "Which", "No member forces were found")]
    public void Read_FileThatCouldLoseAnyDesignARow_IsRefused(string sound, string damaged, string words)
    {
        using var office = new Office(Column);

        var run = office.Run("check", Modern.Replace(sound, damaged));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_TextExportThatIsCutOff_IsRefused()
    {
        using var office = new Office(Column);

        var run = office.Run("check", SpaceGassText[..SpaceGassText.IndexOf("COMB", StringComparison.Ordinal)]);

        Assert.Contains("cut off", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("#REF!")]
    [InlineData("5e12")]
    public void Read_BadForce_IsAnErrorOfItsOwnMemberAlone(string force)
    {
        using var office = new Office($"{Column}\nC2{Column.Split("\nC1")[1]}");

        var results = office.Run("check", $"{Modern}L1,C2,2,ULS,Combination,,0,-1000,40,15,0,45,{force}").Results;

        Assert.Equal(["pass", "error"], results.Select(Results.Verdict));
        Assert.EndsWith("forces.csv", (string?)results[1]["errors"]![0]!["file"], StringComparison.Ordinal);
        Assert.Equal(5, (int)results[1]["errors"]![0]!["line"]!);
    }

    [Fact]
    public void Read_ExportThatLacksAForce_IsADoubt()
    {
        var forces = Modern.Replace(",M2,", ",").Replace("kN-m,kN-m,kN-m", "kN-m,kN-m").Replace(",45,", ",");

        Assert.Contains("has no column 'M2'", Check(Column, forces).Said("doubts"), StringComparison.Ordinal);
    }

    private static void AssertIsTheColumn(Newtonsoft.Json.Linq.JToken result)
    {
        Assert.Equal("pass", result.Verdict());
        string[] names = ["M_star", "M_star_y", "V_star", "V_star_y"];
        Assert.Equal(1000, result.Demand("axial"), 2);
        Assert.Equal([120, 45, 40, 15], names.Select(name => Math.Round(result.Value(name), 2)));
    }
}
