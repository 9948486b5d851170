using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Makes one row of headings from a header that takes up several.</summary>
internal static class HeaderRows
{
    /// <summary>A heading that is merged over two rows is stored in the upper one, beside the names of groups of columns.</summary>
    public static Row WithGroups(Row header, Row above)
    {
        if (!IsGroups(above, header))
        {
            return header;
        }

        var cells = new Cell[Math.Max(header.Cells.Length, above.Cells.Length)];
        var inClaims = false;
        for (var i = 0; i < cells.Length; i++)
        {
            // Under "Claimed", Ka is a figure to audit, and must not be taken for the input.
            inClaims = above[i].Length > 0 ? IsClaimed(above[i]) : inClaims;
            cells[i] = new Cell(
                header[i].Length == 0 ? above[i]
                : inClaims && new Heading(header[i]).Role == Role.Other ? $"claimed.{header[i]}"
                : Qualifies(above[i], header[i]) ? $"{above[i]} {header[i]}"
                : header[i]
            );
        }

        return header with
        {
            Cells = cells,
        };
    }

    public static bool IsUnits(Row row, Row header)
    {
        var texts = row.Cells.Select((_, i) => UnitIn(row, header, i)).Where(text => text.Length > 0).ToList();
        var units = texts.Count(text => Unit.ParseTyped(text) is not null);
        return row.Fault is null
            && row.Census().Numeric == 0
            && (
                texts.Count == 0
                || units >= 2
                || units * 2 >= texts.Count
                || row.Texts().TrueForAll(text => text is ['(' or '[', ..])
            );
    }

    /// <summary>Above a header, where titles are too, a row must hold nothing but units.</summary>
    public static bool IsUnitsAlone(Row row) =>
        row.Fault is null
        && row.Texts().Select(Bare).Where(text => text.Length > 0).ToList() is { Count: > 0 } texts
        && texts.TrueForAll(text => Unit.ParseTyped(text) is not null);

    /// <summary>The header with each unit in brackets after its heading.</summary>
    /// <param name="fault">Set when a heading has a different unit of its own.</param>
    public static Row WithUnits(Row header, Row units, out string? fault)
    {
        fault = null;
        var cells = (Cell[])header.Cells.Clone();
        for (var i = 0; i < cells.Length; i++)
        {
            var (heading, unit) = (new Heading(header[i]), UnitIn(units, header, i));
            if (unit.Length == 0 || heading.Text.Length == 0 || heading.Role is not (Role.Other or Role.Claim))
            {
                continue;
            }

            var (own, given) = (HeadingMatch.UnitNamedIn(heading), Unit.ParseTyped(unit));
            if (own is null || (heading.Bracketed is null && own.Dimension != given?.Dimension))
            {
                cells[i] = new Cell(
                    given is null && !Vocabulary.IsKnown(heading) ? heading.Text : $"{heading.Text} ({unit})"
                );
            }
            else if (given is null || given.Dimension != own.Dimension || !Numbers.Same(given.Factor, own.Factor))
            {
                fault =
                    $"The heading {Spelling.Quote(heading.Text)} has the unit {Spelling.Quote(unit)} on line {units.Line}. Make the two agree.";
            }
        }

        return header with
        {
            Cells = cells,
        };
    }

    private static bool IsGroups(Row above, Row header)
    {
        var groups = above.Texts().ConvertAll(text => new Heading(text));
        return above.Census().Numeric == 0
            && (
                groups.Exists(group => IsClaimed(group.Text))
                || (groups.Count >= 2 && groups.Exists(Vocabulary.IsKnown))
                || Enumerable.Range(0, above.Cells.Length).Any(i => Qualifies(above[i], header[i]))
            );
    }

    private static bool IsClaimed(string text) =>
        Spelling.Fold(text) is "claimed" or "claims" or "claimedfigures" or "claimedvalues";

    // "Water table" over "Depth (mm)" is one heading, and the lower half alone would lose its meaning.
    private static bool Qualifies(string group, string heading) =>
        group.Length > 1
        && heading.Length > 0
        && group != heading
        && Vocabulary.IsInput(new Heading(group))
        && (Vocabulary.IsInput(new Heading($"{group} {heading}")) || !Vocabulary.IsKnown(new Heading(heading)));

    private static string UnitIn(Row row, Row header, int column) =>
        row[column] == header[column] ? "" : Bare(row[column]);

    private static string Bare(string cell) =>
        cell.Trim('(', ')', '[', ']', ' ') is var text
        && text is not ("-" or "–" or "—")
        && Spelling.Fold(text) is not ("unit" or "units" or "na")
            ? text
            : "";
}
