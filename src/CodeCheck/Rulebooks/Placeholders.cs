using System.Text.RegularExpressions;

namespace CodeCheck.Rulebooks;

/// <summary>The <c>{name}</c> marks in a rule's messages.</summary>
internal static partial class Placeholders
{
    public static IEnumerable<string> In(string text) =>
        text.Contains('{') ? Pattern().Matches(text).Select(match => match.Groups[1].Value) : [];

    public static string Fill(string text, Func<string, string> show) =>
        text.Contains('{') ? Pattern().Replace(text, match => show(match.Groups[1].Value)) : text;

    [GeneratedRegex(@"\{([A-Za-z][A-Za-z0-9_.]*)\}")]
    private static partial Regex Pattern();
}
