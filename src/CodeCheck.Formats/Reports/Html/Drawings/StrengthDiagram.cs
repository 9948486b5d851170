using CodeCheck.Formulas;
using CodeCheck.Sections;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>The strains, the stress block and the forces of a section at one depth of its neutral axis.</summary>
internal static class StrengthDiagram
{
    private const double LineHeight = 10;

    private static readonly Unit Force = Unit.UsualFor(Dimension.OfForce);

    public static double WidthWithin(double drawingWidth) => Math.Min(drawingWidth * 0.42, 270);

    /// <param name="y">Where a depth from the compression face falls on the canvas.</param>
    /// <param name="axisFrom">Where the neutral axis starts, at the far side of the section.</param>
    /// <param name="left">Where the diagrams may start.</param>
    public static void Draw(
        Canvas canvas,
        Section section,
        double axis,
        Markup axisLabel,
        Func<double, double> y,
        double axisFrom,
        double left
    )
    {
        var width = WidthWithin(canvas.Width);
        var (top, foot) = (Math.Min(y(0), y(section.Depth)), Math.Max(y(0), y(section.Depth)));
        double Outside(double depth) => y(depth) <= top ? top - 4 : foot + 11;

        var (crushing, deepest) = (section.Materials.CrushingStrain, section.Layers.MaxBy(layer => layer.Depth)!);
        var steelStrain = StrainCompatibility.Steel(section, deepest, axis).Strain;
        var perStrain = width * 0.28 / (crushing - Math.Min(steelStrain, 0));
        var zero = left + 8 - (Math.Min(steelStrain, 0) * perStrain);
        canvas.Polygon(
            "strain",
            (zero, y(0)),
            (zero + (crushing * perStrain), y(0)),
            (zero + (steelStrain * perStrain), y(deepest.Depth)),
            (zero, y(deepest.Depth))
        );
        canvas.Line("thin", zero, top, zero, foot);
        var middle = left + 8 + (width * 0.14);
        canvas.Text("middle", middle, Outside(0), Typography.Number(Numbers.Show(crushing)));
        canvas.Text("middle", middle, Outside(section.Depth), Typography.Number(Numbers.Show(steelStrain, 3)));
        canvas.Text("middle faint", middle, foot + 26, "Strain");

        var (face, reach) = (left + (width * 0.5), width * 0.11);
        var (force, centroid) = StrainCompatibility.Concrete(section, axis);
        canvas.Rectangle("block", face, y(0), face + reach, y(section.BlockDepth(axis)));
        canvas.Line("thin", face, top, face, foot);
        canvas.Text(
            "",
            face - 8,
            Outside(0),
            $"{Typography.Quantity(Numbers.Show(section.Materials.BlockStress), "MPa")} over {Numbers.Show(section.BlockDepth(axis))}"
        );
        canvas.Text("faint", face - 8, foot + 26, "Stress and forces");
        Forces(
            canvas,
            face,
            face + reach + 14,
            [
                (y(centroid), force),
                .. section.Layers.Select(layer =>
                    (y(layer.Depth), StrainCompatibility.Steel(section, layer, axis).Force)
                ),
            ]
        );

        canvas.Line("axis", axisFrom - 4, y(Math.Min(axis, section.Depth)), face, y(Math.Min(axis, section.Depth)));
        canvas.Text("", face - 8, Outside(section.Depth), axisLabel);
    }

    // Compression pushes on the face and tension pulls from it. Labels that would collide move down, as far as there is room.
    private static void Forces(Canvas canvas, double face, double tail, List<(double Y, double Force)> forces)
    {
        var labelled = double.NegativeInfinity;
        foreach (var (y, force) in forces.Where(entry => entry.Force != 0).OrderBy(entry => entry.Y))
        {
            canvas.Arrow(force > 0 ? tail : face, y, force > 0 ? face : tail, y);
            if (labelled < y + (LineHeight / 2))
            {
                labelled = Math.Max(y, labelled + LineHeight);
                canvas.Text("", tail + 3, labelled + 3, Typography.Quantity(Force, Math.Abs(force)));
            }
        }
    }
}
