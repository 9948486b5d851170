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
    private const string FractionNote = " (shown as ";

    /// <summary>The size of one step in the last digit that was printed.</summary>
    public double LastPlace
    {
        get
        {
            var parts = Digits.Split('e', 'E');
            var point = parts[0].IndexOf('.');
            var decimals = point >= 0 ? parts[0].Length - point - 1 : 0;
            var exponent = parts.Length > 1 && Numbers.TryParse(parts[1], out var written) ? written : 0;
            return Math.Pow(10, exponent - decimals);
        }
    }

    /// <summary>
    /// The text for a stored number that a workbook shows as a fraction. Most inputs want the number, which the
    /// fraction rounds, but to a slope the fraction matters.
    /// </summary>
    public static string WithFraction(string digits, string fraction) => $"{digits}{FractionNote}{fraction})";

    /// <summary>The fraction in a text from <see cref="WithFraction"/>; null for any other.</summary>
    public static string? FractionIn(string text) =>
        text.EndsWith(')') && text.Split(FractionNote) is [_, var rest] ? rest[..^1] : null;

    public static TypedNumber? Parse(string text, Commas commas)
    {
        var hasNoDoubtfulPoint = commas == Commas.Thousands || !text.Contains('.');
        if (hasNoDoubtfulPoint && Numbers.TryParse(text, out var plain))
        {
            return new TypedNumber(plain, null, text, "");
        }

        if (FractionIn(text) is not null)
        {
            return Parse(text.Split(FractionNote)[0], Commas.Thousands);
        }

        var match = Pattern().Match(text.Replace('−', '-'));
        if (!match.Success)
        {
            return null;
        }

        var sign = match.Groups["sign"].Value;
        var exponent = match.Groups["exponent"].Value;
        var (first, second) = Readings(match.Groups["digits"].Value, commas);
        if (first is null || !Numbers.TryParse(sign + first + exponent, out var magnitude))
        {
            return null;
        }

        double? other =
            second is not null && Numbers.TryParse(sign + second + exponent, out var reading) ? reading : null;
        return new TypedNumber(magnitude, other, sign + first + exponent, match.Groups["suffix"].Value.Trim());
    }

    /// <summary>The likelier reading of some digits, and the other if the file leaves it open.</summary>
    private static (string? First, string? Second) Readings(string digits, Commas commas)
    {
        var byPoint = Plain(digits, point: '.', grouping: ',');
        var byComma = Plain(digits, point: ',', grouping: '.');
        var isAmbiguous = byPoint is not null && byComma is not null && byPoint != byComma;
        if (!isAmbiguous || commas == Commas.Thousands)
        {
            return (byPoint ?? byComma, null);
        }

        // A file's decimal commas settle "2,400", but not "2.400": its author may have typed a point out of habit.
        if (commas == Commas.Decimal && digits.Contains(','))
        {
            return (byComma, null);
        }

        return (byPoint, byComma);
    }

    /// <summary>The digits with a point and no grouping, or null when they cannot be read with these marks.</summary>
    private static string? Plain(string digits, char point, char grouping)
    {
        var halves = digits.Split(point);
        var groups = halves[0].Split(grouping, ' ', '\u00a0', '\u202f', '\'');
        if (halves.Length > 2 || (groups.Length > 1 && !AreThousands(groups)))
        {
            return null;
        }

        var whole = string.Concat(groups);
        if (halves.Length == 1)
        {
            return whole;
        }

        return halves[1].All(char.IsAsciiDigit) ? $"{whole}.{halves[1]}" : null;
    }

    private static bool AreThousands(string[] groups) =>
        groups[0].Length is >= 1 and <= 3 && groups[0][0] != '0' && groups.Skip(1).All(group => group.Length == 3);

    [GeneratedRegex(
        @"^(?<sign>[-+]?)(?<digits>[.,]?[0-9]+([.,'\u00a0\u202f ][0-9]+)*\.?)"
            + @"(?<exponent>[eE][-+]?[0-9]{1,4})?(?<suffix>.*)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
