using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Maths;

/// <summary>A slot's symbol, taken apart. A name that has no symbol is set as words.</summary>
internal sealed partial record Symbol(string Stem, string Below, string Above, bool IsWords)
{
    private const int LongestStem = 3;

    public static Symbol Of(Slot slot)
    {
        if (PhraseFor(slot) is { } phrase)
        {
            return new Symbol(phrase, "", "", IsWords: true);
        }

        var parts = Pattern().Match(slot.Symbol);
        var stem = parts.Groups["stem"].Value;
        var isOnlyAName = slot.Symbol == slot.Name && (stem.Length >= LongestStem || slot.Type.Kind == Kind.YesNo);
        if (!parts.Success || isOnlyAName)
        {
            return new Symbol(slot.Symbol.Replace('_', ' ').Replace('.', ' '), "", "", IsWords: true);
        }

        var below = parts.Groups["below"].Value;
        var above = parts.Groups["above"].Value;
        return new Symbol(stem, below, above, IsWords: stem.Length > LongestStem);
    }

    public Box ToBox()
    {
        var letters = Stem.EnumerateRunes().Select(rune => Letter(rune.ToString()));
        var stem = IsWords ? Box.Word(Stem) : Box.Row([.. letters]);
        Box? below = Below.Length > 0 ? Box.Text(Below) : null;
        Box? above = Above.Length > 0 ? Box.Text(Above.Replace('*', '∗')) : null;
        return stem.WithScripts(below, above);
    }

    public Markup ToMath() => ToBox().ToMath();

    public Markup ToSvg()
    {
        var backToTheLine = Below.Length > 0 ? -2 : 0;
        return Markup.Of(
            $"<tspan class=\"symbol\">{Stem}{Above}</tspan>"
                + $"<tspan class=\"below\" dy=\"2\">{Below}</tspan>"
                + $"<tspan dy=\"{backToTheLine}\">\u200B</tspan>"
        );
    }

    // A name such as bars_c means nothing to a reader, and its title does.
    private static string? PhraseFor(Slot slot)
    {
        var bars = slot.Whole ?? slot;
        var isCoded = bars is { IsValue: true, Type.Kind: Kind.Bars } && bars.Name.Contains('_');
        if (!isCoded || bars.Symbol != bars.Name || bars.Title.Length == 0)
        {
            return null;
        }

        var title = Phrases.InASentence(bars.Title);
        var part = slot.Name[(slot.Name.LastIndexOf('.') + 1)..].Replace('_', ' ');
        return slot == bars ? title : $"{part} of {title}";
    }

    // Greek capitals stand upright, as they do in print.
    private static Box Letter(string letter)
    {
        var isGreekCapital = letter[0] is >= 'Α' and <= 'Ω';
        return char.IsLetter(letter, 0) && !isGreekCapital ? Box.Identifier(letter) : Box.Text(letter);
    }

    [GeneratedRegex(@"^(?<stem>[^_^]+)(_(?<below>[^^]+)|\^(?<above>[^_]+)){0,2}$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
