using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Importing;

/// <summary>Rules out what a statement cannot mean, by the kind of its value, its unit and its size.</summary>
internal static class Plausibility
{
    /// <returns>The meaning, weakened if the statement only half fits it; null if it does not fit.</returns>
    public static Meaning? Judge(Meaning? meaning, Statement statement) =>
        (meaning, statement) switch
        {
            (null, _) => null,
            ({ Term.IsNumber: true }, Figure figure) => JudgeFigure(meaning, figure),
            ({ Term: { Input.Kind: Kind.Bars, Part: null } }, CallUp) => meaning,
            ({ Term: { Input: { Kind: not Kind.Bars } input, Part: null }, Support: Support.Label }, Wording) =>
                Accepts(input, statement.Text) ? meaning : null,
            _ => null,
        };

    public static bool Accepts(InputSpec input, string text)
    {
        InputParser.Parse(input, text, null, Commas.Thousands, out var fault);
        return fault is null;
    }

    /// <summary>In base units; null if its digits can be read in two ways.</summary>
    public static double? ValueOf(Figure figure, Meaning meaning)
    {
        if (TypedNumber.Parse(figure.Digits, Commas.Thousands) is not { Other: null } number)
        {
            return null;
        }

        var value = (figure.Unit ?? meaning.Term.Unit).ToBase(number.Magnitude);
        return meaning.IsPerMetre ? value * Metre : value;
    }

    public static double Metre { get; } = Unit.Parse("m")!.Factor;

    private static Meaning? JudgeFigure(Meaning meaning, Figure figure)
    {
        var term = meaning.Term;
        var dimension = figure.Unit?.Dimension ?? term.Unit.Dimension;
        var isPerMetre =
            dimension * Dimension.OfLength == term.Unit.Dimension
            && (figure.Unit!.Name.EndsWith("/m", StringComparison.Ordinal) || term.Input is { MayBePerWidth: true });
        var judged = meaning with { IsPerMetre = isPerMetre };
        if (
            (dimension != term.Unit.Dimension && !isPerMetre)
            || ValueOf(figure, judged) is not { } value
            || !IsInRange(term, value)
        )
        {
            return null;
        }

        var said = Notation.Words($"{figure.Lead} {figure.Tail} {figure.Aside}");
        var isRuledOut = term["not_with"].Texts().Exists(phrase => SheetWords.Has(said, Notation.Words(phrase)));
        var isOneOfSeveral = figure.IsCrowded && (term.Input is not null || !term["range"].Exists);
        if (isRuledOut || isOneOfSeveral)
        {
            return null;
        }

        var isLoose = figure is { IsFirm: false, HasOwnCell: false, Unit: null } && meaning.Support != Support.Label;
        return isLoose || (figure.Unit is null && NeedsItsUnit(term))
            ? judged with
            {
                Support = Support.Slight,
            }
            : judged;
    }

    // An input's range vouches for a bare number, and a result has none. But a slope of 6 may be 1 in 6.
    private static bool NeedsItsUnit(Term term) =>
        term.Input?.IsSlope ?? !(term.Unit.Dimension.IsNone || term.Unit.Dimension == Dimension.OfAngle);

    private static bool IsInRange(Term term, double value)
    {
        if (term["range"].Items().Select(end => end.Number).ToList() is [{ } least, { } greatest])
        {
            var magnitude = term.Unit.FromBase(value);
            return magnitude >= least && magnitude <= greatest && (term.Part != "count" || double.IsInteger(magnitude));
        }

        return term.Input is null || PlausibleRange.Holds(term.Input, value);
    }
}
