using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>A wall in section, with the ground behind it, and the pressures on it as far down as they are taken.</summary>
internal static class WallDrawing
{
    private const double Top = 44;
    private const double Foot = 172;
    private const double Face = 46;
    private const double Ground = 56;
    private const double Zero = 120;
    private const double PressureWidth = 56;
    private const int MostCourses = 60;

    public static (Canvas, string)? Of(Roles roles, double width)
    {
        if (roles.Number("height") is not (> 0 and var height))
        {
            return null;
        }

        var canvas = new Canvas(width, Foot + 24);
        double Y(double depth) => double.Lerp(Top, Foot, depth / height);

        Backfill(canvas, roles, height, Y);
        var front = Face - Math.Clamp(Y(roles.Number("thickness") ?? 0) - Top, 2, 24);
        canvas.Rectangle("concrete", front, Top, Face, Foot);
        if (roles.Number("course") is > 0 and var course)
        {
            canvas.Rectangle("solid", front, Y(Math.Max(height - course, 0)), Face, Foot);
            for (var depth = height - course; depth > 0 && height / course <= MostCourses; depth -= course)
            {
                canvas.Line("thin", front, Y(depth), Face, Y(depth));
            }
        }

        canvas.Rectangle("outline", front, Top, Face, Foot);
        canvas.Line("outline", front - 16, Foot, Face, Foot);
        canvas.DimensionDown(Top, Foot, 16, front, Numbers.Show(height));
        var hasPressure = Pressures(canvas, roles, Math.Min(roles.Number("depth") ?? height, height), Y);
        return (
            canvas,
            hasPressure
                ? "To scale, in mm. The pressures are unfactored, and act on the dark course."
                : "To scale, in mm."
        );
    }

    private static void Backfill(Canvas canvas, Roles roles, double height, Func<double, double> y)
    {
        var slope = Math.Clamp(roles.Number("slope") ?? 0, 0, 80);
        var run = Math.Min(Ground, 18 / Math.Max(double.TanPi(slope / 180), 1e-9));
        double Surface(double x) => Top - (Math.Min(x, run) * double.TanPi(slope / 180));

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
            canvas.Text("end", Face - 2, Top - 5, roles.Equation("slope"));
        }

        if (roles.Number("surcharge") > 0)
        {
            for (var x = 4.0; x < Ground; x += 12)
            {
                canvas.Arrow(Face + x, Surface(x) - 12, Face + x, Surface(x) - 1);
            }

            canvas.Text("middle", Face + (Ground / 2), Surface(run) - 16, roles.Equation("surcharge"));
        }

        if (roles.Number("water_depth") is { } water && water < height)
        {
            var (x, level) = (Face + 12, y(water));
            canvas.Line("water-table", Face, level, Face + Ground, level);
            canvas.Polygon("water", (x, level), (x - 4, level - 6), (x + 4, level - 6));
            canvas.Text("end", Face + Ground - 2, level + 10, $"{Numbers.Show(water)} down");
        }
    }

    // The rules give each pressure at one depth. Above it, surcharge is uniform, water is hydrostatic, and soil follows the effective overburden.
    private static bool Pressures(Canvas canvas, Roles roles, double depth, Func<double, double> y)
    {
        var (surcharge, water, table) = (
            roles.Number("surcharge_pressure") ?? 0,
            roles.Number("water_pressure") ?? 0,
            Math.Min(roles.Number("water_depth") ?? depth, depth)
        );
        if (
            roles.Number("soil_pressure") is not { } soil
            || surcharge + soil + water <= 0
            || Math.Min(soil, Math.Min(surcharge, water)) < 0
        )
        {
            return false;
        }

        var weight = roles.Number("unit_weight") ?? 0;
        var atTable =
            (weight * depth) - water > 0
                ? soil * weight * table / ((weight * depth) - water)
                : soil * table / Math.Max(depth, 1);
        (double, double) At(double pressure, double down) =>
            (Zero + (PressureWidth * pressure / (surcharge + Math.Max(soil + water, atTable))), y(down));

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
            roles.Number("depth") is null ? Markup.Text("At the base") : Markup.Of($"At {roles.Equation("depth")}")
        );

        var line = Top;
        foreach (
            var (role, style) in new[]
            {
                ("surcharge_pressure", "surcharge"),
                ("soil_pressure", "soil edged"),
                ("water_pressure", "water"),
            }.Where(part => roles.Number(part.Item1) > 0)
        )
        {
            canvas.Rectangle(style, Zero + PressureWidth - 6, line - 20, Zero + PressureWidth + 1, line - 13);
            canvas.Text("", Zero + PressureWidth + 5, line - 13, roles.Equation(role));
            line += 13;
        }

        return true;
    }
}
