using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Members;

public class MemberTests
{
    [Theory]
    [InlineData("basics-3.8", 0.01, "dn=133 Mu=302")]
    [InlineData("basics-5.2", 0.01, "Mu=306 Nub=2939 Mub=826 Nu_decompression=6108 Mu_decompression=672")]
    [InlineData("concreteproperties-docs", 0.003, "Mu=414.19 phi_b=0.85 phi_c=0.762 phi_Mu=551.98")]
    [InlineData("C-80-shear", 0.01, "dv=57.6 eps_x=0.00075")]
    public void Check_PublishedExample_GivesItsPrintedFigures(string id, double tolerance, string figures)
    {
        var result = Samples.From("members.json", id).Check();

        Samples.AssertFigures(figures, result, tolerance);
    }

    [Theory]
    [InlineData(60, Status.NotApplicable)]
    [InlineData(370, Status.Fail)]
    public void Check_SecondLayer_LiftsTheDuctilityLimitOnlyInCompression(double depth, Status expected) =>
        Assert.Equal(
            expected,
            Samples
                .BeamByRole()
                .Set("bars", "4N32")
                .Set("effective_depth", 430)
                .Set("M_star", 400)
                .Set("top_bars", "2N24")
                .Set("top_depth", depth)
                .Check()
                .Finding("ductility")
                .Status
        );

    [Fact]
    public void Check_SecondLayerInTension_DoesNotCutTheLongTermDeflection() =>
        Assert.Equal(2, Samples.BeamByRole().Set("top_bars", "4N20").Set("top_depth", 400).Check().Value("kcs"));

    [Fact]
    public void Check_ColumnWithARatioForEachAxis_UsesEach()
    {
        var result = Samples
            .Of("column")
            .Set("M_star_y", 60)
            .Set("moment_ratio", 0.9)
            .Set("moment_ratio_y", -0.5)
            .Check();

        Assert.Equal((0.9, -0.5), (result.Value("end_ratio"), result.Value("end_ratio_y")));
    }

    [Fact]
    public void Check_TBeamOfWarnerFosterAndKilpatrick_GivesItsPrintedFigures()
    {
        var result = new Design("beam")
            .Set("flange_width", 1100)
            .Set("flange_thickness", 120)
            .Set("width", 400)
            .Set("depth", 726)
            .Set("bars", "8N32")
            .Set("bar_area", 800)
            .Set("effective_depth", 650)
            .Set("fc", 25)
            .Check("2009");

        Samples.AssertClose(196, result.Value("dn"), 0.01);
        Samples.AssertClose(1860, result.Value("Mu"), 0.01);
    }

    [Fact]
    public void Check_PublishedSlenderColumn_GivesItsBucklingLoadAndMagnifier()
    {
        var result = Samples
            .From("members.json", "basics-5.2")
            .Set("effective_length", 6340)
            .Set("live_dead_ratio", 3.0 / 7)
            .Set("N_star", 2000)
            .Set("M_star", 200)
            .Set("moment_ratio", -0.75)
            .Check();

        // The book takes φMub as 485 kNm, and Nc is in proportion to that.
        Samples.AssertClose(6706, result.Value("Nc") * 485 / (0.6 * result.Value("Mub")), 0.001);
        Samples.AssertClose(1.28, result.Value("delta"), 0.01);
    }

    [Theory]
    // The floor governs: 0.058 × 500 × db.
    [InlineData(10, 150, 32, 290)]
    [InlineData(16, 180, 50, 464)]
    // The cover of 45 sets k3 = 0.9089: 0.5 × 0.9089 × 500 × 28 / (1.04 √32).
    [InlineData(28, 180, 32, 1081.5)]
    // Half the clear gap of 76 sets k3 = 0.9125: 0.5 × 0.9125 × 500 × 24 / (1.08 √25).
    [InlineData(24, 100, 25, 1013.9)]
    public void Check_DevelopmentLength_IsTheGreaterOfTheFormulaAndItsFloor(
        int diameter,
        int centres,
        double fc,
        double length
    )
    {
        var result = new Design("slab")
            .Set("width", 1000)
            .Set("depth", 280)
            .Set("effective_depth", 235 - (diameter / 2.0))
            .Set("bars", $"N{diameter}@{centres}")
            .Set("fc", fc)
            .Check("2018");

        Samples.AssertClose(length, result.Value("development_length"), 0.002);
    }

