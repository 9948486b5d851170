using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>What a cell's format says about its number: that it is a date, a percentage, or in some unit. A format never rounds it.</summary>
internal sealed partial class NumberFormat
{
    private const int LastExcelDay = 2_958_465;
    private const int DaysFrom1900To1904 = 1462;

    private readonly bool isDate;
    private readonly bool isTime;
    private readonly bool isPercent;
    private readonly int decimals;
    private readonly int leastDigits;
    private readonly string unit = "";
    private readonly string ratio = "";

    public NumberFormat(string code)
    {
        var section = code.Split(';')[0];
        var marks = Literals().Replace(section, "").ToLowerInvariant().Replace("general", "0");

        // Without a 0, as a unit may be typed into a format bare: 0 mm.
        var hasDigits = marks.AsSpan().ContainsAny('0', '#', '?') && !marks.Contains("ss.0", StringComparison.Ordinal);
        isTime = !hasDigits && marks.AsSpan().ContainsAny('h', 's') && !marks.AsSpan().ContainsAny('d', 'y');
        isDate = !hasDigits && !isTime && marks.AsSpan().ContainsAny('d', 'm', 'y');
        isPercent = marks.Contains('%');
        decimals = marks.Contains('e') ? 0 : Decimals().Match(marks).Groups[1].Length;
        leastDigits = marks.All(mark => mark == '0') ? marks.Length : 0;

        // A comma after the digits divides what is shown by 1000, and the unit is then not the stored number's.
        var suffix = Plain(Suffix().Match(section)).Trim();
        if (
            suffix.Length > 0
            && !isPercent
            && !marks.TrimEnd().EndsWith(',')
            && (Unit.ParseTyped(suffix) is not null || suffix.Contains(':'))
        )
        {
            unit = $" {suffix}";
        }

        // A slope that is shown as "1 in 3" is stored as 3, and is not 3 degrees.
        ratio = Plain(Prefix().Match(section)) is ['1', ..] and var prefix ? prefix : "";
    }

    public static NumberFormat General { get; } = new("General");

    /// <summary>The codes that Excel knows by number and does not store, as far as they matter here.</summary>
    public static NumberFormat BuiltIn(int id) =>
        id switch
        {
            2 or 4 or 39 or 40 or 43 => new("0.00"),
            9 => new("0%"),
            10 => new("0.00%"),
            (>= 14 and <= 17) or 22 or (>= 27 and <= 36) or (>= 50 and <= 58) => new("d/m/yyyy"),
            (>= 18 and <= 21) or (>= 45 and <= 47) => new("h:mm"),
            _ => General,
        };

    /// <summary>A stored number's text, with zeros added up to so many decimals.</summary>
    public static string Padded(string text, int decimals)
    {
        var length = text.TakeWhile(c => c is '-' or '.' || char.IsAsciiDigit(c)).Count();
        var point = text.IndexOf('.', 0, length);
        var missing = decimals - (point < 0 ? 0 : length - point - 1);
        return missing <= 0 || text.AsSpan(length) is ['E', ..]
            ? text
            : text.Insert(length, (point < 0 ? "." : "") + new string('0', missing));
    }

    public static Cell Of(DateTime date) => new(Dates.Show(DateOnly.FromDateTime(date)));

    public Cell Apply(double number, bool countsFrom1904 = false)
    {
        if ((isDate || isTime) && number is >= 0 and < LastExcelDay - DaysFrom1900To1904)
        {
            var moment = DateTime.FromOADate(number + (countsFrom1904 ? DaysFrom1900To1904 : 0));
            return isDate ? Of(moment) : new Cell(moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture));
        }

        // Excel keeps 15 digits, and the rest is the noise of its sums.
        var digits = (isPercent ? number * 100 : number).ToString("G15", CultureInfo.InvariantCulture);
        return new Cell(
            ratio
                + (number >= 0 ? digits.PadLeft(double.IsInteger(number) ? leastDigits : 0, '0') : digits)
                + (isPercent ? "%" : unit),
            CellKind.Stored,
            decimals
        );
    }

    [GeneratedRegex("""("[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\])""")]
    private static partial Regex Literals();

    private static string Plain(System.Text.RegularExpressions.Match literals) =>
        literals.Groups[1].Value.Replace("\"", "").Replace("\\", "");

    [GeneratedRegex("""^((?:"[^"]*"|\\.|[ 1:])+)(?:[0#]|General)""")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"\.(0+)")]
    private static partial Regex Decimals();

    [GeneratedRegex("""(?:[0#]|General)((?:"[^"]*"|\\.|[ °])+)$""")]
    private static partial Regex Suffix();
}
