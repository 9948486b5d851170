using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>Draws a page's blocks as sections of a sheet.</summary>
internal static class BlockHtml
{
    public static Markup Of(IEnumerable<Block> blocks, SheetLayout layout) =>
        Markup.Join(blocks.Where(block => IsShown(block, layout.Depth)).Select(block => Of(block, layout)));

    // The register that page one belongs to has the caveats of all its designs.
    private static bool IsShown(Block block, SheetDepth depth) =>
        depth != SheetDepth.PageOne
        || block is not (WorkingBlock or CaveatsBlock or TableBlock { IsPartOfWorking: true });

    private static Markup Of(Block block, SheetLayout layout) =>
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
            ChecksBlock checks => ChecksPart.Of(checks, layout),
            DrawingsBlock drawings => Figures.Of(drawings.Result, isBrief: layout.Depth != SheetDepth.Whole),
            InputsBlock inputs => InputsPart.Of(inputs, layout.Depth),
            WorkingBlock working when layout.Depth == SheetDepth.Whole => WorkingPart.Of(working, layout.Anchor),
            WorkingBlock working => ShortWorking.Of(working, layout.Anchor),
            WorkedValuesBlock values => WorkedValuesPart.Of(values),
            CaveatsBlock caveats => CaveatsPart.Of(caveats, layout.Depth),
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };

    private static Markup Section(Markup content) => Markup.Of($"<section>{content}</section>");

    private static Markup Paragraph(string text) => Markup.Of($"<p>{Typography.Prose(text)}</p>");

    private static Markup Notes(NotesBlock notes)
    {
        if (!notes.KeepsLinesWhole)
        {
            return Headed(notes.Label, notes.IsListOfNames ? [string.Join(", ", notes.Items)] : notes.Items);
        }

        var lines = notes.Items.Select(line => Markup.Of($"<p><bdi>{line}</bdi></p>"));
        return Section(Markup.Of($"<h2>{notes.Label}</h2>{lines}"));
    }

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
