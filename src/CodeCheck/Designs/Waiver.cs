using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>An engineer's decision to accept a check's overstress, as far as a stated utilisation.</summary>
internal sealed partial record Waiver(string Check, double UpTo, string Reason, int Line)
{
    public const string Form = "shear up to 1.1: the reason";
    private const double GreatestUpTo = 10;

    /// <summary>
    /// Splits a spreadsheet cell into its waivers, which stand on lines of their own or between bars. Null when it is
    /// not in that form.
    /// </summary>
    public static List<WrittenWaiver>? Split(Field cell)
    {
        var waivers = new List<WrittenWaiver>();
        var texts = cell.Text.Split(
            ['|', '\n'],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        foreach (var text in texts)
        {
            var match = Pattern().Match(text);
            if (!match.Success)
            {
                return null;
            }

            var check = match.Groups["check"].Value;
            var limit = match.Groups["limit"].Value;
            var reason = match.Groups["reason"].Value;
            waivers.Add(new WrittenWaiver(check, limit, reason, cell.Line, cell.Commas));
        }

        return waivers;
    }

    public static Waiver? Read(WrittenWaiver written, out string fault)
    {
        if (written.Check.Length == 0)
        {
            fault = "A waiver must name its check.";
            return null;
        }

        if (string.IsNullOrWhiteSpace(written.Reason))
        {
            fault =
                $"The waiver of {Spelling.Quote(written.Check)} has no reason. "
                + "Give one: it is printed on the report.";
            return null;
        }

        var unreadable = InputParser.Quantity(
            written.UpTo,
            Unit.None,
            null,
            written.Commas,
            out var number,
            out var unit
        );
        var upTo = unit.ToBase(number.Magnitude);
        if (unreadable is not null || upTo is < 1 or > GreatestUpTo)
        {
            fault =
                $"The waiver of {Spelling.Quote(written.Check)} needs 'up_to': "
                + $"the greatest utilisation accepted, from 1 to {Numbers.Show(GreatestUpTo)}, such as 1.1.";
            return null;
        }

        fault = "";
        return new Waiver(written.Check, upTo, written.Reason.Trim(), written.Line);
    }

    [GeneratedRegex(
        @"^(?<check>[\w-]+)\s*(up[ _]to|<=)\s*(?<limit>[0-9]+([.,][0-9]+)?\s?%?)\s*[:;,-]?(?<reason>.*)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
