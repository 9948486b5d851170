using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>Draws a page's blocks as text, each after a blank line.</summary>
internal sealed class BlockText
{
    private const string WorkingIndent = "      ";

    private readonly TextPage page;

    // Labelled notes that follow one another read as one list, with no blank line between them.
    private bool isAmongNotes;

    private BlockText(TextPage page) => this.page = page;

    public static void Write(TextPage page, DesignPage design)
    {
        page.Line(Inked.Pieces(design.Headline));
        ResultText.Identity(page, design.Results[0], design.Editions);
        ResultText.Errors(page, design.EveryResult);
        foreach (var kind in AlertKind.All)
        {
            page.Labelled(kind.Label, kind.Messages(design.EveryResult));
        }

        Write(page, design.Blocks);
    }

    public static void Write(TextPage page, IEnumerable<Block> blocks)
    {
        var text = new BlockText(page);
        foreach (var block in blocks)
        {
            text.Write(block);
        }
    }

    private static string HeadingOf(TableColumn column)
    {
        var heading = Inked.Cell(column.Heading).Text;
        return column.IsNumeric ? TextPage.RightAligned + heading : heading;
    }

    private static IEnumerable<Inked> FigureAndCaption(GridCell cell) =>
        [Inked.Cell(new Strong(cell.Figure)), new Inked(cell.Caption, Ink.Faint)];

    private void Write(Block block)
    {
        switch (block)
        {
            case ParagraphBlock paragraph:
                StartBlock();
                page.Paragraph("  ", paragraph.Text);
                break;
            case NotesBlock notes:
                WriteNotes(notes);
                break;
            case ListBlock list:
                WriteList(list);
                break;
            case TreeBlock tree:
                StartBlock();
                WriteTree(tree.Root, lead: "", indent: "");
                break;
            case TableBlock table:
                WriteTable(table);
                break;
            case GridBlock grid:
                WriteGrid(grid);
                break;
            case ChecksBlock checks:
                StartBlock();
                ResultText.Checks(page, checks.Result);
                break;
            case WorkedValuesBlock worked:
                WriteWorkedValues(worked);
                break;
            case CaveatsBlock caveats:
                StartNotes();
                ResultText.Caveats(page, caveats);
                break;
            case DrawingsBlock or InputsBlock or WorkingBlock or LineChartBlock or VerdictChartsBlock:
                // These need a sheet.
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(block));
        }
    }

    private void StartBlock()
    {
        page.Line();
        isAmongNotes = false;
    }

    private void StartNotes()
    {
        if (!isAmongNotes)
        {
            page.Line();
        }

        isAmongNotes = true;
    }

    private void WriteNotes(NotesBlock notes)
    {
        isAmongNotes |= notes.RunsOn;
        StartNotes();
        page.Notes(notes);
    }

    private void WriteList(ListBlock list)
    {
        StartBlock();
        foreach (var group in list.Groups)
        {
            page.Line("  ", new Inked(group.Heading, Ink.Bold));
            foreach (var line in group.Lines)
            {
                page.Line("    ", line);
            }
        }
    }

    private void WriteTree(TreeNode node, string lead, string indent)
    {
        page.Line([lead, .. Inked.Pieces(node.Heading)]);
        foreach (var line in node.Lines)
        {
            page.Line(indent, node.Children.Count > 0 ? "│  " : "   ", line);
        }

        foreach (var (index, child) in node.Children.Index())
        {
            var isLast = index == node.Children.Count - 1;
            WriteTree(child, indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
        }
    }

    private void WriteTable(TableBlock table)
    {
        if (table.Rows.Count == 0)
        {
            return;
        }

        StartBlock();
        if (table.Title is not null)
        {
            page.Line(new Inked(table.Title, Ink.Bold));
        }

        var rows = table.Rows.Select(row => new TextRow([.. row.Cells.Select(Inked.Cell)], row.Note));
        page.Table([.. table.Columns.Select(HeadingOf)], rows);
        if (table.Footnote is not null)
        {
            page.Paragraph("  ", table.Footnote, Ink.Faint);
        }
    }

    private void WriteGrid(GridBlock grid)
    {
        var headings = grid.DownNames.ToList();
        foreach (var heading in grid.Headings)
        {
            var named = grid.AcrossName is null ? heading : $"{grid.AcrossName} {heading}";
            headings.Add(TextPage.RightAligned + named);
            headings.Add(grid.CaptionHeading);
        }

        var rows = grid.Rows.Select(row => new TextRow([.. row.Down, .. row.Cells.SelectMany(FigureAndCaption)]));
        StartBlock();
        page.Table(headings, rows);
        WriteNotes(new NotesBlock("Note", grid.Footnotes));
    }

    private void WriteWorkedValues(WorkedValuesBlock worked)
    {
        foreach (var value in worked.Values)
        {
            var citation = value.Step is null ? "" : $"  [{value.Step.Clause.Citation}]";
            StartBlock();
            page.Line(Inked.Pieces(Inline.Of("  ", value.Badge, "  ", value.Heading, citation)));
            var lines = value.Step is null ? [] : PlainWorking.WithinClause(value.Result.Run!, value.Step);
            foreach (var line in lines)
            {
                page.Line(WorkingIndent, line);
            }

            if (value.Remark.Length > 0)
            {
                page.Paragraph(WorkingIndent, value.Remark);
            }
        }
    }
}
