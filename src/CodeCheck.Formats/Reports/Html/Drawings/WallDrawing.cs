using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>A wall in section, the ground behind it, and the pressures on it as far down as they are taken.</summary>
internal static class WallDrawing
{
    private const double Top = 44;
    private const double Foot = 172;
    private const double Face = 46;
    private const double Ground = 56;
    private const double Zero = 120;
    private const double PressureWidth = 56;
    private const int MostCourses = 60;

    private static readonly (string Role, string Style)[] Legend =
    [
        ("surcharge_pressure", "surcharge"),
        ("soil_pressure", "soil edged"),
        ("water_pressure", "water"),
    ];

    public static Picture? Of(DrawingValues values, double width)
    {
        var height = values.Number("height") ?? 0;
        if (height <= 0)
        {
            return null;
        }

        var canvas = new Canvas(width, Foot + 24);
        double Y(double depth) => double.Lerp(Top, Foot, depth / height);

        DrawBackfill(canvas, values, height, Y);
        var front = Face - Math.Clamp(Y(values.Number("thickness") ?? 0) - Top, 2, 24);
        canvas.Rectangle("concrete", front, Top, Face, Foot);
        var course = values.Number("course") ?? 0;
        if (course > 0)
        {
            canvas.Rectangle("solid", front, Y(Math.Max(height - course, 0)), Face, Foot);
            var showsJoints = height / course <= MostCourses;
            for (var depth = height - course; showsJoints && depth > 0; depth -= course)
            {
                canvas.Line("thin", front, Y(depth), Face, Y(depth));
            }
        }

        canvas.Rectangle("outline", front, Top, Face, Foot);
        canvas.Line("outline", front - 16, Foot, Face, Foot);
        canvas.DimensionDown(Top, Foot, 16, front, Numbers.Show(height));
        var pressureDepth = Math.Min(values.Number("depth") ?? height, height);
        var hasPressure = TryDrawPressures(canvas, values, pressureDepth, Y);
        return new Picture(
            canvas,
            hasPressure
                ? "To scale, in mm. The pressures are unfactored, and act on the dark course."
                : "To scale, in mm."
        );
    }

    private static void DrawBackfill(Canvas canvas, DrawingValues values, double height, Func<double, double> y)
    {
        var slope = Math.Clamp(values.Number("slope") ?? 0, 0, 80);
        var gradient = double.TanPi(slope / 180);
        var run = Math.Min(Ground, 18 / Math.Max(gradient, 1e-9));
        double Surface(double x) => Top - (Math.Min(x, run) * gradient);

        canvas.Polygon(
            "soil",
            (Face, Top),
            (Face + run, Surface(run)),
            (Face + Ground, Surface(run)),
            (Face + Ground, Foot),
            (Face, Foot)
        );
        canvas.Line("outline", Face, Top, Face + run, Surface(run));
        if (slope > 0)
        {
            canvas.Text("end", Face - 2, Top - 5, values.Equation("slope"));
        }

        if (values.Number("surcharge") > 0)
        {
            for (var x = 4.0; x < Ground; x += 12)
            {
                canvas.Arrow(Face + x, Surface(x) - 12, Face + x, Surface(x) - 1);
            }

            canvas.Text("middle", Face + (Ground / 2), Surface(run) - 16, values.Equation("surcharge"));
        }

        var water = values.Number("water_depth") ?? height;
        if (water < height)
        {
            var x = Face + 12;
            var level = y(water);
            canvas.Line("water-table", Face, level, Face + Ground, level);
            canvas.Polygon("water", (x, level), (x - 4, level - 6), (x + 4, level - 6));
            canvas.Text("end", Face + Ground - 2, level + 10, $"{Numbers.Show(water)} down");
        }
    }

    // The rules give each pressure at one depth. Above it, surcharge is uniform, water is hydrostatic, and soil follows
    // the effective overburden.
    private static bool TryDrawPressures(Canvas canvas, DrawingValues values, double depth, Func<double, double> y)
    {
        if (values.Number("soil_pressure") is not { } soil)
        {
            return false;
        }

        var surcharge = values.Number("surcharge_pressure") ?? 0;
        var water = values.Number("water_pressure") ?? 0;
        var isAnyNegative = soil < 0 || surcharge < 0 || water < 0;
        if (isAnyNegative || surcharge + soil + water <= 0)
        {
            return false;
        }

        var table = Math.Min(values.Number("water_depth") ?? depth, depth);
        var weight = values.Number("unit_weight") ?? 0;
        var overburden = (weight * depth) - water;
        var atTable = overburden > 0 ? soil * weight * table / overburden : soil * table / Math.Max(depth, 1);
        var greatest = surcharge + Math.Max(soil + water, atTable);
        (double, double) At(double pressure, double down) => (Zero + (PressureWidth * pressure / greatest), y(down));

        canvas.Polygon("surcharge", At(0, 0), At(surcharge, 0), At(surcharge, depth), At(0, depth));
        canvas.Polygon(
            "soil edged",
            At(surcharge, 0),
            At(surcharge + atTable, table),
            At(surcharge + soil, depth),
            At(surcharge, depth)
        );
        canvas.Polygon(
            "water",
            At(surcharge + atTable, table),
            At(surcharge + soil + water, depth),
            At(surcharge + soil, depth)
        );
        canvas.Line("axis", Face, y(depth), Zero + PressureWidth + 6, y(depth));
        canvas.Text(
            "",
            Zero,
            Foot + 14,
            values.Number("depth") is null ? Markup.Text("At the base") : Markup.Of($"At {values.Equation("depth")}")
        );

        DrawLegend(canvas, values);
        return true;
    }

    private static void DrawLegend(Canvas canvas, DrawingValues values)
    {
        var line = Top;
        foreach (var (role, style) in Legend.Where(part => values.Number(part.Role) > 0))
        {
            canvas.Rectangle(style, Zero + PressureWidth - 6, line - 20, Zero + PressureWidth + 1, line - 13);
            canvas.Text("", Zero + PressureWidth + 5, line - 13, values.Equation(role));
            line += 13;
        }
    }
}
