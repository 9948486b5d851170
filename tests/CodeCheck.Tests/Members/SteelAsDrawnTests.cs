using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Members;

/// <summary>The example beam is 300 by 500, with N10 fitments under 30 of cover. Figures are worked by hand.</summary>
public class SteelAsDrawnTests
{
    private const string NoLoads = "span=; dead_load=; live_load=; support=; V_star=80";

    [Theory]
    [InlineData("beam", "bottom_bars=2N24+2N20", "Ast=1533.1 db=24 d=448")]
    [InlineData("beam", "bottom_bars=2N20+2Y20", "Ast=1256.6 fsy=400")]
    [InlineData("beam", "bottom_bars=3S16", "Ast=603.19 fsy=230")]
    [InlineData("beam", "bottom_bars=2C24", "fsy=410")]
    [InlineData("beam", "bottom_bars=3-L11TM", "Ast=269.7 db=10.7 phi_b=0.65")]
    [InlineData("beam", "bottom_bars=3N20; bottom_bars_2=2N20", "Ast=1570.8 d_o=450 d=429.2 cover=30 bar_centres=100")]
    [InlineData("beam", "bottom_bars_2=2N20; layer_gap=40; cover=; effective_depth=420", "d=420 d_o=440 cover=40")]
    [InlineData("beam", "bottom_bars=1240 mm2; effective_depth=440; fsy=410", "Ast=1240 fsy=410")]
    [InlineData("beam", "width=; depth=; size=0.35 x 0.6 m", "b=350 D=600 d=550")]
    [InlineData("beam", "width=; depth=; size=600D x 350W", "b=350 D=600")]
    [InlineData("beam", "fitments=N12@200 (4 legs)", "Asv=452.39")]
    [InlineData("beam", "fitments=3R10-150; fitment_fsy=230", "Asv=235.62 q_sv=361.28")]
    [InlineData("beam", $"{NoLoads}; M_star=-20", "Ast=226.19 d=454 A_top=1256.6 dsc=50")]
    [InlineData("beam", $"{NoLoads}; M_star=-20; cover=; effective_depth=440", "d=440 cover=40")]
    [InlineData("beam", $"{NoLoads}; M_star=-20; top_depth=70", "d=430")]
    [InlineData("beam", "flange_width=3000; flange_thickness=100", "b_ef=1300 bf=1300 G=25.08")]
    [InlineData("beam", "flange_width=3000; flange_thickness=100; flange=L", "b_ef=800")]
    [InlineData("slab", "width=; bottom_bars=SL82", "b=1000 Ast=227 db=7.6 bar_centres=200")]
    [InlineData("slab", "bottom_bars=F72", "Ast=198 fsy=450 phi_b=0.65")]
    [InlineData("slab", "bottom_bars=W8@100", "Ast=502.65 fsy=450")]
    [InlineData("slab", "bottom_bars=N12 at 200 cts + N16@200 crs", "Ast=1570.8 bar_centres=100")]
    [InlineData("slab", "width=2000; dead_load=1 kPa; live_load=3 kPa", "G=11.6 w_star=22.92")]
    [InlineData("slab", $"{NoLoads}; width=500; M_star=20 kNm/m; V_star=30 kN/m", "M_star=10 V_star=15")]
    [InlineData("column", "cover=35", "d=443 d_y=343")]
    public void Check_SteelAsDrawingsGiveIt_HasItsAreaAndPlace(string member, string changes, string figures)
    {
        var result = Samples.Of(member).With(changes).Check();

        Assert.Empty(result.Errors);
        Samples.AssertFigures(figures, result, 0.0005);
    }

    [Theory]
    [InlineData("beam", "bars=4N20", "both by face and by role")]
    [InlineData("beam", "bottom_bars=4Q20", "'Q' is not a grade")]
    [InlineData("beam", "bottom_bars=SL83", "SL82, SL92")]
    [InlineData("beam", "bottom_bars=L11TM", "how many wires")]
    [InlineData("beam", "bottom_bars=2N20+N12@200", "mixes counted bars")]
    [InlineData("beam", "bottom_bars=1240", "does not describe bars")]
    [InlineData("beam", "bottom_bars=2N24+2N20; bar_area=450", "not bars of one size")]
    [InlineData("beam", "fitments=2 legs R10-150; fitment_legs=4", "fitment_legs is 4")]
    [InlineData("beam", "fitments=2 legs 2R10-150", "does not describe bars")]
    [InlineData("beam", "size=300x600", "does not agree with the depth")]
    [InlineData("beam", "width=; depth=; size=600", "is not a size")]
    [InlineData("beam", "dead_load=5 kPa", "wrong kind of unit")]
    [InlineData("column", "bars=3600 mm2", "does not say where the bars lie")]
    public void Check_SteelThatCannotBeRead_IsRefusedWithTheReason(string member, string changes, string words) =>
        Assert.Contains(words, Assert.Single(Samples.Of(member).With(changes).Check().Errors).Message);

