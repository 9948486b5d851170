using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Reinforcement as drawings call it up: a count of bars, or bars at a spacing. What a grade means is for the rules.</summary>
internal sealed partial record Bars(double? Count, string Grade, double Diameter, double? Spacing)
{
    /// <summary>The parts that formulas reach with a dot, in the order of <see cref="PartValues"/>.</summary>
    public static IReadOnlyList<string> PartNames { get; } = ["count", "grade", "diameter", "spacing"];

    public static Bars? Parse(string text)
    {
        static double? Number(Group digits) =>
            digits.Success && Numbers.TryParse(digits.ValueSpan, out var number) ? number : null;

        var parts = Pattern().Match(text).Groups;
        return parts[0].Success && parts["count"].Success != parts["spacing"].Success
            ? new Bars(
                Number(parts["count"]),
                parts["grade"].Value.ToUpperInvariant(),
                Number(parts["diameter"])!.Value,
                Number(parts["spacing"])
            )
            : null;
    }

    public void PartValues(Span<Value> parts)
    {
        parts[0] = Count is { } count ? Value.Of(count) : NotWritten;
        parts[1] = Value.Of(Grade);
        parts[2] = Value.Of(Diameter);
        parts[3] = Spacing is { } spacing ? Value.Of(spacing) : NotWritten;
    }

    public override string ToString() =>
        Count is { } count
            ? $"{Numbers.Show(count)}{Grade}{Numbers.Show(Diameter)}"
            : $"{Grade}{Numbers.Show(Diameter)}@{Numbers.Show(Spacing!.Value, 6)}";

    private static Gap NotWritten { get; } = Gap.Of(GapKind.Absent, "the bars are not written that way");

    [GeneratedRegex(
        @"^((?<count>[0-9]{1,4})\s?[-–x×/]?\s?)?(?<grade>[a-z]{1,2}?)\s?(?<diameter>[0-9]{1,3}(\.[0-9]{1,2})?)(\s?(@|-|–|at)\s?(?<spacing>[0-9]{1,5}(\.[0-9]{1,3})?)(\s?mm)?(\s?(c/c|cts|crs|ctrs|centres)\.?)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
