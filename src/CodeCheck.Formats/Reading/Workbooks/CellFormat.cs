using System.Globalization;
using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// What a cell's number format says about its number: that it is a date, a time, or a number with words round it.
/// ExcelNumberFormat cannot tell this. It keeps a format's parts to itself, and gives only the rounded text that Excel
/// shows. It also rejects a date format with a bare letter, as in yyyy-mm-ddThh:mm, so a date would pass for a number.
/// </summary>
internal sealed class CellFormat
{
    private const int LastExcelDay = 2_958_465;
    private const int DaysFrom1900To1904 = 1462;

    private readonly Section[] sections;
    private readonly NumberLayout? textLayout;
    private readonly bool hasConditions;

    public CellFormat(string code)
    {
        sections =
        [
            .. FormatSection
                .Split(code)
                .Select(part => new Section(part, CategoryOf(part.Marks), new NumberLayout(part))),
        ];
        textLayout = Array.Find(sections, section => section.Source.Digits == "@")?.Layout;
        hasConditions = Array.Exists(sections, section => section.Source.HasCondition);
    }

    private enum Category
    {
        Number,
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
            12 => new("# ?/?"),
            13 => new("# ??/??"),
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

    /// <summary>The cell for a stored number, which is never rounded.</summary>
    public Cell Apply(double number, bool countsFrom1904 = false)
    {
        var section = SectionFor(number);
        if (section.Category == Category.Number)
        {
            return section.Layout.Write(number);
        }

        if (number is < 0 or >= LastExcelDay - DaysFrom1900To1904 or double.NaN)
        {
            return General.Apply(number);
        }

        var moment = DateTime.FromOADate(number + (countsFrom1904 ? DaysFrom1900To1904 : 0));
        return section.Category == Category.Time || number < 1 ? TimeCell(moment) : DateCell(moment);
    }

    /// <summary>Excel's calendar starts in 1900, and a time of day is stored as a moment just before that.</summary>
    public Cell Apply(DateTime moment) =>
        sections[0].Category == Category.Time || moment.Year < 1900 ? TimeCell(moment) : DateCell(moment);

    public Cell Apply(Cell text) => textLayout?.Write(text) ?? text;

    private static Cell DateCell(DateTime moment) => new(Dates.Show(DateOnly.FromDateTime(moment)));

    private static Cell TimeCell(DateTime moment) => new(moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture));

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

        return Category.Number;
    }

    private Section SectionFor(double number)
    {
        const int ForZero = 2;
        if (hasConditions)
        {
            return FirstThatAppliesTo(number);
        }

        // A negative number has the meaning of a positive one, however it is set out.
        return number == 0 && sections.Length > ForZero ? sections[ForZero] : sections[0];
    }

    private Section FirstThatAppliesTo(double number) =>
        Array.Find(sections, section => section.Source.AppliesTo(number)) ?? General.sections[0];

    private sealed record Section(FormatSection Source, Category Category, NumberLayout Layout);
}
