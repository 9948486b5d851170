using System.Text;
using System.Text.RegularExpressions;

namespace CodeCheck.Importing;

/// <summary>Brings the ways in which sheets, converters and OCR write mathematics down to one.</summary>
internal static partial class Notation
{
    // Each character of the first is read as the one below it. Most are Cyrillic or Greek, and only look Latin.
    private const string Lookalikes = "ϕΦфФɸ∅Øø∗⋆’′‘´`−–—‐‑º˚·⋅✕" + "\u00a0\u2009\u202f" + OnlyLookLatin;
    private const string Meanings = "φφφφφφφφ**'''''-----°°..×" + "   " + "ABCEHKMOPTXaceopxyABEHKMNOPTX";
    private const string OnlyLookLatin = "АВСЕНКМОРТХасеорхуΑΒΕΗΚΜΝΟΡΤΧ";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string OnTheLine = "0123456789-";

    private static readonly Dictionary<string, string> Commands = Pairs(
        "alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε eta η theta θ lambda λ mu μ nu ν "
            + "pi π rho ρ "
            + "sigma σ tau τ phi φ varphi φ Phi φ psi ψ omega ω "
            + "times × cdot × div / geq ≥ ge ≥ leq ≤ le ≤ approx ≈ "
            + "circ ° degree ° prime ' ast * star * sqrt √ Rightarrow ⇒ rightarrow → therefore ∴"
    );

    /// <summary>Without LaTeX or markup, and with a tab wherever the line had a wide gap.</summary>
    public static string Plain(string text)
    {
        var plain = text.AsSpan().ContainsAny('\\', '$', '{') ? WithoutLatex(text) : text;
        plain = Emphasis().Replace(plain, "$1").Replace("<sup>", "^");
        plain = Tag().Replace(plain, "").Replace('|', '\t');
        plain = Ascii.IsValid(plain) ? plain : WithPlainLetters(plain);
        return WideGap().Replace(plain, "\t").Trim();
    }

    /// <summary>What two spellings of a symbol share: "F'_c" and "f′c", or "M*_y" and "M_y^*".</summary>
    public static string Key(string symbol)
    {
        var starred = StarAsAWord().Replace(symbol, "*");
        var spelt = GreekName().Replace(starred, name => Commands[name.Value.ToLowerInvariant()]);
        var kept = string.Concat(
            spelt.Replace("1/2", "0.5").Where(letter => char.IsLetterOrDigit(letter) || letter is '/' or '+' or '-')
        );

        // Of single letters, d is not D.
        var letters = kept.Length > 1 ? kept.ToLowerInvariant() : kept;
        return starred.Contains('*') ? letters + "*" : letters;
    }

    /// <summary>The words of some text in lower case, each without a plural's s.</summary>
    public static List<string> Words(string text) => [.. Word().Matches(text).Select(word => Singular(word.Value))];

    private static string Singular(string word)
    {
        var lower = word.ToLowerInvariant();
        return lower is [_, _, not ('s' or 'u' or 'i'), 's'] or [_, _, _, .., not ('s' or 'u' or 'i'), 's']
            ? lower[..^1]
            : lower;
    }

    private static Dictionary<string, string> Pairs(string list) =>
        list.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static string WithoutLatex(string text)
    {
        var plain = Fraction().Replace(text, "$1/$2");
        plain = Command().Replace(plain, command => Commands.GetValueOrDefault(command.Groups[1].Value, ""));
        plain = LatexSpace().Replace(plain, " ");

        // A gap that is left by a brace or a dollar sign is no gap between cells.
        plain = BraceWithSpaces().Replace(plain, marks => marks.Value.Contains(' ') ? " " : "");
        return plain.Replace("^°", "°").Replace("^'", "'");
    }

    private static string WithPlainLetters(string text)
    {
        var plain = new StringBuilder();
        var isRaised = false;
        foreach (var rune in text.EnumerateRunes())
        {
            var raised = rune.IsBmp ? Superscripts.IndexOf((char)rune.Value) : -1;
            plain.Append(raised < 0 ? PlainLetter(rune) : $"{(isRaised ? "" : "^")}{OnTheLine[raised]}");
            isRaised = raised >= 0;
        }

        return plain.ToString();
    }

    private static string PlainLetter(Rune rune)
    {
        const int CapitalItalicA = 0x1D434;
        const int LastItalic = 0x1D467;
        const int ItalicAlpha = 0x1D6FC;
        const int ItalicOmega = 0x1D714;
        const int Letters = 26;
        return rune.Value switch
        {
            '½' => "0.5",
            'ℎ' => "h",
            'ﬁ' => "fi",
            'ﬂ' => "fl",
            0x1D719 => "φ",
            0x200B or 0xFEFF or (>= 0x2061 and <= 0x2064) => "",
            >= '₀' and <= '₉' => $"{rune.Value - '₀'}",
            >= CapitalItalicA and < CapitalItalicA + Letters => $"{(char)('A' + rune.Value - CapitalItalicA)}",
            >= CapitalItalicA and <= LastItalic => $"{(char)('a' + rune.Value - CapitalItalicA - Letters)}",
            >= ItalicAlpha and <= ItalicOmega => $"{(char)('α' + rune.Value - ItalicAlpha)}",
            _ when rune.IsBmp && Lookalikes.IndexOf((char)rune.Value) is >= 0 and var index => $"{Meanings[index]}",
            _ => rune.ToString(),
        };
    }

    [GeneratedRegex(@"\\[dt]?frac\{(\w+)\}\{(\w+)\}")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\\([A-Za-z]+)")]
    private static partial Regex Command();

    [GeneratedRegex(@" ?(\\[,;:! ]|~) ?")]
    private static partial Regex LatexSpace();

    [GeneratedRegex(@"( ?([{}$]|\\[()\[\]]|\\))+ ?")]
    private static partial Regex BraceWithSpaces();

    [GeneratedRegex(@"(?<![^\s|])\*\*(?=\S)(.+?)\*\*(?!\*)")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"</?(sub|sup|[biu]|em|strong|br)/?>|^#+ ")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s*\t\s*| {2,}| ?[._]{4,} ?")]
    private static partial Regex WideGap();

    [GeneratedRegex("(?<=^[A-Za-z]_?)star")]
    private static partial Regex StarAsAWord();

    [GeneratedRegex("^(alpha|beta|gamma|delta|theta|phi|psi|sigma)|(?<=^0.5 ?)phi", RegexOptions.IgnoreCase)]
    private static partial Regex GreekName();

    [GeneratedRegex(@"(?<![\p{L}\d_'])[A-Za-z]{2,}(?![\p{L}\d_*])")]
    private static partial Regex Word();
}
