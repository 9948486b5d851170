using System.Globalization;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Drainage;

/// <summary>
/// Whole designs, each a member's example with some inputs changed. An empty value takes the input away.
/// </summary>
public class DrainageRuleTests
{
    [Theory]
    [InlineData("bioretention", "lined=no", "liner", Status.Fail)]
    [InlineData("bioretention", "lined=; soil_conductivity=10", "liner", Status.Pass)]
    [InlineData("bioretention", "state=NSW", "treatment-tp", Status.Incomplete)]
    [InlineData("bioretention", "state=QLD; tp_reduction=59", "treatment-tp", Status.Fail)]
    [InlineData("bioretention", "tn_reduction=0", "treatment-tn", Status.Fail)]
    [InlineData("pipe", "fill_depth=400 mm; live_pressure=0", "pipe-class", Status.Incomplete)]
    [InlineData("pipe", "fill_depth=401 mm", "pipe-class", Status.Pass)]
    [InlineData("pipe", "live_pressure=", "pipe-class", Status.Incomplete)]
    [InlineData("tank", "return_period=2", "scope", Status.Fail)]
    [InlineData("tank", "height=10.5", "scope", Status.Fail)]
    [InlineData("tank", "wind_region=D", "overturning", Status.Fail)]
    [InlineData("tank", "wind_region=D; anchored=yes", "overturning", Status.NotApplicable)]
    [InlineData("tank", "wind_region=A0; terrain_category=", "overturning", Status.Pass)]
    [InlineData("tank", "terrain_category=", "overturning", Status.Incomplete)]
    [InlineData("tank", "allowable_stress=", "hoop-stress", Status.NotApplicable)]
    [InlineData("buried-structure", "fill_depth=0", "pressure", Status.Fail)]
    [InlineData("buried-structure", "friction_angle=", "pressure", Status.Pass)]
    [InlineData("buried-structure", "top_layer_depth=0.3", "pressure", Status.Incomplete)]
    [InlineData("buried-structure", "top_layer_weight=23", "pressure", Status.Incomplete)]
    [InlineData("pump", "pipe_diameter=25", "head", Status.Fail)]
    [InlineData("pump", "roughness=", "head", Status.Incomplete)]
    public void Check_EdgeCase_GivesTheStatus(string member, string changes, string check, Status expected)
    {
        var result = Changed(member, changes).Check();

        Assert.Empty(result.Errors);
        Assert.Equal(expected, result.Finding(check).Status);
    }

    [Theory]
    [InlineData("2011", "wind_region=B2; return_period=500; terrain_category=1; height=4", 58.14)]
    [InlineData("2021", "wind_region=B; return_period=500; terrain_category=1; height=4", 59.25)]
    [InlineData("2011", "wind_region=D; return_period=25; terrain_category=2", 48.23)]
    [InlineData("2021", "wind_region=D; return_period=25; terrain_category=2", 50.64)]
    [InlineData("2021", "wind_region=A0; return_period=500; terrain_category=4; Mt=1.2; Ms=0.9", 44.23)]
    [InlineData("2021", "return_period=5; terrain_category=4", 30)]
    public void Check_Tank_GivesTheEditionsSiteSpeed(string edition, string changes, double speed) =>
        Samples.AssertClose(speed, Changed("tank", changes).Check(edition).Value("V_site"), 0.001);

    [Theory]
    [InlineData("fill_depth=0.1", 592.59, 1480.0)]
    [InlineData("fill_depth=3", 16.382, 104.44)]
    [InlineData("fill_depth=3; vehicle=A160", 7.3595, 86.572)]
    [InlineData("fill_depth=3; vehicle=W80; top_layer_depth=0.5; top_layer_weight=24", 5.5864, 85.461)]
    [InlineData("fill_depth=1; spread=1:1", 21.818, 56.727)]
    public void Check_BuriedStructure_GivesThePressures(string changes, double traffic, double vertical)
    {
        var result = Changed("buried-structure", changes).Check();

        Samples.AssertClose(traffic, result.Value("p_traffic"), 0.001);
        Samples.AssertClose(vertical, result.Value("p_vertical"), 0.001);
    }

