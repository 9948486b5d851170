namespace CodeCheck.Sections;

/// <param name="Displaced">The force of the concrete that the bars take the place of, already left out of <paramref name="Force"/>.</param>
internal readonly record struct SteelState(double Strain, double Stress, double Displaced, double Force);

/// <summary>A section at its ultimate state. Compression is positive, and moments are about mid-depth.</summary>
internal static class StrainCompatibility
{
    private const int MostIterations = 200;

    public static (double Force, double Centroid) Concrete(Section section, double neutralAxis)
    {
        var block = section.BlockDepth(neutralAxis);
        var inFlange = Math.Min(block, section.FlangeThickness);
        var (web, overhang) = (section.Width * block, section.Overhang * inFlange);
        return (
            section.Materials.BlockStress * (web + overhang),
            ((web * block) + (overhang * inFlange)) / (2 * (web + overhang))
        );
    }

    public static SteelState Steel(Section section, BarLayer layer, double neutralAxis)
    {
        var materials = section.Materials;
        var strain = materials.CrushingStrain * (neutralAxis - layer.Depth) / neutralAxis;
        var stress = Math.Clamp(strain * materials.SteelModulus, -layer.YieldStress, layer.YieldStress);

        // In proportion to the diameter inside the block, so that capacity has no step where the block reaches a bar.
        var inside = materials.DeductBars
            ? Math.Clamp(((section.BlockDepth(neutralAxis) - layer.Depth) / layer.Diameter) + 0.5, 0, 1)
            : 0;
        var displaced = inside * layer.Area * materials.BlockStress;
        return new SteelState(strain, stress, displaced, (stress * layer.Area) - displaced);
    }

    public static (double Force, double Moment) Resultant(Section section, double neutralAxis)
    {
        var (force, centroid) = Concrete(section, neutralAxis);
        var moment = force * ((section.Depth / 2) - centroid);
        foreach (var layer in section.Layers)
        {
            var steel = Steel(section, layer, neutralAxis).Force;
            force += steel;
            moment += steel * ((section.Depth / 2) - layer.Depth);
        }

        return (force, moment);
    }

    /// <summary>The neutral axis depth at which the section carries <paramref name="axialForce"/>, or null when the solve does not converge.</summary>
    public static double? NeutralAxis(Section section, double axialForce)
    {
        double Excess(double depth) => Resultant(section, depth).Force - axialForce;

        var (low, high) = (section.Depth * 1e-12, section.Depth);
        var (atLow, atHigh) = (Excess(low), Excess(high));
        for (var i = 0; i < 10 && atHigh < 0; i++)
        {
            (low, atLow) = (high, atHigh);
            atHigh = Excess(high *= 4);
        }

        if (!(atLow <= 0 && atHigh >= 0))
        {
            return null;
        }

        // The Illinois method: it keeps the root bracketed across the kinks where bars yield.
        var tolerance = 1e-13 * (atHigh - atLow);
        var lastMoved = 0;
        for (var i = 0; i < MostIterations; i++)
        {
            var depth = Math.Clamp(((low * atHigh) - (high * atLow)) / (atHigh - atLow), low, high);
            var excess = Excess(depth);
            if (Math.Abs(excess) <= tolerance)
            {
                return depth;
            }

            if (excess < 0)
            {
                (low, atLow, atHigh, lastMoved) = (depth, excess, lastMoved < 0 ? atHigh / 2 : atHigh, -1);
            }
            else
            {
                (high, atHigh, atLow, lastMoved) = (depth, excess, lastMoved > 0 ? atLow / 2 : atLow, 1);
            }
        }

        return null;
    }
}
