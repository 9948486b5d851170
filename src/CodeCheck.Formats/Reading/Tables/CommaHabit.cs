using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>What a table's numbers show about its decimal mark: "2,4" and "0.75" settle it, and "2,400" does not.</summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class CommaHabit(char? separator)
{
    private bool hasDecimalCommas;
    private bool hasDecimalPoints;

    /// <summary>The mark that a number surely uses for its decimals, if that would be news.</summary>
    public char? NewMarkIn(string text)
    {
        var at = text.AsSpan().IndexOfAny(',', '.');
        if (
            at < 0
            || !Cell.StartsAsNumber(text)
            || (text[at] == ',' ? hasDecimalCommas : hasDecimalPoints || separator == ',')
        )
        {
            return null;
        }

        return
            TypedNumber.Parse(text, Commas.Unknown) is { Other: null } number
            && number.Digits.Contains('.')
            && text.AsSpan().Count(',') + text.AsSpan().Count('.') == 1
            ? text[at]
            : null;
    }

    public void Note(char mark) =>
        (hasDecimalCommas, hasDecimalPoints) = (hasDecimalCommas || mark == ',', hasDecimalPoints || mark == '.');

    // Semicolons are how Excel saves CSV where the decimal mark is a comma, so there even a point is in doubt.
    public Commas For(string text) =>
        (separator, hasDecimalCommas, hasDecimalPoints) switch
        {
            (',', false, _) or (_, false, true) => Commas.Thousands,
            (not ',', true, false) => Commas.Decimal,
            (';', _, _) => Commas.Unknown,
            _ => text.Contains(',') ? Commas.Unknown : Commas.Thousands,
        };
}
