using System.Text.RegularExpressions;

namespace CodeCheck.Designs;

/// <summary>A section's size as drawings write it: "300x600", "300 × 600 mm", "600D x 300W".</summary>
internal static partial class SizeCallUp
{
    /// <summary>The width and then the depth, each as text with any unit; null if it is not understood.</summary>
    /// <param name="isDepthFirst">The order where the text does not say.</param>
    public static string[]? Split(string text, bool isDepthFirst = false)
    {
        var parts = Pattern().Match(text).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        // A unit after the second number serves both.
        var secondUnit = parts["unit2"].Value;
        var firstUnit = parts["unit1"].Success ? parts["unit1"].Value : secondUnit;
        var first = $"{parts["first"].Value} {firstUnit}".TrimEnd();
        var second = $"{parts["second"].Value} {secondUnit}".TrimEnd();
        var saysWidthFirst = parts["width1"].Success || parts["depth2"].Success;
        var saysDepthFirst = parts["depth1"].Success || parts["width2"].Success;
        if (saysWidthFirst && saysDepthFirst)
        {
            return null;
        }

        return saysDepthFirst || (isDepthFirst && !saysWidthFirst) ? [second, first] : [first, second];
    }

    /// <summary>Whether a heading puts the depth first, as "Size (D x W)" does.</summary>
    public static bool PutsDepthFirst(string heading) => DepthFirst().IsMatch(heading);

    [GeneratedRegex(@"\b(d|h|depth|deep|height)\s*(x|×|\*|by)\s*(w|b|width|wide|breadth)\b", RegexOptions.IgnoreCase)]
    private static partial Regex DepthFirst();

    [GeneratedRegex(
        @"^(?<first>[0-9][0-9.,]*)\s?(?<unit1>mm|m)?\s?((?<width1>w|b|wide)|(?<depth1>d|dp|h|deep))?\s?[x×*]\s?"
            + @"(?<second>[0-9][0-9.,]*)\s?(?<unit2>mm|m)?\s?((?<width2>w|b|wide)|(?<depth2>d|dp|h|deep))?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
