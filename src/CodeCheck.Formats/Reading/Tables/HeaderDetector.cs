using CodeCheck.Designs;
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
internal static class HeaderDetector
{
    public const int LongestHeading = 200;

    public static bool IsHeader(Row row, HeaderEvidence needed)
    {
        var numeric = row.NumericCount;
        if (row.FilledCount < 2 || numeric * 3 > row.FilledCount || row.Fault is not null)
        {
            return false;
        }

        var isSlightEnough = needed == HeaderEvidence.Slight;
        var texts = row.Texts();
        if (!isSlightEnough && numeric > 0 && texts.Count(KnownInputs.StartsWithAName) <= numeric)
        {
            return false;
        }

        var headings = PossibleHeadings(texts);
        var hasId = headings.Exists(heading => heading.Role == Role.Id);
        var hasMember = headings.Exists(heading => heading.Role == Role.Member);
        if (hasId && hasMember && numeric == 0)
        {
            return true;
        }

        // A cell such as "B" or "N" is as likely to be a value as a symbol.
        var lettersCount = numeric == 0 && (hasId || isSlightEnough);
        var inputs = headings.Count(heading =>
            (lettersCount || heading.Text.Length > 1) && KnownInputs.IsInput(heading)
        );
        if (isSlightEnough)
        {
            return inputs >= 2 || hasId || hasMember;
        }

        var hasEnoughInputs = inputs >= 4 || (hasId && inputs >= 2) || (hasMember && inputs >= 1);
        return hasEnoughInputs && inputs > numeric;
    }

    /// <summary>Whether it is the header of one of our own reports.</summary>
    public static bool IsOfReport(Row header) => header.Texts().Exists(text => Spelling.Fold(text) == "rulesdigest");

    private static List<Heading> PossibleHeadings(List<string> texts)
    {
        // "Date:" labels the cell beside it, unless the whole row is written that way.
        var allHaveColons = texts.Count(text => text.EndsWith(':')) * 3 > texts.Count * 2;
        return texts
            .Take(ReadLimits.Columns)
            .Where(text => text.Length <= LongestHeading && (allHaveColons || !text.EndsWith(':')))
            .Distinct()
            .Select(text => new Heading(text))
            .ToList();
    }
}
