namespace CodeCheck.Formulas;

/// <summary>Something about bars that a formula reaches with a dot, as in <c>bars.diameter</c>.</summary>
internal sealed record BarsPart(FormulaType Type, Func<Bars, Value> Of)
{
    private static readonly FormulaType Length = FormulaType.Of(Dimension.OfLength);
    private static readonly Gap NotWritten = Gap.Of(GapKind.Absent, "the bars are not written that way");

    private static readonly Gap OnlyAnArea = Gap.Of(
        GapKind.Incomplete,
        "the steel is given as an area, and this needs the size and number of the bars"
    );

    private static readonly Gap SeveralGrades = Gap.Of(
        GapKind.Incomplete,
        "the bars are of several grades, and this rule takes only one"
    );

    public static IReadOnlyDictionary<string, BarsPart> ByName { get; } =
        new Dictionary<string, BarsPart>
        {
            ["count"] = OfSizedBars(FormulaType.Plain, bars => bars.Count),
            ["spacing"] = OfSizedBars(Length, bars => bars.Spacing),
            ["diameter"] = OfSizedBars(Length, bars => bars.Diameter),
            ["least_diameter"] = OfSizedBars(Length, bars => bars.LeastDiameter),
            ["mean_diameter"] = OfSizedBars(Length, bars => bars.MeanDiameter),
            ["legs"] = OfSizedBars(FormulaType.Plain, bars => bars.Legs),
            ["grade"] = new(new FormulaType(Kind.Word, Words: []), GradeOf),
            ["spaced"] = new(FormulaType.YesNo, bars => Value.Of(bars.IsSpaced)),
            ["uniform"] = new(FormulaType.YesNo, bars => Value.Of(bars.IsUniform)),
            ["by_area"] = new(FormulaType.YesNo, bars => Value.Of(bars.ByArea is not null)),
        };

    private static Value GradeOf(Bars bars) => bars.Grades is [var grade] ? Value.Of(grade) : SeveralGrades;

    private static BarsPart OfSizedBars(FormulaType type, Func<Bars, double?> measure)
    {
        Value Of(Bars bars)
        {
            if (bars.ByArea is not null)
            {
                return OnlyAnArea;
            }

            return measure(bars) is { } number ? Value.Of(number) : NotWritten;
        }

        return new BarsPart(type, Of);
    }
}
