using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Sections;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>A cross-section to scale, with its bars, fitments and covers; and beside it the strains and forces at its strength.</summary>
internal sealed class SectionDrawing
{
    private const double Top = 30;
    private const double Bottom = 36;
    private const double Left = 42;
    private const double Tallest = 150;
    private const double ShallowestDiagram = 44;
    private const double RoomForCovers = 62;
    private const int MostBarsInRow = 200;

    private readonly Roles roles;
    private readonly Section section;
    private readonly Canvas canvas;
    private readonly (double Width, double Thickness) flange;
    private readonly bool isInverted;

    /// <summary>The section is so shallow that its strains and forces are drawn below it, and larger.</summary>
    private readonly bool isStacked;
    private readonly double scale;
    private readonly double centre;
    private readonly double fitment;

    private SectionDrawing(Roles roles, Section section, double width)
    {
        (this.roles, this.section, isInverted) = (roles, section, roles.IsYes("inverted"));
        flange = (
            Math.Max(roles.Number("flange_width") ?? section.FlangeWidth, section.Width),
            Math.Clamp(roles.Number("flange_thickness") ?? section.FlangeThickness, 0, section.Depth)
        );
        fitment = roles.Object<Bars>("fitments")?.Diameter ?? 0;
        var diagrams = roles.Number("neutral_axis") > 0 ? StrengthDiagram.WidthWithin(width) : 0;
        var room = width - Left - RoomForCovers;
        isStacked = diagrams > 0 && (room - diagrams) / flange.Width * section.Depth < ShallowestDiagram;
        room -= isStacked ? 0 : diagrams;
        scale = Math.Min(room / flange.Width, Tallest / section.Depth);
        centre = Left + (room / 2);
        canvas = new Canvas(
            width,
            Math.Ceiling(Top + (section.Depth * scale) + Bottom + (isStacked ? Top + ShallowestDiagram + Bottom : 0))
        );
    }

    private double RightEdge => X(flange.Width / 2);

    public static (Canvas, string)? Of(Roles roles, double width)
    {
        if (roles.Object<Section>("section") is not { Layers.Length: > 0 } section)
        {
            return null;
        }

        var drawing = new SectionDrawing(roles, section, width);
        drawing.Draw();
        string?[] steel =
        [
            roles.Object<Bars>("bars") is { } bars ? $"Bars {bars}" : null,
            roles.Object<Bars>("compression_bars") is { } top ? $"compression bars {top}" : null,
            roles.Object<Bars>("fitments") is { } fitments
                ? $"fitments {fitments}{(roles.Number("fitment_legs") is null or 2 ? "" : $", drawn as a loop (legs: {roles.Shown("fitment_legs")})")}"
                : null,
        ];
        var note =
            $"{string.Join("; ", steel.OfType<string>())}. To scale, in mm, with the bars spread evenly{(drawing.isInverted ? " and the compression face below" : "")}."
            + (drawing.isStacked ? " The strains and forces are drawn larger." : "");
        return (drawing.canvas, note.TrimStart('.', ' '));
    }

    private static string Size(double millimetres) => Numbers.Show(millimetres);

    private double X(double fromCentre) => centre + (fromCentre * scale);

    /// <param name="depth">From the compression face.</param>
    private double Y(double depth) => Top + ((isInverted ? section.Depth - depth : depth) * scale);

    private void Draw()
    {
        var (web, half, under, foot) = (
            section.Width / 2,
            flange.Width / 2,
            Top + (flange.Thickness * scale),
            Top + (section.Depth * scale)
        );
        (double, double)[] outline =
        [
            (X(-half), Top),
            (X(half), Top),
            (X(half), under),
            (X(web), under),
            (X(web), foot),
            (X(-web), foot),
            (X(-web), under),
            (X(-half), under),
        ];
        canvas.Polygon("concrete", outline);
        if (roles.Number("neutral_axis") is > 0 and var axis)
        {
            var block = section.BlockDepth(axis);
            canvas.Rectangle("shade", X(-web), Y(0), X(web), Y(block));
            canvas.Rectangle(
                "shade",
                X(-section.FlangeWidth / 2),
                Y(0),
                X(section.FlangeWidth / 2),
                Y(Math.Min(block, section.FlangeThickness))
            );
            Strength(axis, foot);
        }

        canvas.Polygon("outline", outline);
        Steel();
        Dimensions(foot, under);
    }

    private void Strength(double axis, double foot)
    {
        var left = isStacked ? centre - (StrengthDiagram.WidthWithin(canvas.Width) / 2) : RightEdge + RoomForCovers;
        double Below(double depth) => foot + Bottom + Top + ((Y(depth) - Top) / (foot - Top) * ShallowestDiagram);

        StrengthDiagram.Draw(
            canvas,
            section,
            axis,
            roles.Equation("neutral_axis"),
            isStacked ? Below : Y,
            isStacked ? left : X(-flange.Width / 2),
            left
        );
    }

