using System.Globalization;
using System.Text.RegularExpressions;

namespace CodeCheck.Actions;

/// <summary>A list of elements as a schedule writes it: "B1, B2", "101-108", "B1 to B4".</summary>
internal static partial class ElementList
{
    private const int LongestRange = 10_000;

    /// <summary>Each name. What an element is itself called is never split, so "B-1" and "1-2" may be labels.</summary>
    public static IEnumerable<string> Split(string text, Func<string, bool> isAName)
    {
        if (isAName(text))
        {
            return [text];
        }

        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return text.Split([',', ';', '&'], Tidy).SelectMany(item => isAName(item) ? [item] : Expand(item));
    }

    private static IEnumerable<string> Expand(string item)
    {
        var range = Range().Match(item);
        if (!range.Success)
        {
            return [item];
        }

        var firstDigits = range.Groups["first"].Value;
        var first = int.Parse(firstDigits, CultureInfo.InvariantCulture);
        var count = int.Parse(range.Groups["last"].Value, CultureInfo.InvariantCulture) - first + 1;
        if (count is < 2 or > LongestRange)
        {
            return [item];
        }

        var numbers = Enumerable.Range(first, count).Select(number => number.ToString(CultureInfo.InvariantCulture));
        return numbers.Select(digits => range.Groups["prefix"].Value + digits.PadLeft(firstDigits.Length, '0'));
    }

    [GeneratedRegex(
        @"^(?<prefix>\D*)(?<first>[0-9]{1,9})\s*(-|–|to|\.\.)\s*(\k<prefix>)?(?<last>[0-9]{1,9})$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Range();
}
