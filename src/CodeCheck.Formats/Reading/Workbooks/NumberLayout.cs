using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using ExcelNumberFormat;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// Writes a stored number with all its digits, and with the words that its format shows. They may be its whole meaning:
/// 3 is shown as "1 in 3", 7 as "W007", and 2.4 as "2.4 m".
/// </summary>
internal sealed partial class NumberLayout
{
    private readonly string prefix;
    private readonly string suffix;
    private readonly int decimals;
    private readonly int leastDigits;
    private readonly bool isPercentage;
    private readonly bool isFraction;

    // For digits that are set among other text, as in 1/3 or 01-07.
    private readonly NumberFormat? pattern;

    public NumberLayout(FormatSection section)
    {
        var digits = section.Digits;
        var isScientific = digits.Contains('E', StringComparison.OrdinalIgnoreCase);
        isPercentage = section.Marks.Contains('%');
        isFraction = Fraction().IsMatch(section.Marks);
        decimals = isScientific ? 0 : DecimalZeros().Match(digits).Groups[1].Length;
        var wholePart = digits.Split('.')[0];
        leastDigits = !isFraction && wholePart.All(mark => mark == '0') ? wholePart.Length : 0;
        prefix = PrefixIn(section);
        suffix = isPercentage ? "%" : SuffixIn(section);
        var isBrokenUp = section.Between.Any(mark => !char.IsWhiteSpace(mark) && mark is not (',' or '\''));
        pattern = isFraction || isBrokenUp ? new NumberFormat(section.Code) : null;
    }

    public Cell Write(double number)
    {
        if (pattern is not null && !isFraction)
        {
            return new Cell(Shown(number), CellKind.Stored);
        }

        // Excel keeps 15 digits, and the rest is the noise of its sums.
        var digits = (isPercentage ? number * 100 : number).ToString("G15", CultureInfo.InvariantCulture);
        if (number >= 0 && leastDigits > 1)
        {
            var wholeDigits = digits.TakeWhile(char.IsAsciiDigit).Count();
            digits = new string('0', Math.Max(leastDigits - wholeDigits, 0)) + digits;
        }

        if (prefix.Length > 0)
        {
            return new Cell(prefix + CellFormat.PadDecimals(digits, decimals) + suffix, CellKind.Stored);
        }

        if (isFraction && suffix.Length == 0 && number != 0)
        {
            var shown = Shown(number);
            var isWhole = double.IsInteger(number) && !shown.Contains('/');
            return new Cell(isWhole ? digits : TypedNumber.WithFraction(digits, shown), CellKind.Stored);
        }

        return new Cell(digits + suffix, CellKind.Stored, decimals);
    }

    public Cell Write(Cell text) =>
        text.Text.Length == 0 || prefix.Length + suffix.Length == 0 ? text : new Cell(prefix + text.Text + suffix);

    private static string PrefixIn(FormatSection section)
    {
        var text = Label().Replace(section.Before, "").TrimStart();
        return text.Any(char.IsLetterOrDigit) ? text : "";
    }

    private static string SuffixIn(FormatSection section)
    {
        // What follows a fraction's bar is a part of it. The unit of a scaled figure is not the stored number's.
        var after = Fraction().IsMatch(section.Marks) ? FixedDenominator().Replace(section.After, "") : section.After;
        var text = section.IsScaled ? "" : Description().Replace(after, "").TrimEnd();
        if (text.Trim().Length > 0 && Unit.ParseTyped(text) is not null)
        {
            return $" {text.Trim()}";
        }

        return text.Any(mark => char.IsLetterOrDigit(mark) || mark is '"' or '\'' or '‰' or ':') ? text : "";
    }

    private string Shown(double number)
    {
        try
        {
            var parts = pattern!.Format(number, CultureInfo.InvariantCulture).Split(' ');
            return string.Join(' ', parts.Where(part => part.Length > 0)).Replace("/ ", "/");
        }
        catch (Exception fault) when (fault is ArithmeticException or ArgumentException or InvalidOperationException)
        {
            return "#VALUE!";
        }
    }

    [GeneratedRegex(@"[0#?] */ *[0-9#?]")]
    private static partial Regex Fraction();

    [GeneratedRegex("^ */? *[0-9]+")]
    private static partial Regex FixedDenominator();

    [GeneratedRegex(@"\.(0+)")]
    private static partial Regex DecimalZeros();

    // These two match what cannot change a number's meaning: "H = 1800", "Ø375", "75 mm thk".
    [GeneratedRegex(
        @"^(.*=|\W*([Øφϕ]|AUD|(approx|nom|min|max|dia|say)\b\.?))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\(?(\b(thk|thick|wide|high|long|deep|crs|cts|c/c|dia|nom|min|max|typ|approx|no|off)|Ø)\.?\)?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Description();
}
