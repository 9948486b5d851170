using System.Globalization;

namespace CodeCheck.Formulas;

/// <summary>Comparing and printing numbers, the same in every locale.</summary>
internal static class Numbers
{
    public const int UsualDigits = 4;
    public const int AllDigits = 15;

    // Wide enough to absorb rounding in a change of unit, so that a boundary falls on the same side in any unit.
    private const double RelativeTolerance = 1e-9;

    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
        1e16,
        1e17,
        1e18,
        1e19,
        1e20,
        1e21,
        1e22,
    ];

    public static bool Same(double a, double b) =>
        Math.Abs(a - b) <= RelativeTolerance * Math.Max(Math.Abs(a), Math.Abs(b));

    public static bool AtMost(double a, double b) => a <= b || Same(a, b);

    public static bool Below(double a, double b) => a < b && !Same(a, b);

    /// <summary>Drops the last-place noise of a change of unit: 2.4 m is 2400 mm exactly.</summary>
    public static double Tidy(double value) => Round(value, AllDigits);

    /// <summary>Rounds to significant digits, never dropping digits before the point, with no trailing zeros.</summary>
    public static string Show(double value, int digits = UsualDigits)
    {
        var size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (size is >= 1e7 or < 1e-6 || !double.IsFinite(size))
        {
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        }

        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        var text = value.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return decimals == 0 ? text : text.TrimEnd('0').TrimEnd('.');
    }

    /// <summary>Two numbers with as many digits as it takes to tell them apart.</summary>
    public static (string First, string Second) ShowApart(double first, double second)
    {
        var digits = UsualDigits;
        while (digits < 12 && !Same(first, second) && Show(first, digits) == Show(second, digits))
        {
            digits++;
        }

        return (Show(first, digits), Show(second, digits));
    }

    /// <summary>A before and an after, told apart and to the same number of decimals: 0.10 and 0.15.</summary>
    public static (string First, string Second) ShowAlike(double first, double second)
    {
        static int Decimals(string text) => text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0;

        var (a, b) = ShowApart(first, second);
        var format = "F" + Math.Max(Decimals(a), Decimals(b)).ToString(CultureInfo.InvariantCulture);
        return (a + b).Contains('e')
            ? (a, b)
            : (
                first.ToString(format, CultureInfo.InvariantCulture),
                second.ToString(format, CultureInfo.InvariantCulture)
            );
    }

    /// <summary>A utilisation to two places. One above 1 is rounded up where it would otherwise read 1.00.</summary>
    public static string ShowUtilisation(double utilisation, bool fails)
    {
        var shown = fails && utilisation is > 0.995 and < 1.01 ? 1.01 : utilisation;
        return shown >= 1e4 ? Show(shown, 3) : shown.ToString("0.00", CultureInfo.InvariantCulture);
    }

    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static double Round(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value;
        }

        var shift = digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return shift >= 0 && shift < PowersOfTen.Length
            ? Math.Round(value * PowersOfTen[shift]) / PowersOfTen[shift]
            : value;
    }
}
