using CodeCheck.Formulas;
using CodeCheck.Sections;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>Axial force against moment: the strength, the design strength, and the design's own point.</summary>
internal static class InteractionDrawing
{
    private const double Height = 205;

    private static readonly Unit Moment = Unit.UsualFor(Dimension.OfMoment);
    private static readonly Unit Force = Unit.UsualFor(Dimension.OfForce);

    public static (Canvas, string)? Of(Roles roles, double width)
    {
        List<(double Moment, double Force)> Curve(string role) =>
            [
                .. (roles.Object<InteractionCurve>(role)?.Points ?? []).Select(point =>
                    (Moment.FromBase(point.Moment), Force.FromBase(point.Force))
                ),
            ];

        var (strength, design) = (Curve("strength"), Curve("design"));
        if (strength.Count + design.Count == 0)
        {
            return null;
        }

        List<(double Moment, double Force)> actions = (roles.Number("moment"), roles.Number("force")) is ({ } m, { } n)
            ? [(Moment.FromBase(m), Force.FromBase(n))]
            : [];
        List<(double Moment, double Force)> all = [(0, 0), .. strength, .. design, .. actions];
        var canvas = new Canvas(width, Height);
        var plot = new Plot(
            canvas,
            Scale.Over(all.ConvertAll(point => Math.Max(point.Moment, 0))),
            $"Moment ({Moment.Name})",
            Scale.Over(all.ConvertAll(point => point.Force)),
            $"Compression ({Force.Name})"
        );
        (double X, double Y) At((double Moment, double Force) point) =>
            (plot.X(Math.Max(point.Moment, 0)), plot.Y(point.Force));

        canvas.Polygon("region", design.Select(At));
        canvas.Polyline("curve dashed", strength.Select(At));
        canvas.Polyline("curve", design.Select(At));
        foreach (var (x, y) in actions.Select(At))
        {
            canvas.Circle("point", x, y, 3.5);

            // The curves close in toward the top, so that corner is free.
            canvas.Text("end halo", width - 20, 22, roles.Equation("force"));
            canvas.Text("end halo", width - 20, 35, roles.Equation("moment"));
        }

        return (
            canvas,
            $"The strength is dashed, and the design strength solid.{(actions.Count > 0 ? " The dot is the design point." : " The design point is not known.")}"
        );
    }
}
