using CodeCheck.Formulas;
using CodeCheck.Sections;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>The strains, the stress block and the forces of a section at one depth of its neutral axis.</summary>
/// <param name="y">Where a depth from the compression face falls on the canvas.</param>
/// <param name="left">Where the diagrams may start.</param>
internal sealed class StrengthDiagram(Canvas canvas, Section section, double axis, Func<double, double> y, double left)
{
    private const double LineHeight = 10;

    private static readonly Unit Force = Unit.UsualFor(Dimension.OfForce);

    private double Width => WidthWithin(canvas.Width);

    private double Top => Math.Min(y(0), y(section.Depth));

    private double Foot => Math.Max(y(0), y(section.Depth));

    /// <summary>The line on which the stresses and forces act.</summary>
    private double Face => left + (Width * 0.5);

    public static double WidthWithin(double drawingWidth) => Math.Min(drawingWidth * 0.42, 270);

    /// <param name="axisFrom">Where the neutral axis starts, at the far side of the section.</param>
    public void Draw(Markup axisLabel, double axisFrom)
    {
        DrawStrains();
        DrawStresses();

        var level = y(Math.Min(axis, section.Depth));
        canvas.Line("axis", axisFrom - 4, level, Face, level);
        canvas.Text("", Face - 8, LabelLevel(section.Depth), axisLabel);
    }

    /// <summary>Just outside the face that is at this depth.</summary>
    private double LabelLevel(double depth) => y(depth) <= Top ? Top - 4 : Foot + 11;

    private void DrawStrains()
    {
        var crushing = section.Materials.CrushingStrain;
        var deepest = section.Layers.MaxBy(layer => layer.Depth)!;
        var steelStrain = StrainCompatibility.Steel(section, deepest, axis).Strain;
        var tension = Math.Min(steelStrain, 0);
        var perStrain = Width * 0.28 / (crushing - tension);
        var zero = left + 8 - (tension * perStrain);
        canvas.Polygon(
            "strain",
            (zero, y(0)),
            (zero + (crushing * perStrain), y(0)),
            (zero + (steelStrain * perStrain), y(deepest.Depth)),
            (zero, y(deepest.Depth))
        );
        canvas.Line("thin", zero, Top, zero, Foot);

        var middle = left + 8 + (Width * 0.14);
        canvas.Text("middle", middle, LabelLevel(0), Typography.Number(Numbers.Show(crushing)));
        canvas.Text("middle", middle, LabelLevel(section.Depth), Typography.Number(Numbers.Show(steelStrain, 3)));
        canvas.Text("middle faint", middle, Foot + 26, "Strain");
    }

    private void DrawStresses()
    {
        var blockEdge = Face + (Width * 0.11);
        var blockDepth = section.BlockDepth(axis);
        var stress = Typography.Quantity(Numbers.Show(section.Materials.BlockStress), "MPa");
        canvas.Rectangle("block", Face, y(0), blockEdge, y(blockDepth));
        canvas.Line("thin", Face, Top, Face, Foot);
        canvas.Text("", Face - 8, LabelLevel(0), $"{stress} over {Numbers.Show(blockDepth)}");
        canvas.Text("faint", Face - 8, Foot + 26, "Stress and forces");
        DrawForces(tail: blockEdge + 14);
    }

    private void DrawForces(double tail)
    {
        var lastLabel = double.NegativeInfinity;
        foreach (var (level, force) in Forces().Where(entry => entry.Force != 0).OrderBy(entry => entry.Level))
        {
            // Compression pushes on the face and tension pulls from it.
            if (force > 0)
            {
                canvas.Arrow(tail, level, Face, level);
            }
            else
            {
                canvas.Arrow(Face, level, tail, level);
            }

            // Labels that would collide move down, as far as there is room.
            if (lastLabel < level + (LineHeight / 2))
            {
                lastLabel = Math.Max(level, lastLabel + LineHeight);
                canvas.Text("", tail + 3, lastLabel + 3, Typography.Quantity(Force, Math.Abs(force)));
            }
        }
    }

    private IEnumerable<(double Level, double Force)> Forces()
    {
        var (concreteForce, centroid) = StrainCompatibility.Concrete(section, axis);
        yield return (y(centroid), concreteForce);
        foreach (var layer in section.Layers)
        {
            yield return (y(layer.Depth), StrainCompatibility.Steel(section, layer, axis).Force);
        }
    }
}
