using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>The drawings that a member declares. One whose values are not known is left out.</summary>
internal static class Figures
{
    /// <summary>The text's width on A4, in pixels.</summary>
    public const double PageWidth = 680;
    private const double Gutter = 12;
    private const double BesideSection = 270;

    public static Markup Of(CheckResult result)
    {
        if (result.Run is not { } run)
        {
            return Markup.Empty;
        }

        var drawings = run.Ruleset.Member.Drawings;
        var figures = drawings
            .Select(drawing => (drawing.Title, Picture: Draw(drawing, new Roles(run, drawing), drawings.Count == 2)))
            .Where(figure => figure.Picture is not null)
            .Select(figure => Figure(figure.Picture!.Value.Canvas, figure.Title, figure.Picture.Value.Note))
            .ToList();
        return figures.Count == 0 ? Markup.Empty : Markup.Of($"<section class=\"figures\">{figures}</section>");
    }

    public static Markup Figure(Canvas canvas, string title, string note) =>
        Markup.Of(
            $"<figure style=\"width:{canvas.Width}px\">{canvas.ToSvg(title)}<figcaption><b>{title}.</b> {note}</figcaption></figure>"
        );

    private static (Canvas Canvas, string Note)? Draw(Drawing drawing, Roles roles, bool isOfPair) =>
        drawing.Kind switch
        {
            "section" => SectionDrawing.Of(roles, isOfPair ? PageWidth - Gutter - BesideSection : PageWidth),
            "wall" => WallDrawing.Of(roles, BesideSection),
            "interaction" => InteractionDrawing.Of(roles, isOfPair ? BesideSection : (PageWidth - Gutter) / 2),
            _ => null,
        };
}

/// <summary>The values that play the roles of one drawing. Each is null when it is not declared, has no value, or is of the wrong kind.</summary>
internal sealed class Roles(Run run, Drawing drawing)
{
    /// <summary>In base units.</summary>
    public double? Number(string role) =>
        Find(role) is { Type.Kind: Kind.Number } slot ? run.Values[slot.Index].Number : null;

    public bool IsYes(string role) => Find(role) is { } slot && run.Values[slot.Index].IsYes;

    public T? Object<T>(string role)
        where T : class => Find(role) is { } slot ? run.Values[slot.Index].Object as T : null;

    /// <summary>Of a role that has a number: its value and unit.</summary>
    public string Shown(string role) => Typography.Quantity(Find(role)!.Unit, Number(role)!.Value);

    /// <summary>Of a role that has a number: "symbol = value".</summary>
    public Markup Equation(string role) => Markup.Of($"{Symbol.Of(Find(role)!).ToSvg()} = {Shown(role)}");

    private Slot? Find(string role) =>
        drawing.NameFor(role) is { } name && run.Ruleset.Slots.Named(name) is { } slot && !run.Values[slot.Index].IsGap
            ? slot
            : null;
}