    private void Steel()
    {
        var (lowest, highest) = (
            section.Layers.MaxBy(layer => layer.Depth)!,
            section.Layers.MinBy(layer => layer.Depth)!
        );
        var reach = Reach(lowest, roles.Object<Bars>("bars"));
        if (fitment > 0)
        {
            var wrap = (lowest.Diameter + fitment) / 2;
            var upper =
                highest == lowest
                    ? Math.Min(section.Depth - lowest.Depth, lowest.Depth) - wrap
                    : highest.Depth - ((highest.Diameter + fitment) / 2);
            var side = Math.Min(reach + wrap, (section.Width - fitment) / 2);
            canvas.Loop(
                "fitment",
                X(-side),
                Y(Math.Max(upper, fitment / 2)),
                X(side),
                Y(lowest.Depth + wrap),
                Math.Max(fitment * scale, 0.6)
            );
        }

        foreach (var layer in section.Layers.Where(layer => layer.Area > 0))
        {
            var isCompression =
                layer == highest && highest != lowest && roles.Object<Bars>("compression_bars") is not null;
            var bars = roles.Object<Bars>(isCompression ? "compression_bars" : "bars");
            var (count, spread) = (Count(layer, bars, isCompression), Reach(layer, bars, isCompression));
            for (var i = 0; i < count; i++)
            {
                canvas.Circle(
                    "solid",
                    X(count == 1 ? 0 : double.Lerp(-spread, spread, i / (count - 1.0))),
                    Y(layer.Depth),
                    Math.Max(layer.Diameter * scale / 2, 1)
                );
            }
        }
    }

    private int Count(BarLayer layer, Bars? bars, bool isCompression)
    {
        var count =
            bars?.Spacing is { } spacing ? section.Width / spacing
            : isCompression ? bars!.Count!.Value
            : layer.Area
                / (roles.Number("bar_area") is > 0 and var area ? area : Math.PI * layer.Diameter * layer.Diameter / 4);
        return (int)Math.Clamp(Math.Round(count), 1, MostBarsInRow);
    }

    /// <summary>From the centre line to the outermost bar of a layer.</summary>
    private double Reach(BarLayer layer, Bars? bars, bool isCompression = false)
    {
        var gaps = Count(layer, bars, isCompression) - 1;
        var inset = section.Depth - section.Layers.Max(each => each.Depth);
        var reach = (bars?.Spacing ?? (isCompression ? null : roles.Number("bar_centres"))) is { } centres
            ? gaps * centres / 2
            : Math.Max((section.Width / 2) - inset, gaps * layer.Diameter / 2);
        return Math.Clamp(reach, 0, Math.Max((section.Width - layer.Diameter) / 2, 0));
    }

    private void Dimensions(double foot, double under)
    {
        var (lowest, highest) = (
            section.Layers.MaxBy(layer => layer.Depth)!,
            section.Layers.MinBy(layer => layer.Depth)!
        );
        var left = X(-flange.Width / 2);
        canvas.DimensionAcross(X(-section.Width / 2), X(section.Width / 2), foot + 18, foot, Size(section.Width));
        canvas.DimensionDown(Top, foot, left - 28, left, Size(section.Depth));
        canvas.DimensionDown(Y(0), Y(lowest.Depth), left - 12, left, Size(lowest.Depth));
        if (flange.Width > section.Width)
        {
            canvas.DimensionAcross(
                left,
                RightEdge,
                Top - 10,
                Top,
                $"{Size(flange.Width)} × {Size(flange.Thickness)} flange"
            );
            canvas.Line("thin", RightEdge + 2, under, RightEdge + 5, under);
        }

        Cover("cover", section.Depth, lowest.Depth + (lowest.Diameter / 2) + fitment);
        if (roles.Number("far_cover") is not null || highest != lowest)
        {
            Cover("far_cover", 0, highest.Depth - (highest.Diameter / 2) - fitment);
        }
    }

    // The drawing has the cover that the bars' position leaves. A design may state a smaller one.
    private void Cover(string role, double face, double steel)
    {
        var (drawn, x, middle) = (Math.Abs(face - steel), RightEdge + 9, Y(section.Depth / 2));
        var outward = Math.Sign(Y(face) - middle);
        var y = middle + (outward * Math.Max(outward * (((Y(face) + Y(steel)) / 2) - middle), 5.5));
        canvas.DimensionDown(Y(face), Y(steel), x, Y(face) > Top ? X(section.Width / 2) : RightEdge, "");
        canvas.Text("halo", x + 5, y + 3, $"{Size(drawn)} cover");
        if (roles.Number(role) is { } taken && !Numbers.Same(taken, drawn))
        {
            canvas.Text("faint", x + 5, y + 3 + (outward * 10), $"{Size(taken)} taken");
        }
    }
}
