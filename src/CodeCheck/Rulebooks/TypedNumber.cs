using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>What a comma between digits means in a file.</summary>
internal enum Commas
{
    /// <summary>2,400 is two thousand four hundred.</summary>
    Thousands,

    /// <summary>2,400 is two point four.</summary>
    Decimal,

    /// <summary>The file does not show which.</summary>
    Unknown,
}

/// <summary>A number as someone typed it.</summary>
/// <param name="Other">The other reading, when a separator could mark either decimals or thousands.</param>
/// <param name="Digits">The number in plain form, with its printed digits kept.</param>
/// <param name="Suffix">What follows the number: usually a unit.</param>
internal readonly partial record struct TypedNumber(double Magnitude, double? Other, string Digits, string Suffix)
{
    /// <summary>The size of one step in the last digit that was printed.</summary>
    public double LastPlace
    {
        get
        {
            var parts = Digits.Split('e', 'E');
            var decimals = parts[0].IndexOf('.') is >= 0 and var point ? parts[0].Length - point - 1 : 0;
            return Math.Pow(
                10,
                (parts.Length > 1 && Numbers.TryParse(parts[1], out var exponent) ? exponent : 0) - decimals
            );
        }
    }

    public static TypedNumber? Parse(string text, Commas commas)
    {
        if ((commas == Commas.Thousands || !text.Contains('.')) && Numbers.TryParse(text, out var plain))
        {
            return new TypedNumber(plain, null, text, "");
        }

        var match = Pattern().Match(text.Replace('−', '-'));
        if (!match.Success)
        {
            return null;
        }

        var (sign, digits, exponent) = (
            match.Groups["sign"].Value,
            match.Groups["digits"].Value,
            match.Groups["exponent"].Value
        );
        var (byPoint, byComma) = (Plain(digits, '.', ','), Plain(digits, ',', '.'));

        // A file's decimal commas settle "2,400", but not "2.400": its author may have typed a point out of habit.
        var (first, second) =
            byPoint is null || byComma is null || byPoint == byComma ? (byPoint ?? byComma, null)
            : commas == Commas.Thousands ? (byPoint, null)
            : commas == Commas.Decimal && digits.Contains(',') ? (byComma, (string?)null)
            : (byPoint, byComma);
        if (first is null || !Numbers.TryParse(sign + first + exponent, out var magnitude))
        {
            return null;
        }

        double? other =
            second is not null && Numbers.TryParse(sign + second + exponent, out var reading) ? reading : null;
        return new TypedNumber(magnitude, other, sign + first + exponent, match.Groups["suffix"].Value.Trim());
    }

    /// <summary>The digits with a point and no grouping, or null when they cannot be read with these marks.</summary>
    private static string? Plain(string digits, char point, char grouping)
    {
        var halves = digits.Split(point);
        var groups = halves[0].Split(grouping, ' ', '\u00a0', '\u202f', '\'');
        var isGrouped =
            groups.Length == 1
            || (groups[0] is [not '0', ..] and { Length: <= 3 } && groups.Skip(1).All(group => group.Length == 3));
        return isGrouped && halves.Length <= 2 && halves.Skip(1).All(decimals => decimals.All(char.IsAsciiDigit))
            ? string.Concat(groups) + (halves.Length == 2 ? "." + halves[1] : "")
            : null;
    }

    [GeneratedRegex(
        @"^(?<sign>[-+]?)(?<digits>[.,]?[0-9]+([.,'\u00a0\u202f ][0-9]+)*\.?)(?<exponent>[eE][-+]?[0-9]{1,4})?(?<suffix>.*)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
