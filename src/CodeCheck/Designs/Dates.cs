using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Designs;

/// <summary>Dates as Australians write them, day first. A month or year alone is its first day.</summary>
internal static partial class Dates
{
    // A bare year typed into one of Excel's date cells shows as a day in 1905.
    private const int FirstYear = 1907;
    private const int LastYear = 2199;
    private const int LongestDate = 60;

    private static readonly DateOnly ExcelEpoch = new(1899, 12, 30);

    private static readonly string[] Forms =
    [
        "yyyy M d",
        "d M yyyy",
        "d M yy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d MMM yy",
        "d MMMM yy",
        "MMM d yyyy",
        "MMMM d yyyy",
        "MMM yyyy",
        "MMMM yyyy",
        "MMM yy",
        "MMMM yy",
        "yyyy M",
        "M yyyy",
        "yyyy",
        "yyyyMMdd",
    ];

    public static DateOnly? Parse(string text)
    {
        if (text.Length > LongestDate)
        {
            return null;
        }

        // Five digits are Excel's count of days, which a cell shows when it has lost its format.
        if (Numbers.TryParse(text, out var days) && days is >= 10_000 and < 100_000)
        {
            return ExcelEpoch.AddDays((int)days);
        }

        var plain = Separators().Replace(Extras().Replace(text, ""), " ").Trim();
        if (!DateOnly.TryParseExact(plain, Forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return null;
        }

        return date.Year is >= FirstYear and <= LastYear ? date : null;
    }

    public static string Show(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    // A weekday, a time of day, the "th" of "7th", and the "t" of "Sept".
    [GeneratedRegex(
        @"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|[T ]\d{1,2}:\d\d.*$|(?<=\d)(st|nd|rd|th)\b|(?<=\bsep)t\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Extras();

    [GeneratedRegex(@"[-/.,\s]+")]
    private static partial Regex Separators();
}
