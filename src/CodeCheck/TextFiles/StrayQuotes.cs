namespace CodeCheck.TextFiles;

/// <summary>
/// Two stray quotation marks, such as ditto marks, make valid CSV of the rows between them. This tells those rows from
/// the lines of a comment. A line with a row's separators is a row, unless something shows that it is prose.
/// </summary>
/// <param name="before">The row's cells before the quoted one.</param>
/// <param name="after">The row's cells after it.</param>
internal sealed class StrayQuotes(string[] before, string[] after, char separator, int fewestSeparatorsInARow)
{
    // A design may have a word or two where another has numbers: "none", or "level".
    private const int WordsThatProveProse = 4;

    private int Width => before.Length + 1 + after.Length;

    /// <param name="lines">Every line that the quoted cell is on, whole.</param>
    public bool SwallowARow(List<string> lines)
    {
        var ownCells = lines[0].Split(separator).Take(before.Length).Skip(1).Concat(after).ToList();
        var spacingTells = ownCells.Count > 0 && !ownCells.Exists(cell => cell.StartsWith(' '));
        var rows = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            var parts = lines[i].Split(separator);
            if (parts.Length < Math.Max(Width, fewestSeparatorsInARow + 1))
            {
                continue;
            }

            // The first line starts with the row's own cells, and the last ends with them.
            var start = i == 0 ? before.Length : 0;
            var end = i == lines.Count - 1 ? parts.Length - after.Length : parts.Length;
            var words = CountWordsForNumbers(parts, start, end);
            var isSpaced = spacingTells && IsSpacedAsProse(parts[start..end]);
            var isProse = words >= WordsThatProveProse || (isSpaced && (words > 0 || parts.Length != Width));
            rows += isProse ? 0 : 1;
        }

        // One of them is the row itself.
        return rows > 1;
    }

    private static bool IsNumber(string cell) =>
        cell.Trim().TrimStart('-', '+', '.') is [var first, ..] && char.IsAsciiDigit(first);

    // As in "lots 1, 2, 3, 4".
    private static bool IsSpacedAsProse(string[] quoted)
    {
        var afterSeparators = quoted.Skip(1).SkipLast(quoted[^1].Length == 0 ? 1 : 0).ToList();
        return afterSeparators.Count > 0 && afterSeparators.TrueForAll(part => part is [' ', _, ..]);
    }

    /// <summary>How many words stand where the row has numbers; 0 if any number does.</summary>
    private int CountWordsForNumbers(string[] parts, int start, int end)
    {
        string[] row = [.. before, .. Enumerable.Repeat("", parts.Length - before.Length - after.Length), .. after];
        var whereNumbersAre = parts[start..end].Where((_, i) => IsNumber(row[start + i])).ToList();

        // A design of another member type has blanks there, and not words.
        var words = whereNumbersAre.Count(part => part.Any(char.IsLetter));
        var isMostlyWords = !whereNumbersAre.Exists(IsNumber) && words * 2 > whereNumbersAre.Count;
        return isMostlyWords ? words : 0;
    }
}
