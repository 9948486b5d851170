using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// What a cell's number format says about its number: that it is a date, a percentage, or in some unit.
/// ExcelNumberFormat cannot tell this. It keeps a format's parts to itself, and gives only the rounded text that Excel
/// shows. It also rejects a date format with a bare letter, as in yyyy-mm-ddThh:mm, so a date would pass for a number.
/// </summary>
internal sealed partial class CellFormat
{
    private const int LastExcelDay = 2_958_465;
    private const int DaysFrom1900To1904 = 1462;

    private readonly Category category;
    private readonly int decimals;
    private readonly int leastDigits;
    private readonly string prefix;
    private readonly string suffix;

    public CellFormat(string code)
    {
        var section = code.Split(';')[0];
        var placeholders = Literals().Replace(section, "").ToLowerInvariant().Replace("general", "0");
        category = CategoryOf(placeholders);
        var isScientific = placeholders.Contains('e');
        decimals = isScientific ? 0 : DecimalZeros().Match(placeholders).Groups[1].Length;
        leastDigits = placeholders.All(mark => mark == '0') ? placeholders.Length : 0;
        prefix = RatioIn(section);
        suffix = category == Category.Percentage ? "%" : UnitIn(section, placeholders);
    }

    private enum Category
    {
        Number,
        Percentage,
        Date,
        Time,
    }

    public static CellFormat General { get; } = new("General");

    /// <summary>The codes that Excel knows by number and does not store, as far as they matter here.</summary>
    public static CellFormat BuiltIn(int id) =>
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
    public static string PadDecimals(string text, int decimals)
    {
        var numberLength = text.TakeWhile(c => c is '-' or '.' || char.IsAsciiDigit(c)).Count();
        var point = text.IndexOf('.', 0, numberLength);
        var missing = decimals - (point < 0 ? 0 : numberLength - point - 1);
        var hasExponent = text.AsSpan(numberLength).StartsWith('E');
        if (missing <= 0 || hasExponent)
        {
            return text;
        }

        return text.Insert(numberLength, (point < 0 ? "." : "") + new string('0', missing));
    }

    public static Cell DateCell(DateTime date) => new(Dates.Show(DateOnly.FromDateTime(date)));

    /// <summary>The cell for a stored number, which is never rounded.</summary>
    public Cell Apply(double number, bool countsFrom1904 = false)
    {
        if (category is Category.Date or Category.Time && number is >= 0 and < LastExcelDay - DaysFrom1900To1904)
        {
            var moment = DateTime.FromOADate(number + (countsFrom1904 ? DaysFrom1900To1904 : 0));
            return category == Category.Date
                ? DateCell(moment)
                : new Cell(moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture));
        }

        // Excel keeps 15 digits, and the rest is the noise of its sums.
        var shown = category == Category.Percentage ? number * 100 : number;
        var digits = shown.ToString("G15", CultureInfo.InvariantCulture);
        if (number >= 0 && double.IsInteger(number))
        {
            digits = digits.PadLeft(leastDigits, '0');
        }

        return new Cell(prefix + digits + suffix, CellKind.Stored, decimals);
    }

    private static Category CategoryOf(ReadOnlySpan<char> placeholders)
    {
        // Beside digits, letters are a unit that was typed bare, as in "0 mm". "ss.0" is a fraction of a second.
        var hasDigits =
            placeholders.ContainsAny('0', '#', '?') && !placeholders.Contains("ss.0", StringComparison.Ordinal);
        if (!hasDigits && placeholders.ContainsAny('d', 'm', 'y'))
        {
            var isMinutes = placeholders.ContainsAny('h', 's') && !placeholders.ContainsAny('d', 'y');
            return isMinutes ? Category.Time : Category.Date;
        }

        if (!hasDigits && placeholders.ContainsAny('h', 's'))
        {
            return Category.Time;
        }

        return placeholders.Contains('%') ? Category.Percentage : Category.Number;
    }

    // A slope that is shown as "1 in 3" is stored as 3, and is not 3 degrees.
    private static string RatioIn(string section)
    {
        var text = Unquote(TextBeforeNumber().Match(section).Groups[1].Value);
        return text.StartsWith('1') ? text : "";
    }

    private static string UnitIn(string section, string placeholders)
    {
        var text = Unquote(TextAfterNumber().Match(section).Groups[1].Value).Trim();
        var isUnit = text.Length > 0 && (Unit.ParseTyped(text) is not null || text.Contains(':'));

        // A comma after the digits divides what is shown by 1000, and the unit is then not the stored number's.
        var isScaled = placeholders.TrimEnd().EndsWith(',');
        return isUnit && !isScaled ? $" {text}" : "";
    }

    private static string Unquote(string literals) => literals.Replace("\"", "").Replace("\\", "");

    [GeneratedRegex("""("[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\])""")]
    private static partial Regex Literals();

    [GeneratedRegex("""^((?:"[^"]*"|\\.|[ 1:])+)(?:[0#]|General)""")]
    private static partial Regex TextBeforeNumber();

    [GeneratedRegex("""(?:[0#]|General)((?:"[^"]*"|\\.|[ °])+)$""")]
    private static partial Regex TextAfterNumber();

    [GeneratedRegex(@"\.(0+)")]
    private static partial Regex DecimalZeros();
}
