namespace CodeCheck.Sections;

/// <summary>
/// Moment against axial force, from pure tension to the squash load. It is for plotting: no capacity is read off it.
/// </summary>
internal sealed class InteractionCurve(Func<IEnumerable<(double Moment, double Force)>> plot)
{
    private const int Steps = 40;

    private readonly Lazy<List<(double Moment, double Force)>> points = new(() =>
        [.. plot().Where(point => double.IsFinite(point.Moment + point.Force))]
    );

    public IReadOnlyList<(double Moment, double Force)> Points => points.Value;

    /// <summary>
    /// Follows strain compatibility as far as <paramref name="lastNeutralAxis"/>, then runs straight to the squash
    /// load.
    /// </summary>
    public static InteractionCurve Of(Section section, double lastNeutralAxis, double squashLoad) =>
        new(() => Plot(section, lastNeutralAxis, squashLoad));

    /// <summary>
    /// Scales each point by a factor that runs straight between the given forces, and is level beyond them.
    /// </summary>
    public InteractionCurve Factored((double Force, double Factor)[] factors) => new(() => PlotFactored(factors));

    private static IEnumerable<(double Moment, double Force)> Plot(
        Section section,
        double lastNeutralAxis,
        double squashLoad
    )
    {
        yield return PureTension(section);
        foreach (var depth in NeutralAxesToPlot(section, lastNeutralAxis))
        {
            var (force, moment) = StrainCompatibility.Resultant(section, depth);
            yield return (moment, force);
        }

        yield return (0, squashLoad);
    }

    private static (double Moment, double Force) PureTension(Section section)
    {
        var moment = section.Layers.Sum(layer => layer.Area * layer.YieldStress * (layer.Depth - (section.Depth / 2)));
        var tension = section.Layers.Sum(layer => layer.Area * layer.YieldStress);
        return (moment, -tension);
    }

    // Even steps would cut the corner where each layer yields, and miss the point of pure bending.
    private static IEnumerable<double> NeutralAxesToPlot(Section section, double last)
    {
        var strain = section.Materials.CrushingStrain;
        var evenSteps = Enumerable.Range(1, Steps).Select(step => last * step / Steps);
        var firstYields = section.Layers.Select(layer =>
            layer.Depth * strain / (strain + (layer.YieldStress / section.Materials.SteelModulus))
        );
        var pureBending = StrainCompatibility.NeutralAxis(section, 0) ?? last;
        return evenSteps
            .Concat(firstYields)
            .Append(pureBending)
            .Where(depth => depth > 0 && depth < last)
            .Append(last)
            .Order()
            .Distinct();
    }

    private IEnumerable<(double Moment, double Force)> PlotFactored((double Force, double Factor)[] factors)
    {
        foreach (var (moment, force) in Points)
        {
            var factor = FactorAt(force, factors);
            yield return (moment * factor, force * factor);
        }
    }

    private static double FactorAt(double force, (double Force, double Factor)[] factors)
    {
        var next = Array.FindIndex(factors, corner => corner.Force >= force);
        if (next < 0)
        {
            return factors[^1].Factor;
        }

        if (next == 0)
        {
            return factors[0].Factor;
        }

        var below = factors[next - 1];
        var above = factors[next];
        return double.Lerp(below.Factor, above.Factor, (force - below.Force) / (above.Force - below.Force));
    }
}
