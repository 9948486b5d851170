using System.Globalization;
using System.Text.RegularExpressions;
using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>The ways in which drawings write bars. It judges nothing: <see cref="BarsParser"/> does that.</summary>
internal static partial class BarsCallUp
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    /// <summary>Groups joined by "+". Null if any is not understood.</summary>
    public static Bars? OfMainBars(string text)
    {
        if (Plain(text) is { } plain)
        {
            return new Bars([plain]);
        }

        var written = text.Split('+', StringSplitOptions.TrimEntries);
        var groups = new BarGroup[written.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var group = Group(written[i]) ?? Mesh(written[i]);
            if (group is null or { Count: not null, Spacing: not null })
            {
                return null;
            }

            groups[i] = group;
        }

        return new Bars(groups);
    }

    /// <summary>One group. With a spacing, a count is the number of legs.</summary>
    public static Bars? OfFitments(string text)
    {
        if (Plain(text) is { } plain)
        {
            return new Bars([plain]);
        }

        var legsInWords = LegsPattern().Match(text);
        var rest = legsInWords.Success ? text.Remove(legsInWords.Index, legsInWords.Length) : text;
        var legs = Number(legsInWords.Groups["legs"]);
        if (Group(rest.Trim()) is not { } group)
        {
            return null;
        }

        if (group.Spacing is null || group.Count is null)
        {
            return new Bars([group]) { Legs = legs };
        }

        // "2 legs 2R10-150" may mean two legs or four.
        return legs is null ? new Bars([group with { Count = null }]) { Legs = group.Count } : null;
    }

    /// <summary>Just "2N12" or "N12@150", as nearly all of a register's are. The patterns take far longer.</summary>
    private static BarGroup? Plain(ReadOnlySpan<char> text)
    {
        var letter = text.IndexOfAnyExceptInRange('0', '9');
        if (letter < 0 || !char.IsAsciiLetterUpper(text[letter]))
        {
            return null;
        }

        var grade = text[letter].ToString();
        var rest = text[(letter + 1)..];
        if (letter > 0)
        {
            return Whole(text[..letter]) is { } count && Whole(rest) is { } size ? new(count, grade, size, null) : null;
        }

        var at = rest.IndexOf('@');
        return at > 0 && Whole(rest[..at]) is { } diameter && Whole(rest[(at + 1)..]) is { } spacing
            ? new(null, grade, diameter, spacing)
            : null;
    }

    private static int? Whole(ReadOnlySpan<char> digits) =>
        digits.Length <= 3 && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static BarGroup? Group(string text)
    {
        var parts = GroupPattern().Match(text).Groups;
        var count = Number(parts["count"]);
        var spacing = Number(parts["spacing"]);
        if (count is null && spacing is null)
        {
            return null;
        }

        return new BarGroup(count, parts["grade"].Value.ToUpperInvariant(), Number(parts["diameter"])!.Value, spacing);
    }

    private static BarGroup? Mesh(string text)
    {
        var parts = MeshPattern().Match(text).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        var name = parts["name"].Value.Replace(" ", "").ToUpperInvariant();
        return new BarGroup(Number(parts["count"]), "", 0, null) { Mesh = name };
    }

    private static double? Number(Group digits) =>
        digits.Success && Numbers.TryParse(digits.ValueSpan, out var number) ? number : null;

    [GeneratedRegex(
        @"^((?<count>[0-9]{1,4})\s?[-–x×/]?\s?)?"
            + @"(?<grade>[a-z]{1,2}?)\s?(?<diameter>[0-9]{1,3}(\.[0-9]{1,2})?)"
            + @"(\s?(@|-|–|at)\s?(?<spacing>[0-9]{1,5}(\.[0-9]{1,3})?)(\s?mm)?"
            + @"(\s?(c/c|cts|crs|ctrs|centres)\.?)?)?$",
        Options
    )]
    private static partial Regex GroupPattern();

    [GeneratedRegex(
        @"^((?<count>[0-9]{1,4})\s?[-–x×/]?\s?)?(?<name>[a-z]{1,3}\s?[0-9]{1,4}(\s?[a-z]{1,2})?)(\s(mesh|fabric))?$",
        Options
    )]
    private static partial Regex MeshPattern();

    // "2 legs R10-150", "2-leg R10-150", "N12@200 (4 legs)", "N12@200, 4 legs"
    [GeneratedRegex(
        @"^(?<legs>[0-9]{1,2})[-\s]?legs?(\sof)?\s"
            + @"|\s?\((?<legs>[0-9]{1,2})\s?legs?\)$"
            + @"|,?\s(?<legs>[0-9]{1,2})\s?legs?$",
        Options
    )]
    private static partial Regex LegsPattern();
}
