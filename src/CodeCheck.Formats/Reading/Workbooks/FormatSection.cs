using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>One of the parts of a number format that semicolons divide: its digits, and the text round them.</summary>
internal sealed partial class FormatSection
{
    private readonly string comparison = "";
    private readonly double threshold;

    private FormatSection(List<string> tokens)
    {
        Code = string.Concat(tokens.Where(token => token[0] != '['));
        Marks = string.Concat(tokens.Where(IsMark)).ToLowerInvariant().Replace("general", "0");
        var first = tokens.FindIndex(IsPlaceholder);
        var last = tokens.FindLastIndex(IsPlaceholder);
        if (first >= 0)
        {
            // As in ".00".
            first -= first > 0 && tokens[first - 1] == "." ? 1 : 0;
            Before = TextOf(tokens[..first]);
            Between = TextOf([.. tokens[first..last].Where(token => !IsPlaceholder(token) && token != ".")]);
            After = TextOf([.. tokens[(last + 1)..].SkipWhile(token => token is "." or "," or "%")]);
            Digits = string.Concat(tokens[first..(last + 1)].Where(IsMark));
            IsScaled = tokens.ElementAtOrDefault(last + 1) == ",";
        }

        if (tokens.Select(token => Condition().Match(token)).FirstOrDefault(match => match.Success) is { } condition)
        {
            comparison = condition.Groups[1].Value;
            threshold = double.Parse(condition.Groups[2].Value, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>As it was written, without its colour or condition.</summary>
    public string Code { get; }

    /// <summary>What is not quoted or escaped, in lower case.</summary>
    public string Marks { get; }

    /// <summary>The marks from its first placeholder to its last.</summary>
    public string Digits { get; } = "";

    public string Before { get; } = "";

    public string Between { get; } = "";

    public string After { get; } = "";

    /// <summary>A comma after the digits divides what is shown by 1000.</summary>
    public bool IsScaled { get; }

    public bool HasCondition => comparison.Length > 0;

    public static List<FormatSection> Split(string code)
    {
        var sections = new List<FormatSection>();
        var tokens = new List<string>();
        foreach (var token in Token().Matches(code).Select(match => match.Value).Append(";"))
        {
            if (token == ";")
            {
                sections.Add(new FormatSection(tokens));
                tokens = [];
            }
            else
            {
                tokens.Add(token);
            }
        }

        return sections;
    }

    public bool AppliesTo(double number) =>
        comparison switch
        {
            "<" => number < threshold,
            "<=" => number <= threshold,
            ">" => number > threshold,
            ">=" => number >= threshold,
            "=" => number == threshold,
            "<>" => number != threshold,
            _ => true,
        };

    private static bool IsPlaceholder(string token) => Placeholder().IsMatch(token);

    private static bool IsMark(string token) =>
        token[0] is not ('"' or '\\' or '_' or '*' or '[') || token.StartsWith("[h", StringComparison.Ordinal);

    private static string TextOf(List<string> tokens)
    {
        var text = new StringBuilder();
        foreach (var token in tokens)
        {
            text.Append(
                token[0] switch
                {
                    '"' => token.Trim('"'),
                    '\\' => token[1..],
                    '_' or '*' or '[' => "",
                    _ => token,
                }
            );
        }

        return text.ToString();
    }

    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[[^\]]*\]|General|E[-+]|.
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex("^([0#?@]|General|E[-+])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^\[(<=|>=|<>|<|>|=)\s*(-?[0-9]*\.?[0-9]+)\]$")]
    private static partial Regex Condition();
}
