using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Makes one row of headings from a header that takes up several: groups, headings and units.</summary>
internal static class MultiRowHeader
{
    /// <summary>Whether the row above a header names groups of its columns.</summary>
    public static bool IsGroupRow(Row above, Row header)
    {
        if (above.NumericCount > 0)
        {
            return false;
        }

        var groups = above.Texts().ConvertAll(text => new Heading(text));
        return groups.Exists(group => IsClaimsGroup(group.Text))
            || (groups.Count >= 2 && groups.Exists(KnownInputs.IsKnown))
            || Enumerable.Range(0, above.Cells.Length).Any(i => IsOneHeading(above[i], header[i]));
    }

    public static Row WithGroups(Row header, Row groups)
    {
        var cells = new Cell[Math.Max(header.Cells.Length, groups.Cells.Length)];
        var isUnderClaims = false;
        for (var i = 0; i < cells.Length; i++)
        {
            if (groups[i].Length > 0)
            {
                isUnderClaims = IsClaimsGroup(groups[i]);
            }

            cells[i] = new Cell(Join(groups[i], header[i], isUnderClaims));
        }

        return header.WithCells(cells);
    }

    /// <summary>Whether the row under a header gives its units.</summary>
    public static bool IsUnitsUnder(Row row, Row header)
    {
        if (row.Fault is not null || row.NumericCount > 0)
        {
            return false;
        }

        var texts = row.Cells.Select((_, i) => UnitIn(row, header, i)).Where(text => text.Length > 0).ToList();
        var units = texts.Count(IsUnit);
        return units >= 2 || units * 2 >= texts.Count || row.Texts().TrueForAll(text => text[0] is '(' or '[');
    }

    /// <summary>Above a header, where titles are too, a row must hold nothing but units.</summary>
    public static bool IsOnlyUnits(Row row)
    {
        var texts = row.Texts().Select(BareUnit).Where(text => text.Length > 0).ToList();
        return row.Fault is null && texts.Count > 0 && texts.TrueForAll(IsUnit);
    }

    /// <summary>The header with each unit in brackets after its heading.</summary>
    /// <param name="fault">Set when a heading has a different unit of its own.</param>
    public static Row WithUnits(Row header, Row units, out string? fault)
    {
        fault = null;
        var cells = header.Cells.ToArray();
        for (var i = 0; i < cells.Length; i++)
        {
            var heading = new Heading(header[i]);
            var unitText = UnitIn(units, header, i);
            if (unitText.Length == 0 || heading.Text.Length == 0 || heading.Role is not (Role.Other or Role.Claim))
            {
                continue;
            }

            // Without brackets, a last word that is a unit of another kind is a part of the name.
            var own = HeadingMatch.UnitNamedIn(heading);
            var given = Unit.ParseTyped(unitText);
            if (own is null || (heading.Bracketed is null && own.Dimension != given?.Dimension))
            {
                var isRemark = given is null && !KnownInputs.IsKnown(heading);
                cells[i] = new Cell(isRemark ? heading.Text : $"{heading.Text} ({unitText})");
            }
            else if (given is null || given.Dimension != own.Dimension || !Numbers.Same(given.Factor, own.Factor))
            {
                fault =
                    $"The heading {Spelling.Quote(heading.Text)} has the unit {Spelling.Quote(unitText)} "
                    + $"on line {units.Line}. Make the two agree.";
            }
        }

        return header.WithCells(cells);
    }

    private static string Join(string group, string heading, bool isUnderClaims)
    {
        // A heading that is merged over two rows is stored in the upper one.
        if (heading.Length == 0)
        {
            return group;
        }

        // Under "Claimed", Ka is a figure to audit, and must not be taken for the input.
        if (isUnderClaims && new Heading(heading).Role == Role.Other)
        {
            return $"claimed.{heading}";
        }

        return IsOneHeading(group, heading) ? $"{group} {heading}" : heading;
    }

    private static bool IsClaimsGroup(string text) =>
        Spelling.Fold(text) is "claimed" or "claims" or "claimedfigures" or "claimedvalues";

    // "Water table" over "Depth (mm)" is one heading, and the lower half alone would lose its meaning.
    private static bool IsOneHeading(string group, string heading)
    {
        if (group.Length <= 1 || heading.Length == 0 || group == heading || !KnownInputs.IsInput(new Heading(group)))
        {
            return false;
        }

        return KnownInputs.IsInput(new Heading($"{group} {heading}")) || !KnownInputs.IsKnown(new Heading(heading));
    }

    private static bool IsUnit(string text) => Unit.ParseTyped(text) is not null;

    // A heading that is merged down over the row of units shows in both.
    private static string UnitIn(Row units, Row header, int column) =>
        units[column] == header[column] ? "" : BareUnit(units[column]);

    private static string BareUnit(string cell)
    {
        var text = cell.Trim('(', ')', '[', ']', ' ');
        var meansNone = text is "-" or "–" or "—" || Spelling.Fold(text) is "unit" or "units" or "na";
        return meansNone ? "" : text;
    }
}
