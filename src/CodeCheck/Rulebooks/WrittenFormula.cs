using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A formula, and where it was written.</summary>
internal sealed record WrittenFormula(Expr Expr, JsonNode Source)
{
    public static Expr Unparsed { get; } =
        new CallExpr(0, "incomplete", [new WordExpr(0, "this formula has a syntax error")]);

    public Place PlaceOf(int offset) => Source.Place with { Column = Source.Place.Column + 1 + offset };
}
