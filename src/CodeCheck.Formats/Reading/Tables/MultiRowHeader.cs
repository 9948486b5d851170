using CodeCheck.Designs;
using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Makes one row of headings from a header that takes up several: groups, headings and units.</summary>
internal sealed class MultiRowHeader(KnownInputs known)
{
    /// <summary>A sheet's first header, above which may lie its units or its groups.</summary>
    /// <param name="fault">Set when a heading has a different unit of its own.</param>
    public TableHeader First(Row row, Row? above, out string? fault)
    {
        fault = null;
        return above is not null && IsOnlyUnits(above)
            ? HeaderOf(row, WithUnits(row, above, out fault))
            : WithAnyGroups(row, above);
    }

    public TableHeader WithAnyGroups(Row row, Row? above)
    {
        var groups = new GroupRow(known, row);
        if (above is null || !groups.AreNamedBy(above))
        {
            return HeaderOf(row, row);
        }

        var spread = GroupRow.Spread(above, Math.Max(row.Cells.Length, above.Cells.Length));
        return HeaderOf(row, groups.Join(above, spread)) with { Groups = spread };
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
    private static bool IsOnlyUnits(Row row)
    {
        var texts = row.Texts().Select(BareUnit).Where(text => text.Length > 0).ToList();
        return row.Fault is null && texts.Count > 0 && texts.TrueForAll(IsUnit);
    }

    /// <summary>The header with each unit in brackets after its heading.</summary>
    /// <param name="fault">Set when a heading has a different unit of its own.</param>
    public Row WithUnits(Row header, Row units, out string? fault)
    {
        fault = null;
        var cells = header.Cells.ToArray();
        for (var i = 0; i < cells.Length; i++)
        {
            var heading = known.HeadingOf(header[i]);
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
                var isRemark = given is null && !known.IsKnown(heading);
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

    private TableHeader HeaderOf(Row asWritten, Row names)
    {
        var memberColumn = Array.FindIndex(names.Cells, cell =>
            known.HeadingOf(cell.Text) is { Role: Role.Member, HasLaterRole: false }
        );
        return new TableHeader(asWritten, names, names, memberColumn);
    }

    public static bool IsUnit(string text) => Unit.ParseTyped(text) is not null;

    // A heading that is merged down over the row of units shows in both.
    private static string UnitIn(Row units, Row header, int column) =>
        units[column] == header[column] ? "" : BareUnit(units[column]);

    public static string BareUnit(string cell)
    {
        var text = cell.Trim('(', ')', '[', ']', ' ');
        var meansNone = text is "-" or "–" or "—" || Spelling.Fold(text) is "unit" or "units" or "na";
        return meansNone ? "" : text;
    }
}