    [Fact]
    public void Check_ThinLongColumn_FailsAboutItsWeakAxisOnly() => Assert.All(Samples.ConcreteEditions, edition =>
        {
            var result = new Design("column")
                .Set("width", 200)
                .Set("depth", 600)
                .Set("bars", "6N20")
                .Set("bars_across", 2)
                .Set("edge_distance", 50)
                .Set("fc", 40)
                .Set("N_star", 1500)
                .Set("M_star", 50)
                .Set("effective_length", "5 m")
                .Set("fitments", "N10@200")
                .Set("exposure", "A1")
                .Check(edition);

            Assert.Equal(["bending-y"], result.ChecksThat(Status.Fail));
        });

    [Theory]
    [InlineData("beam", "M_star", "bending")]
    [InlineData("beam", "V_star", "shear")]
    [InlineData("slab", "M_service", "crack-control")]
    [InlineData("slab", "M_service_full", "service-stress")]
    [InlineData("column", "M_star", "bending")]
    [InlineData("column", "M_star_y", "bending-y")]
    [InlineData("column", "V_star", "shear")]
    [InlineData("column", "N_star", "axial")]
    public void Check_GreatActionOfEitherSign_Fails(string member, string action, string check) =>
        Assert.All(Samples.ConcreteEditions, edition =>
        {
            var design = member == "slab" ? Samples.Of(member).Set("top_bars", "N12@150") : Samples.Of(member);

            Assert.Equal(Status.Fail, design.Set(action, 9000).Check(edition).Finding(check).Status);
            Assert.Equal(Status.Fail, design.Set(action, -9000).Check(edition).Finding(check).Status);
        });

    [Fact]
    public void Check_BeamWithLoads_AddsSelfWeightAndTakesTheWorseCombination()
    {
        // Self-weight is 24 × 0.3 × 0.5 = 3.6 kN/m.
        Samples.AssertClose(((1.2 * 18.6) + (1.5 * 10)) * 25 / 8, Samples.Of("beam").Check().Value("M_star"), 1e-9);
        Samples.AssertClose(
            1.35 * 18.6 * 25 / 2,
            Samples.Of("beam").Set("live_load", 1).Set("support", "cantilever").Check().Value("M_star"),
            1e-9
        );
    }

    [Fact]
    public void Check_FlangeInTension_AddsNoStrength()
    {
        var flanged = Samples.BeamByRole().Set("flange_width", 1200).Set("flange_thickness", 120);
        var plain = Samples.BeamByRole().Check().Value("Mu");

        Assert.True(flanged.Set("M_star", 100).Check().Value("Mu") > 1.04 * plain);
        Samples.AssertClose(plain, flanged.Set("M_star", -100).Check().Value("Mu"), 1e-9);
    }

    [Theory]
    [InlineData("fitments", "bar-restraint fitment-size fitment-spacing")]
    [InlineData("effective_length", "slenderness")]
    public void Check_ColumnWithoutAnInput_IsIncompleteOnlyInItsChecks(string input, string checks) =>
        Assert.Equal(checks.Split(' '), Samples.Of("column").Without(input).Check().ChecksThat(Status.Incomplete));

    [Fact]
    public void Check_Column_HoldsItsCurveFromPureTensionToTheSquashLoad()
    {
        var result = Tool.Run("check", Repository.Example("members.json"), "--format", "json")
            .Results.Single(design => (string?)design["id"] == "basics-5.2");

        var forces = result["curves"]!["interaction_curve"]!["force"]!.Select(force => (double)force).ToList();

        Assert.Equal(forces.Order(), forces);
        Samples.AssertClose(-2400 * 0.5, forces[0], 1e-9);
        Samples.AssertClose(9278.4, forces[^1], 1e-9);
    }
}
