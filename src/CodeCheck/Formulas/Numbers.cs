using System.Globalization;

namespace CodeCheck.Formulas;

/// <summary>Comparing and printing numbers, the same in every locale.</summary>
internal static class Numbers
{
    public const int UsualDigits = 4;
    public const int AllDigits = 15;

    private const int MostDigitsToTellApart = 12;

    // Absorbs the rounding in a change of unit, so that a boundary falls on the same side in any unit.
    private const double RelativeTolerance = 1e-9;

    // As far as a double holds them exactly.
    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 23).Select(power => Math.Pow(10, power))];

    private static readonly string[] FixedFormats = [.. Enumerable.Range(0, 30).Select(decimals => $"F{decimals}")];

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

        if (double.IsInteger(value))
        {
            return ((int)value).ToString(CultureInfo.InvariantCulture);
        }

        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        var text = Fixed(value, decimals);
        return decimals == 0 ? text : text.TrimEnd('0').TrimEnd('.');
    }

    /// <summary>Two numbers with as many digits as it takes to tell them apart.</summary>
    public static (string First, string Second) ShowApart(double first, double second)
    {
        for (var digits = UsualDigits; ; digits++)
        {
            var shown = (First: Show(first, digits), Second: Show(second, digits));
            if (shown.First != shown.Second || Same(first, second) || digits == MostDigitsToTellApart)
            {
                return shown;
            }
        }
    }

    /// <summary>A before and an after, told apart and to the same number of decimals: 0.10 and 0.15.</summary>
    public static (string First, string Second) ShowAlike(double first, double second)
    {
        static int Decimals(string text) => text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0;

        var (a, b) = ShowApart(first, second);
        if (a.Contains('e') || b.Contains('e'))
        {
            return (a, b);
        }

        var decimals = Math.Max(Decimals(a), Decimals(b));
        return (Fixed(first, decimals), Fixed(second, decimals));
    }

    /// <summary>A utilisation to two places. One above 1 is rounded up where it would otherwise read 1.00.</summary>
    public static string ShowUtilisation(double utilisation, bool fails)
    {
        var shown = fails && utilisation is > 0.995 and < 1.01 ? 1.01 : utilisation;
        return shown >= 1e4 ? Show(shown, 3) : shown.ToString("0.00", CultureInfo.InvariantCulture);
    }

    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        // Most are whole, and those are far quicker to read.
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            value = whole;
            return true;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    private static string Fixed(double value, int decimals) =>
        value.ToString(FixedFormats[decimals], CultureInfo.InvariantCulture);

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
