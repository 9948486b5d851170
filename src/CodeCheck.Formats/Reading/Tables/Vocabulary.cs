using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>How much it takes for a row to count as a header.</summary>
internal enum Evidence
{
    /// <summary>Enough to tell a table of designs from a title block or a look-up table.</summary>
    Strong,

    /// <summary>Enough when the file has nothing better.</summary>
    Slight,
}

/// <summary>
/// The names that show a row to be a header. Files are read apart from any rulebook, so these are the shipped member types' inputs;
/// a table of a user's own type is known by its id or member column.
/// </summary>
internal static class Vocabulary
{
    private const int LongestName = 80;

    // Most headers are known without it, and start-up is shorter for that.
    private static readonly Lazy<List<MemberType>> Members = new(() => [.. new Rulebook([]).Members]);

    private static readonly Lazy<HashSet<string>> Spellings = new(() =>
        [
            .. Members.Value.SelectMany(member =>
                member.Spellings.Keys.Concat(member.Inputs.Select(input => Spelling.Fold(input.Symbol)))
            ),
        ]
    );

    public static bool IsInput(Heading heading) =>
        heading.Role == Role.Other
        && StartsWithAName(heading.Text)
        && Members.Value.Exists(member => HeadingMatch.Named(heading, member) is not null);

    /// <summary>Whether it names an input whose default is the unsafe side, and the text could be that input's value in some unit.</summary>
    public static bool IsRiskyToLose(Heading heading, string text) =>
        IsInput(heading)
        && Members.Value.Exists(member =>
            HeadingMatch.Named(heading, member)?.Input is { Confusable.Count: > 0 } input
            && (
                input.Kind == Kind.Number
                    ? Cell.StartsAsNumber(text) && !(Numbers.TryParse(text, out var number) && number > input.Greatest)
                    : !Cell.StartsAsNumber(text)
            )
        );

    public static bool IsKnown(Heading heading) => heading.Role != Role.Other || IsInput(heading);

    /// <summary>Whether a header has no column for something that the member types which it best fits would take.</summary>
    public static bool IsLackedBy(Heading wanted, Row header)
    {
        var headings = header.Texts().ConvertAll(text => new Heading(text));
        if (wanted.Role != Role.Other)
        {
            return !headings.Exists(heading => heading.Role == wanted.Role);
        }

        var fits = Members.Value.ConvertAll(member =>
            (
                Member: member,
                Inputs: headings
                    .Select(heading => HeadingMatch.Named(heading, member)?.Input)
                    .OfType<InputSpec>()
                    .ToHashSet()
            )
        );
        var best = fits.Max(fit => fit.Inputs.Count);
        return fits.Exists(fit =>
            fit.Inputs.Count * 3 >= best * 2
            && HeadingMatch.Named(wanted, fit.Member)?.Input is { } input
            && !fit.Inputs.Contains(input)
        );
    }

    public static bool IsHeader(Row row, Evidence needed)
    {
        var (filled, numeric) = row.Census();
        if (filled < 2 || numeric * 3 > filled || row.Fault is not null)
        {
            return false;
        }

        var texts = row.Texts();
        if (needed == Evidence.Strong && numeric > 0 && texts.Count(StartsWithAName) <= numeric)
        {
            return false;
        }

        // "Date:" labels the cell beside it, unless the whole row is written that way.
        var labels = texts.Count(text => text.EndsWith(':'));
        var headings = texts
            .Take(Limits.Columns)
            .Where(text => text.Length <= 200 && (labels * 3 > filled * 2 || !text.EndsWith(':')))
            .Distinct()
            .Select(text => new Heading(text))
            .ToList();
        var (hasId, hasMember) = (
            headings.Exists(heading => heading.Role == Role.Id),
            headings.Exists(heading => heading.Role == Role.Member)
        );
        if (hasId && hasMember && numeric == 0)
        {
            return true;
        }

        // A cell such as "B" or "N" is as likely to be a value as a symbol.
        var inputs = headings.Count(heading =>
            (heading.Text.Length > 1 || (numeric == 0 && (hasId || needed == Evidence.Slight))) && IsInput(heading)
        );
        return needed == Evidence.Slight
            ? inputs >= 2 || hasId || hasMember
            : inputs > numeric && (inputs >= 4 || (hasId && inputs >= 2) || (hasMember && inputs >= 1));
    }

    /// <summary>Whether it is the header of one of our own reports.</summary>
    public static bool IsReport(Row header) => header.Texts().Exists(text => Spelling.Fold(text) == "rulesdigest");

    // Every row of a sheet with no header is tried as one, so most text must be ruled out cheaply.
    private static bool StartsWithAName(string text)
    {
        for (var end = 1; end <= Math.Min(text.Length, LongestName); end++)
        {
            if (
                (end == text.Length || !char.IsLetterOrDigit(text[end]))
                && Spellings.Value.Contains(Spelling.Fold(text[..end]))
            )
            {
                return true;
            }
        }

        return false;
    }
}
