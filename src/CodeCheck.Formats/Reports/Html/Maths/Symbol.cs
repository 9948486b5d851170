using System.Text.RegularExpressions;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Maths;

/// <summary>A slot's symbol, taken apart. A name that has no symbol is set as words.</summary>
internal sealed partial record Symbol(string Stem, string Below, string Above, bool IsWords)
{
    private const int LongestStem = 3;

    public static Symbol Of(Slot slot)
    {
        var parts = Pattern().Match(slot.Symbol);
        var stem = parts.Groups["stem"].Value;
        return !parts.Success || (slot.Symbol == slot.Name && stem.Length >= LongestStem)
            ? new Symbol(slot.Symbol.Replace('_', ' ').Replace('.', ' '), "", "", IsWords: true)
            : new Symbol(
                stem,
                parts.Groups["below"].Value,
                parts.Groups["above"].Value,
                IsWords: stem.Length > LongestStem
            );
    }

    public Box ToBox()
    {
        var stem = IsWords
            ? Box.Word(Stem)
            : Box.Row([.. Stem.EnumerateRunes().Select(rune => rune.ToString()).Select(Letter)]);
        return stem.With(
            Below.Length > 0 ? Box.Text(Below) : null,
            Above.Length > 0 ? Box.Text(Above.Replace('*', '∗')) : null
        );
    }

    public Markup ToMath() => ToBox().ToMath();

    public Markup ToSvg() =>
        Markup.Of(
            $"<tspan class=\"symbol\">{Stem}{Above}</tspan><tspan class=\"below\" dy=\"2\">{Below}</tspan><tspan dy=\"{(Below.Length > 0 ? -2 : 0)}\">\u200B</tspan>"
        );

    // Greek capitals stand upright, as they do in print.
    private static Box Letter(string letter) =>
        char.IsLetter(letter, 0) && letter[0] is not (>= 'Α' and <= 'Ω') ? Box.Identifier(letter) : Box.Text(letter);

    [GeneratedRegex(@"^(?<stem>[^_^]+)(_(?<below>[^^]+)|\^(?<above>[^_]+)){0,2}$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
