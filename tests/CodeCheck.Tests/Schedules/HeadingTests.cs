using System.Text.RegularExpressions;
using CodeCheck.Formats;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Schedules;

public class HeadingTests
{
    private const string Tail = "Ligs,Cover,Grade,Exposure";
    private const string TailCells = "2 legs N10-200,30,N32,A1";
    private const string Loaded = $"{Office.BeamHeader},M*,V*";
    private const string LoadedRow = $"{Office.BeamRow},150,120";

    private static Design Beam =>
        new Design("beam").With(
            "width=300; depth=600; bottom_bars=4N20; top_bars=3N16; fitments=2 legs N10-200; cover=30; fc=32; exposure=A1"
        );

    [Theory]
    [InlineData(
        "Mark,Type,Size,Btm Reo,Top Reo,M*,Ms*,V*",
        "B1,Beam,300x600,4N20,3N16,150,100,120",
        "M_star=150; M_service=100"
    )]
    [InlineData(
        "Beam Mark,B,D,Bot. Bars,Top,M* (kNm),V* (kN),N* (kN)",
        "B1,300,600,4N20,3N16,150,120,5",
        "M_star=150; N_star=5"
    )]
    [InlineData(
        "Mark,Type,Section,Btm,Top Steel,M*+ (kNm),M*- (kNm),V*",
        "B1,RC Beam,300x600,4N20,3N16,150,90,120",
        "M_star_sagging=150; M_star_hogging=90"
    )]
    [InlineData("Mark,Type,Size,Btm,Top,-M* (kNm),V*", "B1,Beam,300x600,4N20,3N16,90,120", "M_star_hogging=90")]
    [InlineData("Mark,Type,Size,Btm,Top,M* (-),V*", "B1,Beam,300x600,4N20,3N16,90,120", "M_star_hogging=90")]
    [InlineData("Mark,Type,Size,Btm,Top,M* (hogging),V*", "B1,Beam,300x600,4N20,3N16,90,120", "M_star_hogging=90")]
    [InlineData(
        "Mark,Type,Size,Btm,Top,Span (m),G,Q,V*",
        "B1,Beam,300x600,4N20,3N16,5,12,8,120",
        "span=5000; dead_load=12; live_load=8"
    )]
    public void Read_HeadingsOfAnOffice_GiveTheInputsThatTheyMean(string header, string row, string actions)
    {
        var result = Assert.Single(Check($"{header},{Tail}\n{row},{TailCells}"));

        Assert.Equal("B1", result.Id);
        AssertIsBeam(result, $"V_star=120; {actions}");
    }

    [Fact]
    public void Read_HeadingsUnderGroups_TakeTheGroupsMeaningAndUnit()
    {
        var result = Assert.Single(
            Check(
                ",,Size (m),,Reinforcement,,,,,,ULS,,Service\n"
                    + $"Mark,Type,B,D,Btm,Top,{Tail},M*,V*,M*\n"
                    + $"B1,Beam,0.3,0.6,4N20,3N16,2 legs N10-200,30 mm,N32,A1,150,120,100"
            )
        );

        AssertIsBeam(result, "M_star=150; V_star=120; M_service=100");
    }

    [Theory]
    [InlineData("Point load", "25")]
    [InlineData("Moment", "3")]
    [InlineData("M2", "3")]
    [InlineData("V2", "3")]
    [InlineData("Ley", "3000")]
    [InlineData("End condition", "fixed")]
    [InlineData("Drainage", "no")]
    [InlineData("Traffic load", "yes")]
    [InlineData("Extra (kN/m)", "4")]
    [InlineData("Pull (N)", "-900000")]
    [InlineData("Twist (Nm)", "900")]
    [InlineData("PointLoad", "0 to 5")]
    [InlineData("Other", "25 kN")]
    [InlineData("Additional", "2N16")]
    [InlineData("dead_load", "4")]
    [InlineData("Type", "Cantilever")]
    public void Check_UnknownColumnThatMayMatter_IsADoubtOnTheRowsThatFillIt(string heading, string text)
    {
        var results = Check($"{Header},{heading}\n{Row},{text}\n{Row},0\n{Row},none\n{Row},\n{Row},-");

        Assert.Equal(Verdict.Incomplete, results[0].Verdict);
        Assert.Equal([heading], results[0].Doubts.Subjects());
        Assert.All(results.Skip(1), result => Assert.Equal(Verdict.Pass, result.Verdict));
    }

    [Theory]
    [InlineData("Comments", "2N12 extra, 5 kPa")]
    [InlineData("Job no", "24-118")]
    [InlineData("Steel supplier", "Ours")]
    [InlineData("Area (m2)", "12")]
    [InlineData("Type", "B")]
    [InlineData("Level", "12.5")]
    [InlineData("Grid", "N12")]
    public void Check_HarmlessColumn_RaisesNothingAndIsCarried(string heading, string text)
    {
        var result = Assert.Single(Check($"{Header},{heading}\n{Row},\"{text}\""));

        AssertIsWall(result);
        Assert.DoesNotContain(heading, result.Cautions.Subjects());
        Assert.Equal(text, Assert.Single(result.Design.Unused).Text);
    }

    [Fact]
    public void Check_NoDrainage_IsACaution() =>
        Assert.Contains("Drainage", Assert.Single(Check($"{Header},Drainage\n{Row},none")).Cautions.Subjects());

    [Theory]
    [InlineData("4", Verdict.Pass)]
    [InlineData("9", Verdict.Incomplete)]
    public void Check_HeadingThatGivesWay_IsADoubtOnlyWhereItDisagrees(string load, Verdict verdict)
    {
        var text = $"{Office.BeamHeader},Span,SDL,Q,G\n{Office.BeamRow},5000,4,3,{load}";

        Assert.Equal(verdict, Assert.Single(Check(text)).Verdict);
    }

