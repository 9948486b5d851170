using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>A study's own tables.</summary>
internal static class TablePart
{
    private const int MostAcross = 8;

    public static Markup Of(TableBlock table)
    {
        if (table.Rows.Count == 0)
        {
            return Markup.Empty;
        }

        var model = new
        {
            table.Title,
            table.IsSideBySide,
            table.IsKeptWhole,
            table.KeyName,
            Columns = table.Columns.Select(column => new { Html = column.Heading.ToHtml(), column.IsNumeric }).ToList(),
            Rows = table.Rows.Select(row => Row(row, table.Columns)).ToList(),
            table.Footnote,
        };
        return Template.Render("table", model);
    }

    public static Markup Of(GridBlock grid)
    {
        // A grid too wide for the page goes on in a second table.
        var tables = Enumerable.Range(0, grid.Headings.Count).Chunk(MostAcross);
        var model = new
        {
            grid.Title,
            grid.DownNames,
            grid.AcrossName,
            Tables = tables.Select(columns => GridColumns(grid, columns)).ToList(),
            Footnotes = grid.Footnotes.Select(Typography.Prose).ToList(),
        };
        return Template.Render("grid", model);
    }

    private static object Row(TableRow row, IReadOnlyList<TableColumn> columns) =>
        new
        {
            row.Key,
            Tone = Marks.ClassOf(row.Tone),
            Cells = row.Cells.Zip(columns, Cell).ToList(),
            Note = Typography.Prose(row.Note),
        };

    private static Markup Cell(Inline cell, TableColumn column)
    {
        var style = $"{(column.IsNumeric ? "n" : "")} {(cell is Highlighted ? "changed" : "")}".Trim();
        return style.Length == 0
            ? Markup.Of($"<td>{cell.ToHtml()}")
            : Markup.Of($"<td class=\"{style}\">{cell.ToHtml()}");
    }

    private static object GridColumns(GridBlock grid, int[] columns) =>
        new
        {
            Across = Array.ConvertAll(columns, column => Typography.Prose(grid.Headings[column])),
            Rows = grid.Rows.Select(row => GridRow(row, columns)).ToList(),
        };

    private static object GridRow(GridRow row, int[] columns)
    {
        var cells = columns.Select(column => row.Cells[column]);
        return new
        {
            Down = row.Down.Select(Typography.Prose).ToList(),
            Cells = cells.Select(cell => new { Figure = cell.Figure.ToHtml(), cell.Caption }).ToList(),
        };
    }
}
