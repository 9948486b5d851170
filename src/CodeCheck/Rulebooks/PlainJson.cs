using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Rulebooks;

/// <summary>Refuses what the JSON reader takes, and a schema cannot see, but no author of a pack means.</summary>
internal static partial class PlainJson
{
    /// <summary>False when a number would be misread: the reader takes 050 as octal, and 0x10 as hexadecimal.</summary>
    public static bool CheckNumbers(string text, RuleFile file, Faults faults)
    {
        var arePlain = true;
        var line = 1;
        var counted = 0;
        foreach (var token in Tokens().Matches(text).AsEnumerable())
        {
            if (!token.Groups["odd"].Success)
            {
                continue;
            }

            line += text.AsSpan(counted..token.Index).Count('\n');
            counted = token.Index;
            var column = token.Index - text.LastIndexOf('\n', token.Index);
            faults.Add(
                new Place(file.Path, line, column),
                $"{Spelling.Quote(token.Value)} is not a plain number. "
                    + "Write it in decimal digits, with no leading zero or thousands separator."
            );
            arePlain = false;
        }

        return arePlain;
    }

    /// <summary>A workbook cannot hold a control character, and a terminal would obey one.</summary>
    public static void CheckCharacters(JsonNode root)
    {
        foreach (var token in (root.Token as JContainer)?.Descendants() ?? [])
        {
            var node = root with { Token = token };
            var text = (token as JProperty)?.Name ?? node.Text ?? "";
            if (Unprintable().Match(text) is { Success: true } found)
            {
                node.Fault($"This holds the character U+{(int)found.Value[0]:X4}, which cannot be shown. Remove it.");
            }
        }
    }

    // Strings, comments and other words are matched too, so that nothing inside them is taken for a number.
    [GeneratedRegex(
        """
            "(\\.|[^"\\])*"? | '(\\.|[^'\\])*'? | //[^\n]* | /\*.*?(\*/|\z)
            | (?<odd>-?(0[0-9xX][\w.]*|NaN\b|Infinity\b))
            | [\w.+-]+
            """,
        RegexOptions.ExplicitCapture | RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Tokens();

    [GeneratedRegex(@"[\p{Cc}\uFFFE\uFFFF-[\t\n\r]]")]
    private static partial Regex Unprintable();
}