    [Theory]
    [InlineData("bioretention", "runoff_coefficient=0.9", "Fy C10 is 1.08")]
    [InlineData("bioretention", "lined=no", "needs a liner")]
    [InlineData("tank", "wind_region=A0", "terrain category 2")]
    public void Check_DesignWorthARemark_IsNotedWhereTheExampleIsNot(string member, string changes, string expected)
    {
        Assert.Empty(Samples.Of(member).Check().Notes);
        Assert.Contains(Changed(member, changes).Check().Notes, note =>
            note.Text.Contains(expected, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("bioretention", "major_intensity=80", "major_intensity", "swapped")]
    [InlineData("bioretention", "minor_intensity=7; major_intensity=15", "major_intensity", "not depths")]
    [InlineData("bioretention", "catchment_area=0.003", "catchment_area", "hectares")]
    [InlineData("bioretention", "underdrain_head=1.5", "underdrain_head", "over twice")]
    [InlineData("bioretention", "underdrain_slope=0.2", "underdrain_slope", "1 in 20")]
    [InlineData("bioretention", "filter_conductivity=2.4", "filter_conductivity", "hardly drains")]
    [InlineData("pipe", "friction_angle=20; fill_depth=4", "K_mu", "may be clay")]
    [InlineData("pipe", "K_mu=0.33", "K_mu", "0.33 is more than any fill")]
    [InlineData("pipe", "friction_angle=50", "friction_angle", "soil report")]
    [InlineData("pipe", "embankment_coefficient=0.6", "embankment_coefficient", "rigid pipe")]
    [InlineData("pipe", "outside_diameter=610", "outside_diameter", "bore")]
    [InlineData("tank", "volume=1000", "volume", "is given as 1000 L")]
    [InlineData("tank", "wind_region=D; tank_mass=10600", "tank_mass", "when full")]
    [InlineData("tank", "return_period=25; tank_mass=250", "return_period", "design life")]
    [InlineData("tank", "shape_factor=0.3", "shape_factor", "drag")]
    [InlineData("tank", "shielding_multiplier=0.5", "shielding_multiplier", "less than buildings")]
    [InlineData("tank", "wall_thickness=200; allowable_stress=0.12", "wall_thickness", "inside face")]
    [InlineData("buried-structure", "friction_angle=50", "friction_angle", "soil report")]
    [InlineData("pump", "flow=0.02", "flow", "L/s")]
    [InlineData("pump", "roughness=2; pump_head=11", "roughness", "reads low")]
    [InlineData("pump", "loss_coefficient=0; pump_head=6.1", "loss_coefficient", "outlet")]
    public void Check_DesignThatPassesOnASuspectInput_IsIncompleteWithADoubt(
        string member,
        string changes,
        string about,
        string words
    )
    {
        var result = Changed(member, changes).Check();

        var doubt = Assert.Single(result.Doubts);
        Assert.Equal(about, doubt.About);
        Assert.Contains(words, doubt.Message);
        Assert.Empty(result.ChecksThat(Status.Fail));
        Assert.Equal(Verdict.Incomplete, result.Verdict);
    }

    [Theory]
    [InlineData("bioretention", "weir_blockage=0", "weir_blockage", "kept clear")]
    [InlineData("bioretention", "weir_head=0.4", "weir_head", "Freeboard")]
    [InlineData("pipe", "live_pressure=0", "live_pressure", "road traffic")]
    [InlineData("pipe", "soil_weight=10", "soil_weight", "lighter")]
    [InlineData("pipe", "K_mu=0.13", "friction_angle", "not used")]
    [InlineData("tank", "wind_region=B; tank_mass=900", "wind_region", "read as B2")]
    [InlineData("tank", "wind_region=A0", "terrain_category", "not used")]
    [InlineData("tank", "wind_region=D; anchored=yes", "anchored", "relies on its anchors")]
    [InlineData("tank", "wind_region=; return_period=; anchored=yes", "anchored", "not worked out")]
    [InlineData("tank", "allowable_stress=; wall_thickness=", "hoop-stress", "Left out")]
    [InlineData("tank", "return_period=25", "return_period", "also stands")]
    [InlineData("buried-structure", "spread=1:1", "spread", "far less")]
    [InlineData("buried-structure", "vehicle=W80", "vehicle", "Only W80")]
    [InlineData("buried-structure", "friction_angle=; soil_weight=10", "soil_weight", "lighter")]
    [InlineData("pump", "flow=0.1", "flow", "turbulent flow")]
    [InlineData("pump", "roughness=1; pump_head=12", "roughness", "reads low")]
    public void Check_DesignThatReliesOnSomething_PassesWithACaution(
        string member,
        string changes,
        string about,
        string words
    )
    {
        var result = Changed(member, changes).Check();

        Assert.Contains(result.Cautions, caution => caution.About == about && caution.Message.Contains(words));
        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    [Theory]
    [InlineData("bioretention", "basin-2", "soil_conductivity cleanout_interval")]
    [InlineData("pipe", "pipe-750", "")]
    [InlineData("tank", "tank-8000", "topographic_multiplier")]
    [InlineData("buried-structure", "arch-crown-W80", "")]
    [InlineData("pump", "pump", "")]
    public void Check_Examples_HaveNoDoubtAndTheStarterFewCautions(string member, string id, string about)
    {
        var starter = Samples.Of(member).Check();

        Assert.Empty(starter.Doubts);
        Assert.Equal(about, string.Join(' ', starter.Cautions.Select(caution => caution.About)));
        Assert.Empty(Samples.From("drainage.json", id).Check().Doubts);
    }

    [Theory]
    [InlineData("0.11", Verdict.Fail)]
    [InlineData("0.16", Verdict.Pass)]
    public void Check_ClayTrenchWithKMu_IsSettled(string friction, Verdict expected)
    {
        var result = Changed("pipe", $"friction_angle=20; fill_depth=4; K_mu={friction}").Check();

        Assert.Empty(result.Doubts);
        Assert.Equal(expected, result.Verdict);
    }

    [Fact]
    public void Check_KMuUnderAnOlderCopyOfTheTrenchClause_IsADoubt()
    {
        const string Steps = """
            "let": [
              { "name": "K_mu", "is": "tan(friction_angle) / 3" },
              { "name": "Wg_trench", "is": "soil_weight * trench_width^2 / (10 * K_mu)", "unit": "kN/m" }
            ]
            """;
        using var pack = new UserPack(extends: "ASNZS3725-2007").Clause("trench-load", Steps, "pipe");
        var design = Tool.Run("new", "pipe", "--format", "json").Json;
        design["K_mu"] = 0.11;
        design["edition"] = "DRAFT";

        var run = Tool.Piped(design.ToString(), "check", "-", "--rules", pack.Folder.Root, "--format", "json");

        Assert.Equal("incomplete", (string?)run.Result["verdict"]);
        Assert.Contains(run.Result["doubts"]!, doubt => (string?)doubt["about"] == "K_mu");
    }

    [Theory]
    [InlineData("bioretention", "tss_reduction", "0.88")]
    [InlineData("bioretention", "gross_reduction", "1")]
    [InlineData("bioretention", "weir_blockage", "50")]
    [InlineData("bioretention", "underdrain_slope", "0.5")]
    [InlineData("bioretention", "catchment_area", "3000")]
    [InlineData("bioretention", "minor_return_period", "25")]
    [InlineData("pipe", "fill_depth", "1500")]
    [InlineData("pipe", "outside_diameter", "600")]
    [InlineData("pipe", "nominal_diameter", "1350")]
    [InlineData("tank", "volume", "10")]
    [InlineData("tank", "terrain_category", "2.5")]
    [InlineData("buried-structure", "top_layer_depth", "1.3")]
    [InlineData("pump", "pipe_diameter", "0.04")]
    public void Check_SlipOfUnitOrImpossibleInput_IsAnErrorThatNamesIt(string member, string input, string text) =>
        Assert.Equal(input, Assert.Single(Samples.Of(member).Set(input, text).Check().Errors).Input);

    [Theory]
    [InlineData("bioretention")]
    [InlineData("pipe")]
    [InlineData("tank")]
    [InlineData("buried-structure")]
    [InlineData("pump")]
    public void Check_InputsAtTheEndsOfTheirRanges_BreaksNoFormula(string member)
    {
        var inputs = Samples.Checker.Rulebook.Member(member).Inputs;
        var random = new Random(1);

        // A design that a requirement refuses has no run.
        var runs = Enumerable
            .Range(0, 300)
            .Select(_ =>
                inputs.Aggregate(Samples.Of(member), (design, input) =>
                    random.Next(3) == 0 ? design : design.Set(input.Name, Extreme(input, random.Next()))
                )
            )
            .Select(design => design.Check().Run)
            .OfType<Run>()
            .ToList();

        Assert.InRange(runs.Count, 100, 300);
        Assert.Empty(runs.SelectMany(run => run.Breakages));
    }

    private static string Extreme(InputSpec input, int pick)
    {
        IReadOnlyList<string> texts =
            input.Kind == Kind.YesNo ? ["yes", "no"]
            : input.Choices.Count > 0 ? input.Choices
            :
            [
                input.Least.ToString(CultureInfo.InvariantCulture),
                input.Greatest.ToString(CultureInfo.InvariantCulture),
            ];
        return texts[pick % texts.Count];
    }

    private static Design Changed(string member, string changes) =>
        changes
            .Split(';', StringSplitOptions.TrimEntries)
            .Select(change => change.Split('='))
            .Aggregate(Samples.Of(member), (design, change) => design.Set(change[0], change[1]));
}
