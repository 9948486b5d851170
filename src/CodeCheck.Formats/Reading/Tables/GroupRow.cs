using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Joins a header to the row above it, which names groups of its columns.</summary>
internal sealed class GroupRow(KnownInputs known, Row header)
{
    /// <summary>
    /// A group that is merged across several columns is stored in the first, and runs on to the next group.
    /// </summary>
    public static string[] Spread(Row groups, int width)
    {
        var spread = new string[width];
        for (var i = 0; i < width; i++)
        {
            spread[i] = groups[i].Length > 0 || i == 0 ? groups[i] : spread[i - 1];
        }

        return spread;
    }

    public bool AreNamedBy(Row above)
    {
        if (above.NumericCount > 0)
        {
            return false;
        }

        var groups = above.Texts();
        var columns = Enumerable.Range(0, above.Cells.Length);
        var startsPastTheTitle = above[0].Length == 0 && columns.All(i => above[i].Length == 0 || header[i].Length > 0);
        return groups.Exists(IsClaimsGroup)
            || (groups.Count >= 2 && groups.Exists(known.IsKnown))
            || (startsPastTheTitle && groups.Exists(BearsOnItsColumns))
            || columns.Any(i => AsOneInput(above[i], header[i]) is not null || IsPartOfAnInput(above[i], header[i]));
    }

    /// <summary>Whether the header is only the lower half of the row above, as Btm and Top are of Reo.</summary>
    public bool Divides(Row above)
    {
        var spread = Spread(above, header.Cells.Length);
        return header.NumericCount == 0
            && spread.Index().Any(group => AsOneInput(group.Item, header[group.Index]) is not null);
    }

    /// <param name="spread">From <see cref="Spread"/>.</param>
    public Row Join(Row groups, string[] spread)
    {
        var cells = new Cell[spread.Length];
        for (var i = 0; i < cells.Length; i++)
        {
            // A heading that is merged over two rows is stored in the upper one.
            var text =
                header[i].Length == 0 ? groups[i] : Join(spread[i], header[i], isRightUnder: groups[i].Length > 0);
            cells[i] = new Cell(text);
        }

        return header.WithCells(cells);
    }

    private static bool IsClaimsGroup(string text) =>
        Spelling.Fold(text) is "claimed" or "claims" or "claimedfigures" or "claimedvalues";

    private bool BearsOnItsColumns(string group) =>
        known.Words.Suspects.Find(group) is not null
        || known.Words.SaysUnfactored(group)
        || SizeCallUp.PutsDepthFirst(group);

    private string Join(string group, string heading, bool isRightUnder)
    {
        // Under "Claimed", Ka is a figure to audit, and must not be taken for the input.
        if (IsClaimsGroup(group) && known.HeadingOf(heading).Role == Role.Other)
        {
            return $"claimed.{heading}";
        }

        var joined = AsOneInput(group, heading)
            ?? (isRightUnder && IsPartOfAnInput(group, heading) ? $"{group} {heading}" : heading);
        return WithUnitOfGroup(joined, group);
    }

    // "Service" over "M*" is one heading, and the lower half alone would mean another input.
    private string? AsOneInput(string group, string heading)
    {
        if (group.Length <= 1 || heading.Length == 0 || group == heading)
        {
            return null;
        }

        var (name, _) = HeadingMatcher.WithoutUnit(new Heading(group));
        return known.IsInput($"{name} {heading}") ? $"{name} {heading}" : null;
    }

    // "Water table" over "Level" would lose its meaning, and must be refused whole.
    private bool IsPartOfAnInput(string group, string heading)
    {
        if (group.Length <= 1 || heading.Length == 0 || group == heading || !known.IsInput(group))
        {
            return false;
        }

        var lower = known.HeadingOf(heading);
        return lower.HasLaterRole || !known.IsKnown(lower);
    }

    // "Size (m)" over "B" and "D" gives both their unit, but none to a column of another kind that lies beyond it.
    private string WithUnitOfGroup(string heading, string group)
    {
        var (_, unit) = HeadingMatcher.WithoutUnit(new Heading(group));
        var hasOwnUnit = HeadingMatcher.WithoutUnit(new Heading(heading)).Unit is not null;
        return unit is not null && !hasOwnUnit && known.TakesUnit(heading, unit) ? $"{heading} ({unit})" : heading;
    }
}
