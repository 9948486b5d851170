using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>Draws a page's blocks as sections of a sheet.</summary>
internal static class BlockHtml
{
    /// <param name="anchor">The sheet's id, with which the ids within it start.</param>
    public static Markup Of(IEnumerable<Block> blocks, string anchor) =>
        Markup.Join(blocks.Select(block => Of(block, anchor)));

    private static Markup Of(Block block, string anchor) =>
        block switch
        {
            ParagraphBlock paragraph => Section(Paragraph(paragraph.Text)),
            NotesBlock notes => Notes(notes),
            ListBlock list => Markup.Join(list.Groups.Select(group => Headed(group.Heading, group.Lines))),
            TreeBlock tree => Section(Tree([tree.Root])),
            TableBlock table => TablePart.Of(table),
            GridBlock grid => TablePart.Of(grid),
            LineChartBlock chart => LineChart.Of(chart),
            VerdictChartsBlock charts => VerdictCharts.Of(charts),
            ChecksBlock checks => ChecksPart.Of(checks, anchor),
            DrawingsBlock drawings => Figures.Of(drawings.Result),
            InputsBlock inputs => InputsPart.Of(inputs),
            WorkingBlock working => WorkingPart.Of(working, anchor),
            WorkedValuesBlock values => WorkedValuesPart.Of(values),
            CaveatsBlock caveats => CaveatsPart.Of(caveats),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static Markup Section(Markup content) => Markup.Of($"<section>{content}</section>");

    private static Markup Paragraph(string text) => Markup.Of($"<p>{Typography.Prose(text)}</p>");

    private static Markup Notes(NotesBlock notes) =>
        Headed(notes.Label, notes.IsListOfNames ? [string.Join(", ", notes.Items)] : notes.Items);

    private static Markup Headed(string heading, IEnumerable<string> lines)
    {
        var paragraphs = Markup.Join(lines.Where(line => line.Length > 0).Select(Paragraph));
        return paragraphs.IsEmpty ? Markup.Empty : Section(Markup.Of($"<h2>{heading}</h2>{paragraphs}"));
    }

    private static Markup Tree(IReadOnlyList<TreeNode> nodes)
    {
        var items = nodes.Select(node =>
            Markup.Of($"<li>{node.Heading.ToHtml()}{node.Lines.Select(Paragraph)}{Tree(node.Children)}</li>")
        );
        return nodes.Count == 0 ? Markup.Empty : Markup.Of($"<ul>{items}</ul>");
    }
}
