namespace CodeCheck.Formulas;

/// <summary>
/// Measures the token that a formula's text starts with. A length of 0 means that it starts otherwise.
/// </summary>
internal static class FormulaTokens
{
    public static int NameLength(ReadOnlySpan<char> text)
    {
        var startsName = text.Length > 0 && char.IsAsciiLetter(text[0]);
        return startsName ? SkipWhile(text, 1, c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.') : 0;
    }

    public static int UnitLength(ReadOnlySpan<char> text)
    {
        var startsUnit = text.Length > 0 && (char.IsAsciiLetter(text[0]) || text[0] == '%');
        return startsUnit ? SkipWhile(text, 1, c => char.IsAsciiLetterOrDigit(c) || c is '/' or '^' or '_') : 0;
    }

    /// <summary>A word and both its quotes.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith('\''))
        {
            return 0;
        }

        var letters = text[1..].IndexOf('\'');
        return letters >= 0 ? letters + 2 : 0;
    }

    public static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = SkipWhile(text, 0, c => char.IsAsciiDigit(c) || c == '.');
        var mayHaveExponent = length > 0 && length + 1 < text.Length && text[length] is 'e' or 'E';
        if (!mayHaveExponent)
        {
            return length;
        }

        var digitsStart = text[length + 1] is '+' or '-' ? length + 2 : length + 1;
        var end = SkipWhile(text, digitsStart, char.IsAsciiDigit);
        return end > digitsStart ? end : length;
    }

    /// <summary>The first of the spellings that the text starts with.</summary>
    public static int OperatorLength(ReadOnlySpan<char> text, string[] spellings)
    {
        foreach (var spelling in spellings)
        {
            if (text.StartsWith(spelling))
            {
                return spelling.Length;
            }
        }

        return 0;
    }

    public static int SkipSpaces(string text, int offset) =>
        SkipWhile(text, Math.Min(offset, text.Length), char.IsWhiteSpace);

    private static int SkipWhile(ReadOnlySpan<char> text, int start, Func<char, bool> belongs)
    {
        var end = start;
        while (end < text.Length && belongs(text[end]))
        {
            end++;
        }

        return end;
    }
}
