using CodeCheck.Sections;

namespace CodeCheck.Tests.Members;

public class InteractionCurveTests
{
    // 1000 mm2 of 500 MPa steel, 450 down a section of 300 by 500, under a block of 30 MPa and 0.8 dn.
    private static readonly InteractionCurve Curve = InteractionCurve.Of(
        new Section(300, 500, new Materials(30, 0.8, 0.003, 200_000, false))
        {
            Layers = [new BarLayer(1000, 450, 20, 500)],
        },
        lastNeutralAxis: 450,
        squashLoad: 5e6
    );

    [Theory]
    [InlineData("pure tension, 200 below mid-depth", 100, -500)]
    [InlineData("pure bending, with a block of 55.56", 211.11, 0)]
    [InlineData("a neutral axis at 225", 359.2, 1120)]
    [InlineData("first yield, at 245.45", 368.31, 1267.27)]
    [InlineData("decompression", 226.8, 3240)]
    [InlineData("the squash load", 0, 5000)]
    public void Points_OfASinglyReinforcedSection_IncludeThoseWorkedApart(string name, double moment, double force) =>
        Assert.True(
            Curve.Points.Any(point =>
                Math.Abs((point.Moment / 1e6) - moment) < 0.01 && Math.Abs((point.Force / 1e3) - force) < 0.01
            ),
            name
        );

    [Fact]
    public void Points_FromTensionToSquashing_RiseInForce() =>
        Assert.Equal(Curve.Points.Select(point => point.Force).Order(), Curve.Points.Select(point => point.Force));

    [Fact]
    public void Factored_AtEachEnd_ScalesMomentAndForceAlike()
    {
        var design = Curve.Factored([(0, 0.8), (1e6, 0.6)]).Points;

        Assert.Equal((80e6, -400e3), design[0]);
        Assert.Equal((0, 3e6), design[^1]);
    }
}
