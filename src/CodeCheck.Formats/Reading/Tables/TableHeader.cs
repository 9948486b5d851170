using CodeCheck.Designs;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>A table's header, at each stage of being put together from its rows.</summary>
internal sealed class TableHeader(Row asWritten, Row names, Row headings)
{
    /// <summary>The row that was recognised as a header.</summary>
    public Row AsWritten { get; } = asWritten;

    /// <summary>With the groups or the units from the row above it.</summary>
    public Row Names { get; } = names;

    /// <summary>With the units from the row under it, too.</summary>
    public Row Headings { get; } = headings;

    /// <summary>-1 when there is none.</summary>
    public int MemberColumn { get; } =
        Array.FindIndex(headings.Cells, cell => new Heading(cell.Text).Role == Role.Member);

    /// <summary>A sheet's first header, above which may lie its units or its groups.</summary>
    /// <param name="fault">Set when a heading has a different unit of its own.</param>
    public static TableHeader First(Row row, Row? above, out string? fault)
    {
        if (above is not null && MultiRowHeader.IsOnlyUnits(above))
        {
            var names = MultiRowHeader.WithUnits(row, above, out fault);
            return new TableHeader(row, names, names);
        }

        fault = null;
        return WithAnyGroups(row, above);
    }

    public static TableHeader WithAnyGroups(Row row, Row? above)
    {
        var names = row;
        if (above is not null && MultiRowHeader.IsGroupRow(above, row))
        {
            names = MultiRowHeader.WithGroups(row, above);
        }

        return new TableHeader(row, names, names);
    }

    /// <summary>Why nothing under a header can be read, or null.</summary>
    public static string? DescribeRefusal(Row row)
    {
        if (HeaderDetector.IsOfReport(row))
        {
            return "This is a report that CodeCheck wrote, and holds no designs. "
                + "Keep reports apart from what is being checked.";
        }

        if (row.FilledWidth > ReadLimits.Columns)
        {
            return $"The header has more than {ReadLimits.Columns:N0} columns, which is the limit. Remove some.";
        }

        return null;
    }
}
