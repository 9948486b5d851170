using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>How one rule table writes its numbers.</summary>
internal sealed partial class TableNumbers(char separator)
{
    private const int GroupLength = 3;

    // Null when the table does not show which it is.
    private char? decimalMark = '.';

    public static bool IsGrouped(string cell) => Grouped().IsMatch(cell);

    public bool LooksLikeOne(string cell) => Parse(cell) is not null || IsGrouped(cell);

    // A comma that does not separate cells is a decimal mark.
    public double? Parse(string cell) =>
        Numbers.TryParse(separator == ',' ? cell : cell.Replace(',', '.'), out var number) ? number : null;

    /// <summary>Takes the mark of the numbers that can be read only one way, such as 0,5; else the usual one.</summary>
    public void LearnDecimalMark(IEnumerable<string> cells)
    {
        if (separator == ',')
        {
            return;
        }

        var plain = cells.Where(cell => Parse(cell) is not null && !IsGrouped(cell)).ToList();
        var hasComma = plain.Exists(cell => cell.Contains(','));
        var hasPoint = plain.Exists(cell => cell.Contains('.'));
        decimalMark = (hasComma, hasPoint) switch
        {
            (true, false) => ',',
            (false, true) => '.',

            // Excel saves with semicolons where a point marks thousands.
            (false, false) when separator == '\t' => '.',
            _ => null,
        };
    }

    /// <summary>Why a number could be read in two ways, or null.</summary>
    public string? DescribeAmbiguity(string cell)
    {
        if (!IsGrouped(cell) || cell[^(GroupLength + 1)] == decimalMark)
        {
            return null;
        }

        var whole = cell.Remove(cell.Length - GroupLength - 1, 1);
        return $"{Spelling.Quote(cell)} could hold thousands or decimals. Write {whole} for the one, "
            + $"or {cell}0 for the other.";
    }

    /// <summary>Digits that may be grouped in thousands: 24,000, 24.000, 24 000 or 1.024,5.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([,.'\s][0-9]{3})+([,.][0-9]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Grouped();
}
