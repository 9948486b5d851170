using CodeCheck.Studies;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

/// <summary>Claims as other people's sheets name them, and the shortcuts in their loads.</summary>
public class ClaimNameTests
{
    // G = 20 + 24 × 0.3 × 0.6 = 24.32 kN/m, and w* = 1.2 × 24.32 + 1.5 × 12 = 47.18 kN/m.
    private const string Beam =
        "size=300x600; fc=32; exposure=A2; cover=30; bottom_bars=4N24; fitments=2 legs N10-200; "
        + "span=6000; dead_load=20; live_load=12";

    private static readonly AuditStudy Study = new(Samples.Checker);

    [Theory]
    [InlineData("M*", 212.3)]
    [InlineData("V*", 141.6)]
    [InlineData("w*", 47.18)]
    [InlineData("Design moment", 212.3)]
    public void Audit_AnActionThatTheLoadsGive_IsHeldAgainstOurValue(string name, double ours)
    {
        var claim = ClaimOn(new Design("beam").With(Beam), name, 20);

        Assert.True(claim.IsUnsafeSlip);
        Samples.AssertClose(ours, claim.Value!.Value, 0.001);
    }

    [Theory]
    [InlineData("φMu", "phi_Mu")]
    [InlineData("φM_u", "phi_Mu")]
    [InlineData("ϕMu", "phi_Mu")]
    [InlineData("φVu", "phi_Vu")]
    [InlineData("φVuc", "phi_Vuc")]
    [InlineData("½φVuc", "half_phi_Vuc")]
    [InlineData("Mu", "Mu")]
    public void Audit_ASheetsSymbol_NamesItsValue(string symbol, string name) =>
        Assert.Equal(name, ClaimOn(new Design("beam").With(Beam).With("edition=2009"), symbol, 100).Name);

    // 1.2 × (24.32 + 12), and 1.2 × 20 + 1.5 × 12.
    [Theory]
    [InlineData(43.58, "one load factor of 1.2 throughout")]
    [InlineData(42.0, "the self-weight left out")]
    public void Audit_AShortcutInTheLoad_IsNamed(double load, string words) =>
        Assert.Contains(words, Assert.Single(ClaimOn(new Design("beam").With(Beam), "w_star", load).Explanations).Text);

    // (1 − sin 30°) / (1 + sin 30°)
    [Fact]
    public void Audit_AnUnfactoredFrictionAngle_IsNamed()
    {
        var wall = Samples.From("wall.json", "W1").With("friction_angle=30; soil_class=in-situ");

        Assert.Contains("the friction angle not factored", ClaimOn(wall, "Ka", 0.333).Message);
    }

    private static Claim ClaimOn(Design design, string name, double figure) =>
        Assert.Single(Study.Run(design.Set("claimed." + name, figure)).Claims);
}
