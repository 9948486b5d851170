using System.Globalization;
using System.Text.RegularExpressions;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>
/// Messages that differ only in their figures. Nothing says which end is the bad one, so each figure is a range.
/// </summary>
internal sealed partial class RegisterNote(int number, string firstMessage)
{
    private readonly string[] least = FiguresOf(firstMessage);
    private readonly string[] greatest = FiguresOf(firstMessage);

    public int Number => number;

    public bool HasRanges => !least.SequenceEqual(greatest);

    public string Text
    {
        get
        {
            var index = 0;
            return Figure().Replace(firstMessage, _ => Range(index++));
        }
    }

    /// <summary>The same for messages that differ only in their figures.</summary>
    public static string WordingOf(string message) => $"{Figure().Count(message)} {Figure().Replace(message, "#")}";

    public void Include(string message)
    {
        foreach (var (index, figure) in FiguresOf(message).Index())
        {
            if (SizeOf(figure) < SizeOf(least[index]))
            {
                least[index] = figure;
            }

            if (SizeOf(figure) > SizeOf(greatest[index]))
            {
                greatest[index] = figure;
            }
        }
    }

    private static string[] FiguresOf(string message) => [.. Figure().Matches(message).Select(match => match.Value)];

    private static double SizeOf(string figure) => double.Parse(figure, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<![\w'])-?[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?")]
    private static partial Regex Figure();

    private string Range(int index) =>
        least[index] == greatest[index] ? least[index] : $"{least[index]} to {greatest[index]}";
}
