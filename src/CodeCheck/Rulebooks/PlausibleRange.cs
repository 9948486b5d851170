using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Catches a number that its input cannot have, and guesses at the slip of unit behind it.</summary>
internal static class PlausibleRange
{
    private static readonly string[] SlipUnits = "m mm km MPa kPa Pa kN N kNm Nmm kN/m3 N/m3 rad % microstrain".Split(
        ' '
    );

    /// <param name="value">In base units.</param>
    public static bool Holds(InputSpec input, double value)
    {
        var magnitude = value / input.Unit.Factor;
        if (!double.IsFinite(magnitude))
        {
            return false;
        }

        if (input.Choices.Count > 0)
        {
            return IsAChoice(input, magnitude);
        }

        var isInRange = Numbers.AtMost(input.Least, magnitude) && Numbers.AtMost(magnitude, input.Greatest);
        var isTooNearZero = magnitude != 0 && Math.Abs(magnitude) < input.LeastAboveZero;
        return isInRange && !isTooNearZero;
    }

    public static string Fault(InputSpec input, double magnitude, Unit unit)
    {
        var typed = unit.Label(Numbers.Show(magnitude, 10));
        if (input.Choices.Count > 0)
        {
            return $"{typed} is not one of {input.Unit.Label(string.Join(", ", input.Choices))}.";
        }

        var least =
            input.LeastAboveZero > 0 ? $"0, or {Numbers.Show(input.LeastAboveZero)}" : Numbers.Show(input.Least);
        var greatest = input.Unit.Label(Numbers.Show(input.Greatest));
        return $"{typed} is outside the plausible range, {least} to {greatest}{Remedy(input, magnitude, unit)}";
    }

    private static bool IsAChoice(InputSpec input, double magnitude) =>
        input.Choices.Any(choice => Numbers.TryParse(choice, out var allowed) && Numbers.Same(allowed, magnitude));

    private static string Remedy(InputSpec input, double magnitude, Unit unit)
    {
        foreach (var other in SlipUnits.Prepend(input.Unit.Name).Select(Unit.Parse))
        {
            var isSameKind = other is { Name.Length: > 0 } && other.Dimension == unit.Dimension;
            if (isSameKind && Holds(input, other!.ToBase(magnitude)))
            {
                return $": did you mean {other.Label(Numbers.Show(magnitude, 10))}? Write the unit with the number.";
            }
        }

        var mayBeAFraction = unit.Name == "%" && Holds(input, unit.ToBase(magnitude * 100));
        return mayBeAFraction
            ? $": did you mean {unit.Label(Numbers.Show(magnitude * 100, 10))}?"
            : ". Check the figure and its unit.";
    }
}