    [Fact]
    public void Check_AnArea_ChecksStrengthAndLeavesWhatNeedsADiameter()
    {
        var result = Samples.BeamByRole().Set("bars", "1257 mm2").Check();

        Samples.AssertClose(Samples.BeamByRole().Check().Value("phi_Mu"), result.Value("phi_Mu"), 0.001);
        Assert.Equal(["fsy"], result.Doubts.Subjects());
        Assert.Superset(
            new HashSet<string> { "bar-fit", "cover", "crack-control" },
            result.ChecksThat(Status.Incomplete).ToHashSet()
        );
    }

    [Theory]
    [InlineData("Ast,Size", "1240,300x500", 1240, "")]
    [InlineData("Ast,Size,bars,width,depth", "999,111x222,4N20,300,500", 1256.6, "Ast Size")]
    public void Read_AstAndSizeColumns_GiveWayToTheInputsOwn(string headings, string cells, double area, string unused)
    {
        var csv = $"member,effective_depth,fc,M_star,{headings}\nbeam,440,32,100,{cells}\n";

        var result = Tool.Piped(csv, "check", "-", "--format", "json").Result;

        Samples.AssertClose(area, (double)result["values"]!["Ast"]!["value"]!, 0.0005);
        Assert.Equal(500, (double?)result["values"]!["D"]!["value"]);
        Assert.Equal(unused, string.Join(' ', result["unused"]!.Select(column => column.Path.Split('.')[^1])));
    }

    [Fact]
    public void Check_AUsersOwnGradeAndMesh_AreReadFromTheirTables()
    {
        using var pack = new UserPack()
            .Table("older_bar_grades", "grade,fsy (MPa),ductility,surface\nE,300,N,deformed\n")
            .Table("older_meshes", "name,grade,diameter (mm),spacing (mm),area (mm2)\nXM9,E,9,100,60\n");

        var values = pack.Check("bars: 'XM9'").Result["values"]!;

        Assert.Equal(300, (double?)values["fsy"]!["value"]);
        Assert.Equal(120, (double)values["Ast"]!["value"]!, 6);
    }

    [Fact]
    public void Check_MomentsOfBothSigns_GiveEachCheckItsWorseFace()
    {
        var both = Samples.Of("beam").With($"{NoLoads}; M_star_sagging=200; M_star_hogging=30").Check();
        var sagging = Samples.Of("beam").With($"{NoLoads}; M_star=200").Check();
        var hogging = Samples.Of("beam").With($"{NoLoads}; M_star=-30").Check();

        Assert.Equal(
            ("sagging", sagging.Finding("bending").Utilisation),
            (both.Finding("bending").Case, both.Finding("bending").Utilisation)
        );
        Assert.Equal(
            ("hogging", hogging.Finding("minimum-strength").Utilisation),
            (both.Finding("minimum-strength").Case, both.Finding("minimum-strength").Utilisation)
        );
        Assert.Equal(both.Governing!.Case, both.Case);
    }

    [Theory]
    [InlineData(4, Status.Pass)]
    [InlineData(5, Status.Incomplete)]
    public void Check_AHoggingMomentWithNoTopBars_CountsAsZeroOnlyUnderTwoPercent(double moment, Status bending)
    {
        // The bottom bars carry 220 kNm.
        var design = Samples.Of("beam").With($"{NoLoads}; top_bars=; M_star_sagging=100").Set("M_star_hogging", moment);

        Assert.Equal(bending, design.Check().Finding("bending").Status);
    }

    [Fact]
    public void Check_AGivenMomentAgainstTheLoads_ChecksBothFaces()
    {
        var result = Samples.Of("beam").With("M_star=-60").Check();

        Assert.Equal(("hogging", Status.Fail), (result.Finding("bending").Case, result.Finding("bending").Status));
        Assert.Equal(Samples.Of("beam").Check().Finding("deflection").Demand, result.Finding("deflection").Demand);
    }

    [Theory]
    [InlineData("2001", "crack-control=9.4.1 bar-spacing=9.4.1 minimum-strength=9.1.1")]
    [InlineData("2009", "crack-control=9.4.1 service-stress=9.4.1 minimum-strength=9.1.1")]
    [InlineData("2018", "crack-control=9.5.2.1 bar-spacing=9.5.1 minimum-strength=9.1.1")]
    public void Check_ASlab_CitesTheClausesForSlabs(string edition, string clauses) =>
        Assert.All(clauses.Split(' ').Select(pair => pair.Split('=')), pair =>
        {
            Assert.Equal(pair[1], Samples.Of("slab").Check(edition).Finding(pair[0]).Clause);
            Assert.StartsWith("8.", Samples.Of("beam").Check(edition).Finding(pair[0]).Clause);
        });

    [Fact]
    public void Check_CrackWidthInABeam_TakesTheCoverToTheBar()
    {
        var result = Samples.Of("beam").Check("2018-A1");

        // 3.4 × 40 + 0.12 × 20 / (1256.6 / (300 × 122.4))
        Samples.AssertClose(206.1, result.Value("sr_max"), 0.001);
    }
}
