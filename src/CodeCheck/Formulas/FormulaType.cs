namespace CodeCheck.Formulas;

internal enum Kind
{
    /// <summary>Gives only gaps, so it fits anywhere.</summary>
    Never,
    Number,
    YesNo,
    Word,
    Bars,
    Section,
    Curve,
}

/// <summary>What a formula is known to give, before it runs.</summary>
/// <param name="Words">The words it can give, so that a misspelt comparison is caught at load.</param>
/// <param name="IsZero">A bare 0, which suits any dimension.</param>
internal sealed record FormulaType(
    Kind Kind,
    Dimension Dimension = default,
    IReadOnlyList<string>? Words = null,
    bool IsZero = false
)
{
    public static FormulaType Never { get; } = new(Kind.Never);

    public static FormulaType YesNo { get; } = new(Kind.YesNo);

    public static FormulaType Plain { get; } = new(Kind.Number);

    public static FormulaType Section { get; } = new(Kind.Section);

    public static FormulaType Curve { get; } = new(Kind.Curve);

    public static FormulaType Of(Dimension dimension) => new(Kind.Number, dimension);

    /// <summary>The type that covers both, or null when they cannot stand for one another.</summary>
    public FormulaType? Merge(FormulaType other)
    {
        if (Kind == Kind.Never || (IsZero && other.Kind == Kind.Number))
        {
            return other;
        }

        if (other.Kind == Kind.Never || (other.IsZero && Kind == Kind.Number))
        {
            return this;
        }

        if (Kind != other.Kind || Dimension != other.Dimension)
        {
            return null;
        }

        return Kind == Kind.Word ? this with { Words = [.. Words!.Union(other.Words!)] } : this;
    }

    public override string ToString() =>
        Kind switch
        {
            Kind.Number => Dimension.ToString(),
            Kind.YesNo => "a yes or no",
            Kind.Word => "a word",
            Kind.Bars => "bars",
            Kind.Section => "a section",
            Kind.Curve => "a curve",
            _ => "no value",
        };
}
