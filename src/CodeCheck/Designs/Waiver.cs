using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>An engineer's decision to accept a check's overstress, as far as a stated utilisation.</summary>
internal sealed partial record Waiver(string Check, double UpTo, string Reason, int Line)
{
    public const string Form = "shear up to 1.1: the reason";
    private const double GreatestUpTo = 10;

    /// <summary>Splits a spreadsheet cell into its waivers, which stand on lines of their own or between bars. Null when it is not in that form.</summary>
    public static List<WrittenWaiver>? Split(Field cell)
    {
        var matches = cell
            .Text.Split(['|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(text => Pattern().Match(text))
            .ToList();
        return matches.TrueForAll(match => match.Success)
            ? matches.ConvertAll(match => new WrittenWaiver(
                match.Groups["check"].Value,
                match.Groups["limit"].Value,
                match.Groups["reason"].Value,
                cell.Line,
                cell.Commas
            ))
            : null;
    }

    public static Waiver? Read(WrittenWaiver written, out string fault)
    {
        var unreadable = InputParser.Quantity(
            written.UpTo,
            Unit.None,
            null,
            written.Commas,
            out var number,
            out var unit
        );
        var upTo = unit.ToBase(number.Magnitude);
        fault = written switch
        {
            { Check.Length: 0 } => "A waiver must name its check.",
            _ when string.IsNullOrWhiteSpace(written.Reason) =>
                $"The waiver of {Spelling.Quote(written.Check)} has no reason. Give one: it is printed on the report.",
            _ when unreadable is not null || upTo is < 1 or > GreatestUpTo =>
                $"The waiver of {Spelling.Quote(written.Check)} needs 'up_to': the greatest utilisation accepted, from 1 to {Numbers.Show(GreatestUpTo)}, such as 1.1.",
            _ => "",
        };
        return fault.Length == 0 ? new Waiver(written.Check, upTo, written.Reason.Trim(), written.Line) : null;
    }

    [GeneratedRegex(
        @"^(?<check>[\w-]+)\s*(up[ _]to|<=)\s*(?<limit>[0-9]+([.,][0-9]+)?\s?%?)\s*[:;,-]?(?<reason>.*)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
