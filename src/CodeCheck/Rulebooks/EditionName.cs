using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Editions as people write them: "AS 3600:2018 Amd 2", "2018 (incl. A1)", "2018+A1+A2".</summary>
internal static partial class EditionName
{
    private const int LongestName = 200;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    private static readonly char[] Separators = [',', '+', ';'];

    /// <summary>The names in a list of editions, one for each standard.</summary>
    public static string[] ListedIn(string? text) =>
        text is null
            ? []
            : WithShortAmendments(text)
                .Split(Separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Folded, with any amendments as a pack's id has them: "as36002018a2".</summary>
    public static string Fold(string name) => Spelling.Fold(WithShortAmendments(name));

    // The latest amendment that is named takes in those before it.
    private static string WithShortAmendments(string text)
    {
        static string Latest(System.Text.RegularExpressions.Match match)
        {
            var numbers = match
                .Groups["number"]
                .Captures.Select(digits => int.Parse(digits.Value, CultureInfo.InvariantCulture));
            return $"-A{numbers.Max()}";
        }

        var isPlain =
            !text.AsSpan().ContainsAny(' ', '+', ',') && !text.Contains("md", StringComparison.OrdinalIgnoreCase);
        return isPlain || text.Length > LongestName ? text : Amendments().Replace(text, Latest);
    }

    [GeneratedRegex(
        @"(?<=(19|20)[0-9]{2})[\s(,+/-]*((inc(l(uding)?|orporating)?\.?|with|up to)\s*)?"
            + @"(amendments?|amend|amdts?|amds?|a)\.?\s*(nos?\.?\s*)?(?<number>[1-9])(?![0-9])"
            + @"(\s*(,|&|\+|/|-|and|to)\s*((amendment|amdt|amd|a)\.?\s*(no\.?\s*)?)?(?<number>[1-9])(?![0-9]))*"
            + @"(:(19|20)[0-9]{2})?\)?(?=\s*([,+;]|$))",
        Options
    )]
    private static partial Regex Amendments();
}
