using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>What stands before a value, taken apart.</summary>
/// <param name="Label">Its words, without fillers, asides in brackets, and references.</param>
/// <param name="AllWords">Those of every cell, with the asides.</param>
/// <param name="Symbols">
/// The keys of those that are known. The longest is first, as OCR loses parts and adds none.
/// </param>
internal sealed partial record Lead(List<string> Label, List<string> AllWords, List<string> Symbols)
{
    /// <summary>It has a symbol that no term goes by.</summary>
    public bool HasStrangeSymbol { get; init; }

    public static Lead Of(string text, Func<string, bool> isSymbol, HashSet<string> fillers)
    {
        var labels = new List<string>();
        var symbols = new List<string>();
        var hasStrangeSymbol = false;
        foreach (
            var head in text.Split('\t')
                .Select(cell => cell.Split('=', '≈')[0].Trim(' ', ':', ';', ',', '-', '<', '>', '≤', '≥'))
        )
        {
            var (label, symbol) = Split(Numbering().Replace(head, ""), isSymbol);
            labels.Add(label);
            symbols.AddRange(symbol is null ? [] : [symbol]);
            hasStrangeSymbol |= symbol is null && EndsInASymbol().IsMatch(head);
        }

        var cores = labels.Select(label => Notation.Words(Aside().Replace(label, " ")).Except(fillers).ToList());
        return new Lead(
            cores.FirstOrDefault(words => words.Count > 0) ?? [],
            [.. labels.SelectMany(Notation.Words)],
            [.. symbols.Distinct().OrderByDescending(key => key.Length)]
        )
        {
            HasStrangeSymbol = hasStrangeSymbol && symbols.Count == 0,
        };
    }

    // The symbol is all of the cell, or ends it: "Ast required", "Span L", "Span (L)", "Span, L (mm)".
    private static (string Label, string? Symbol) Split(string head, Func<string, bool> isSymbol)
    {
        foreach (var candidate in new[] { head, LastBrackets().Replace(head, "") })
        {
            var tokens = candidate.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            for (var start = 0; start < tokens.Length; start++)
            {
                var key = Notation.Key(string.Concat(tokens[start..]));
                if (isSymbol(key) && (start == 0 || EndsALabel().IsMatch(tokens[start - 1])))
                {
                    return (string.Join(' ', tokens[..start]) + head[candidate.Length..], key);
                }
            }
        }

        return (head, null);
    }

    [GeneratedRegex(@"^(\d+(\.\d+)*[.)]|\d+(\.\d+)+|\(?[a-z]\)|[•*]) ")]
    private static partial Regex Numbering();

    [GeneratedRegex(@" ?[(\[][^()\[\]]*[)\]]$")]
    private static partial Regex LastBrackets();

    [GeneratedRegex(@"[A-Za-z]{2}\.?$|[,;:)]$|^[-⇒→∴]$")]
    private static partial Regex EndsALabel();

    [GeneratedRegex(@"(^| )(\p{L}|\S*[_*α-ω]\S*|\p{L}\d)$")]
    private static partial Regex EndsInASymbol();

    [GeneratedRegex(@"[(\[][^)\]]*([)\]]|$)|\b(AS ?\d|(?i:table|clause|cl|refer)\b).*")]
    private static partial Regex Aside();
}
