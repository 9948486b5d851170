using System.Text;
using System.Text.RegularExpressions;

namespace CodeCheck.Rulebooks;

/// <summary>The <c>{name}</c> marks in a rule's messages.</summary>
internal static partial class Placeholders
{
    public static IEnumerable<string> In(string text) =>
        text.Contains('{') ? Pattern().Matches(text).Select(match => match.Value[1..^1]) : [];

    public static string Fill(string text, Func<string, string> show)
    {
        if (!text.Contains('{'))
        {
            return text;
        }

        var filled = new StringBuilder(text.Length);
        var done = 0;
        foreach (var mark in Pattern().EnumerateMatches(text))
        {
            var name = text.Substring(mark.Index + 1, mark.Length - 2);
            filled.Append(text, done, mark.Index - done).Append(show(name));
            done = mark.Index + mark.Length;
        }

        return filled.Append(text, done, text.Length - done).ToString();
    }

    [GeneratedRegex(@"\{[A-Za-z][A-Za-z0-9_.]*\}")]
    private static partial Regex Pattern();
}
