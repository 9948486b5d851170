using CodeCheck.Sections;

namespace CodeCheck.Formulas;

/// <summary>The lines of working that show how a section was solved.</summary>
internal static class SectionNotes
{
    private static readonly Unit Kilonewtons = Unit.UsualFor(Dimension.OfForce);

    /// <summary>A line for the concrete, then one for each layer of bars from the compression face down.</summary>
    public static IEnumerable<string> Forces(Section section, double neutralAxis, bool withLeverArms)
    {
        var (force, centroid) = StrainCompatibility.Concrete(section, neutralAxis);
        yield return $"Concrete: {Numbers.Show(section.Materials.BlockStress)} MPa "
            + $"over a depth of {Numbers.Show(section.BlockDepth(neutralAxis))} mm "
            + $"gives {Kilonewtons.Show(force)}{LeverArm(centroid)}";

        foreach (var layer in section.Layers.OrderBy(layer => layer.Depth))
        {
            yield return Steel(layer, StrainCompatibility.Steel(section, layer, neutralAxis)) + LeverArm(layer.Depth);
        }

        string LeverArm(double depth) =>
            withLeverArms ? $", lever arm {Numbers.Show((section.Depth / 2) - depth)} mm about mid-depth" : "";
    }

    public static string Cracked(CrackedSection cracked, double modularRatio, double steelArea, double steelDepth) =>
        $"Cracked elastic section: {Numbers.Show(modularRatio)} × {Numbers.Show(steelArea)} mm2 of steel "
        + $"at {Numbers.Show(steelDepth)} mm balances the concrete above {Numbers.Show(cracked.NeutralAxis)} mm; "
        + $"second moment about that axis {Numbers.Show(cracked.Inertia)} mm4";

    private static string Steel(BarLayer layer, SteelState state)
    {
        var yields = Math.Abs(state.Stress) >= layer.YieldStress ? "yields" : "does not yield";
        var deducted =
            state.Displaced > 0 ? $" after {Kilonewtons.Show(state.Displaced)} for the concrete displaced" : "";
        return $"Steel, {Numbers.Show(layer.Area)} mm2 at {Numbers.Show(layer.Depth)} mm: "
            + $"strain {Numbers.Show(state.Strain)}, {Numbers.Show(state.Stress)} MPa ({yields}), "
            + $"gives {Kilonewtons.Show(state.Force)}{deducted}";
    }
}
