using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Forces;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>How much it takes for a row to count as a header.</summary>
internal enum HeaderEvidence
{
    /// <summary>Enough to tell a table of designs from a title block or a look-up table.</summary>
    Strong,

    /// <summary>Enough when the file has nothing better.</summary>
    Slight,
}

/// <summary>Tells a header from other rows by the names in it.</summary>
internal sealed class HeaderDetector(KnownInputs known)
{
    public const int LongestHeading = 200;

    /// <summary>Of rows in which no name is known, one of words that has a row of numbers under it; else -1.</summary>
    public static int IndexByShape(IReadOnlyList<Row> rows)
    {
        const int FewestColumns = 4;
        for (var i = 0; i + 1 < rows.Count; i++)
        {
            var isOfWords = rows[i] is { FilledCount: >= FewestColumns, NumericCount: 0, Fault: null };
            var next = rows.Skip(i + 1).Take(2).FirstOrDefault(row => row.NumericCount > 0);
            if (isOfWords && next is { NumericCount: >= 2 } && next.FilledWidth <= rows[i].FilledWidth)
            {
                return i;
            }
        }

        return -1;
    }

    public bool IsHeader(Row row, HeaderEvidence needed)
    {
        var numeric = row.NumericCount;
        if (row.FilledCount < 2 || numeric * 3 > row.FilledCount || row.Fault is not null)
        {
            return false;
        }

        var isSlightEnough = needed == HeaderEvidence.Slight;
        var texts = row.Texts();
        if (!isSlightEnough && numeric > 0 && texts.Count(known.StartsWithAName) <= numeric)
        {
            return false;
        }

        var headings = PossibleHeadings(texts);

        // "Type" and "Beam" are common in other tables, and as values.
        var hasPlainId = headings.Exists(heading => heading is { Role: Role.Id, HasLaterRole: false });
        var hasId = headings.Exists(heading => heading.Role == Role.Id);
        var hasMember = headings.Exists(heading => heading is { Role: Role.Member, HasLaterRole: false });
        if (hasPlainId && hasMember && numeric == 0)
        {
            return true;
        }

        // A cell such as "B" or "N" is as likely to be a value as a symbol.
        var lettersCount = numeric == 0 && (hasPlainId || isSlightEnough);
        var inputs = headings.Count(heading => (lettersCount || heading.Text.Length > 1) && known.IsInput(heading));
        if (isSlightEnough)
        {
            return inputs >= 2 || hasPlainId || hasMember;
        }

        var hasEnoughInputs =
            inputs >= 4 || (hasPlainId && inputs >= 2) || (hasId && inputs >= 3) || (hasMember && inputs >= 1);
        return hasEnoughInputs && inputs > numeric;
    }

    /// <summary>Why nothing under a header can be read, or null.</summary>
    public string? DescribeRefusal(Row header)
    {
        if (header.Texts().Exists(text => Spelling.Fold(text) == "rulesdigest"))
        {
            return "This is a report that CodeCheck wrote, and holds no designs. "
                + "Keep reports apart from what is being checked.";
        }

        if (header.FilledWidth > ReadLimits.Columns)
        {
            return $"The header has more than {ReadLimits.Columns:N0} columns, which is the limit. Remove some.";
        }

        return DescribeExport(header);
    }

    /// <summary>What to do with an analysis program's table of forces; null if it is not the header of one.</summary>
    public string? DescribeExport(Row header)
    {
        if (ForceHeader.Of(header, known) is not { IsPlain: false } forces)
        {
            return null;
        }

        return $"This is a table of member forces from {forces.Layout.Title}, and holds no designs. "
            + "Name the schedule of members to check, and give this file with --actions.";
    }

    private List<Heading> PossibleHeadings(List<string> texts)
    {
        // "Date:" labels the cell beside it, unless the whole row is written that way.
        var allHaveColons = texts.Count(text => text.EndsWith(':')) * 3 > texts.Count * 2;
        return texts
            .Take(ReadLimits.Columns)
            .Where(text => text.Length <= LongestHeading && (allHaveColons || !text.EndsWith(':')))
            .Distinct()
            .Select(known.HeadingOf)
            .ToList();
    }
}
