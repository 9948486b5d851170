namespace CodeCheck.Sections;

/// <summary>Moment against axial force, from pure tension to the squash load. It is for plotting: no capacity is read off it.</summary>
internal sealed class InteractionCurve(Func<IEnumerable<(double Moment, double Force)>> plot)
{
    private const int Steps = 40;

    private readonly Lazy<List<(double Moment, double Force)>> points = new(() =>
        [.. plot().Where(point => double.IsFinite(point.Moment + point.Force))]
    );

    public IReadOnlyList<(double Moment, double Force)> Points => points.Value;

    /// <summary>Follows strain compatibility as far as <paramref name="lastNeutralAxis"/>, then runs straight to the squash load.</summary>
    public static InteractionCurve Of(Section section, double lastNeutralAxis, double squashLoad) =>
        new(() =>
        {
            var strain = section.Materials.CrushingStrain;
            var firstYield = section.Layers.Select(layer =>
                layer.Depth * strain / (strain + (layer.YieldStress / section.Materials.SteelModulus))
            );
            var depths = Enumerable
                .Range(1, Steps)
                .Select(step => lastNeutralAxis * step / Steps)
                .Concat(firstYield)
                .Append(StrainCompatibility.NeutralAxis(section, 0) ?? lastNeutralAxis)
                .Where(depth => depth > 0 && depth < lastNeutralAxis)
                .Append(lastNeutralAxis);
            var tension = (
                section.Layers.Sum(layer => layer.Area * layer.YieldStress * (layer.Depth - (section.Depth / 2))),
                -section.Layers.Sum(layer => layer.Area * layer.YieldStress)
            );
            return
            [
                tension,
                .. depths
                    .Order()
                    .Distinct()
                    .Select(depth => StrainCompatibility.Resultant(section, depth))
                    .Select(state => (state.Moment, state.Force)),
                (0, squashLoad),
            ];
        });

    /// <summary>Scales each point by a factor that runs straight between the given forces, and is level beyond them.</summary>
    public InteractionCurve Factored((double Force, double Factor)[] factors) =>
        new(() =>
            Points.Select(point =>
            {
                var next = Array.FindIndex(factors, corner => corner.Force >= point.Force);
                var factor = next switch
                {
                    < 0 => factors[^1].Factor,
                    0 => factors[0].Factor,
                    _ => double.Lerp(
                        factors[next - 1].Factor,
                        factors[next].Factor,
                        (point.Force - factors[next - 1].Force) / (factors[next].Force - factors[next - 1].Force)
                    ),
                };
                return (point.Moment * factor, point.Force * factor);
            })
        );
}
