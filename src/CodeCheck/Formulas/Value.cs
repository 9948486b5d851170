using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

/// <summary>What a formula gives: a number in base units, a yes or no, a word, a section, a curve or a gap.</summary>
internal readonly record struct Value(double Number, object? Object)
{
    public static Value Yes => new(1, null);

    public static Value No => new(0, null);

    public Gap? Gap => Object as Gap;

    public bool IsGap => Object is Gap;

    public bool IsYes => Object is null && Number != 0;

    public bool IsNo => Object is null && Number == 0;

    public string Text => (string)Object!;

    public static implicit operator Value(Gap gap) => new(0, gap);

    public static Value Of(bool answer) => answer ? Yes : No;

    public static Value Of(string text) => new(0, text);

    /// <summary>The one way in for a number, so that NaN and infinity can never reach a check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Of(double number) => double.IsFinite(number) ? new Value(number, null) : NotFinite();

    public bool SameAs(Value other) =>
        (Object, other.Object) switch
        {
            (null, null) => Numbers.Same(Number, other.Number),
            (Gap mine, Gap theirs) => mine.Kind == theirs.Kind,
            _ => Equals(Object, other.Object),
        };

    private static Value NotFinite() => Gap.Broken("the result is not a finite number");
}