    [Fact]
    public void Check_SizeThatDisagreesWithB_IsAnError() =>
        AssertError(Assert.Single(Check($"{Loaded},B\n{LoadedRow},350")), "does not agree with the width");

    [Fact]
    public void Check_SignedHeadingThatIsNoFace_IsADoubtAndNotACompression()
    {
        var result = Assert.Single(Check($"{Loaded},N*-\n{LoadedRow},100"));

        Assert.Equal(["N*-"], result.Doubts.Subjects());
    }

    [Fact]
    public void Check_HeadingsNotUnderstood_AreListedOnceWithAMapThatMendsThem()
    {
        var rows = string.Concat(
            Enumerable.Repeat("B1,beam,300x600,4N20,3N16,2 legs N10-200,30,N32,A1,150,120,hello\n", 40)
        );
        var text =
            $"Ref,Kind,Dimns,Lower steel,Upper steel,Hoops,Cover,Grade,Durability,Moment,Shear (kN),Comments\n{rows}";

        var first = Tool.Piped(text, "check", "-");
        var line = Assert.Single(first.Output.Split('\n'), each => each.Contains("--map", StringComparison.Ordinal));
        var map = Regex.Matches(line, "\"([^\"]+)\"").SelectMany(entry => new[] { "--map", entry.Groups[1].Value });
        var second = Tool.Piped(text, ["check", "-", "--format", "json", .. map]);

        Assert.Equal(2, first.ExitCode);
        Assert.Single(Regex.Matches(first.Output, "does not say what it is"));
        Assert.DoesNotContain("Comments=", first.Output, StringComparison.Ordinal);
        Assert.Equal(0, second.ExitCode);
        Assert.Equal("B1", (string?)second.Results[0]["id"]);
        Assert.Equal(150, second.Results[0].Demand("bending"));
        Assert.Equal(120, second.Results[0].Demand("shear"));
    }

    [Fact]
    public void Check_LoadThatIsLikeNoInput_IsOfferedNoneAndNothingThatAShellWouldRun()
    {
        var run = Tool.Piped($"{Loaded},Point load `id` $(id)\n{LoadedRow},25", "check", "-", "--format", "json");

        var entry = Assert.Single(run.Json["headings_not_understood"]!);
        Assert.Null((string?)entry["likeliest"]);
        Assert.Contains("--map \"Point load id (id)=ignore\"", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Map_FromAFile_KeepsEachHeadingsUnitAndSaysWhatItIgnores()
    {
        using var folder = new TempFolder();
        var map = folder.Write("map.json", """{ "bm": "M_star", "Point load": "ignore", "Absent": "span" }""");
        var text = $"{Office.BeamHeader},V*,BM (Nm),Point load\n{Office.BeamRow},120,150000,25";

        var run = Tool.Piped(text, "check", "-", "--format", "json", "--map", map);

        Assert.Equal("pass", run.Result.Verdict());
        Assert.Equal(150, run.Result.Demand("bending"));
        Assert.Contains("Point load", run.Result.About("cautions"));
        Assert.Contains("No column took --map Absent=span", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Map_OfAHeadingWithAUnitThatIsNotKnown_IsRefusedAndNotReadInOurs()
    {
        var text = $"{Office.BeamHeader},V*,BM (kip-ft)\n{Office.BeamRow},120,150";

        var run = Tool.Piped(text, "check", "-", "--format", "json", "--map", "BM (kip-ft)=M_star");

        Assert.Contains("'kip-ft'", run.Result.Said("errors"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Moment=M_stra", "Did you mean 'M_star'?")]
    [InlineData("Moment", "HEADING=INPUT")]
    public void Map_ThatCannotBeUsed_IsRefused(string entry, string words)
    {
        var run = Tool.Piped(Clean, "check", "-", "--map", entry);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_UsersOwnMemberAndWords_HaveOurGuards()
    {
        using var pack = new UserPack().Clause(
            "prop",
            """ "check": { "id": "prop", "that": "thrust <= level * 1 kN" } """,
            "prop"
        );
        pack.Folder.Write(
            "rules/members/prop.json",
            """
            { "format": 1, "title": "Prop", "standards": ["Props"], "checks": ["prop"], "inputs": [
              { "name": "thrust", "title": "Thrust", "unit": "kN", "range": [0, 100] },
              { "name": "level", "title": "Rating", "range": [0, 100] },
              { "name": "rake", "title": "Rake", "unit": "deg", "range": [0, 90], "default": 0 }] }
            """
        );
        pack.Folder.Write(
            "rules/DRAFT/pack.json",
            """{ "format": 1, "title": "Props", "standard": "Props", "published": "2020-01-01" }"""
        );
        pack.Folder.Write("rules/words/ours.json", """{ "format": 1, "inputs": { "thrust": ["Push"] } }""");
        var checker = Checker.Load(pack.Folder.Root);
        CheckResult Read(string text) =>
            checker.Check(DesignFiles.Read(pack.Folder.Write("props.csv", text), checker).Single());

        Assert.Equal(0.5, Read("member,Push,Level\nprop,10,20").Finding("prop").Utilisation);
        AssertError(Read("Rake: 30\nid,member,thrust,level\nP1,prop,10,20"), "gives 'Rake' outside the table");
        AssertError(Read("id,member,thrust,level,rake\nP1,prop,10,20,#REF!"), "shows the error #REF!");
    }

    private static void AssertIsBeam(CheckResult result, string actions)
    {
        Assert.Empty(result.Errors);
        Assert.Empty(result.Design.Unused);
        var expected = Beam.With(actions).Check().Design.Inputs.Select(given => given.Value);
        Assert.Equal(expected, result.Design.Inputs.Select(given => given.Value));
    }
}
