using System.Runtime.CompilerServices;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Learns a table's decimal mark from its numbers: "2,4" and "0.75" settle it, and "2,400" does not.</summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class DecimalMarkDetector(char? separator)
{
    private bool hasDecimalCommas;
    private bool hasDecimalPoints;

    /// <summary>The mark that a number surely uses for its decimals, if that would be news.</summary>
    public char? NewMarkIn(string text)
    {
        foreach (var character in text)
        {
            if (character is ',' or '.')
            {
                return WouldBeNews(character) && HasOneDecimalMark(text) ? character : null;
            }
        }

        return null;
    }

    public void Note(char mark)
    {
        hasDecimalCommas |= mark == ',';
        hasDecimalPoints |= mark == '.';
    }

    /// <summary>What a comma in a cell's text means, by the numbers so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Commas CommasIn(string text)
    {
        if (!hasDecimalCommas && (hasDecimalPoints || separator == ','))
        {
            return Commas.Thousands;
        }

        if (hasDecimalCommas && !hasDecimalPoints && separator != ',')
        {
            return Commas.Decimal;
        }

        // Semicolons are how Excel saves CSV where the decimal mark is a comma, so there even a point is in doubt.
        return separator == ';' || text.Contains(',') ? Commas.Unknown : Commas.Thousands;
    }

    private static bool HasOneDecimalMark(string text)
    {
        if (!Cell.StartsAsNumber(text) || text.AsSpan().Count(',') + text.AsSpan().Count('.') != 1)
        {
            return false;
        }

        return TypedNumber.Parse(text, Commas.Unknown) is { Other: null } number && number.Digits.Contains('.');
    }

    // With commas between the cells, decimal points are taken for granted.
    private bool WouldBeNews(char mark) => mark == ',' ? !hasDecimalCommas : !hasDecimalPoints && separator != ',';
}
