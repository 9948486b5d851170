using System.Globalization;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Drainage;

/// <summary>Whole designs, each a member's example with some inputs changed. An empty value takes the input away.</summary>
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
    [InlineData("tank", "wind_region=B", "read as B2")]
    [InlineData("tank", "wind_region=A0", "terrain category 2")]
    [InlineData("tank", "wind_region=D; anchored=yes", "relies on its anchors")]
    [InlineData("tank", "volume=1000", "is given as 1000 L")]
    [InlineData("buried-structure", "spread=1:1", "far less")]
    [InlineData("pump", "flow=0.1", "turbulent flow")]
    [InlineData("pump", "roughness=1", "reads low")]
    public void Check_DoubtfulDesign_IsNotedWhereTheExampleIsNot(string member, string changes, string expected)
    {
        Assert.Empty(Samples.Of(member).Check().Notes);
        Assert.Contains(Changed(member, changes).Check().Notes, note =>
            note.Text.Contains(expected, StringComparison.Ordinal)
        );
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
