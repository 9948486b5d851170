namespace CodeCheck.Reporting;

/// <summary>One part of a page. A format leaves out a table with no rows, and a picture that it cannot draw.</summary>
internal abstract record Block;

internal sealed record ParagraphBlock(string Text) : Block;

/// <summary>A label, and what there is to say under it. With nothing to say, the label is left out too.</summary>
internal sealed record NotesBlock(string Label, IReadOnlyList<string> Items) : Block
{
    /// <summary>The items are names to run on with commas, and not sentences.</summary>
    public bool IsListOfNames { get; init; }

    /// <summary>Some are for pasting, so none may be wrapped.</summary>
    public bool KeepsLinesWhole { get; init; }

    /// <summary>It follows on from what is above it, with no gap.</summary>
    public bool RunsOn { get; init; }
}

/// <summary>Lines that are grouped under headings.</summary>
internal sealed record ListBlock(IReadOnlyList<ListGroup> Groups) : Block;

internal sealed record ListGroup(string Heading, IReadOnlyList<string> Lines);

internal sealed record TreeBlock(TreeNode Root) : Block;

internal sealed record TreeNode(Inline Heading, IReadOnlyList<string> Lines, IReadOnlyList<TreeNode> Children);

/// <param name="Title">Null where the columns' headings say enough.</param>
internal sealed record TableBlock(string? Title, IReadOnlyList<TableColumn> Columns, IReadOnlyList<TableRow> Rows)
    : Block
{
    /// <summary>The columns after the first are alternatives to one another, and so share the width equally.</summary>
    public bool IsSideBySide { get; init; }

    /// <summary>What its rows' keys are the names of: "check".</summary>
    public string KeyName { get; init; } = "name";

    /// <summary>It is left out wherever the working is.</summary>
    public bool IsPartOfWorking { get; init; }

    /// <summary>It is short, and is not to be split over pages.</summary>
    public bool IsKeptWhole { get; init; }

    /// <summary>How to read the table.</summary>
    public string? Footnote { get; init; }

    /// <summary>How many designs there are for each of some names.</summary>
    public static TableBlock OfCounts(string title, string heading, IEnumerable<(string Name, int Count)> counts)
    {
        var rows = counts.Select(entry => new TableRow(entry.Name, Phrases.Number(entry.Count)));
        return new TableBlock(title, [heading, TableColumn.Numeric("Designs")], [.. rows]);
    }

    /// <summary>With at most so many rows, and then a row that counts the rest.</summary>
    public TableBlock Shortened(int mostRows)
    {
        if (Rows.Count <= mostRows)
        {
            return this;
        }

        var rest = new TableRow($"and {Phrases.Number(Rows.Count - mostRows)} more");
        return this with { Rows = [.. Rows.Take(mostRows), rest] };
    }
}

internal sealed record TableColumn(Inline Heading, bool IsNumeric = false)
{
    public static implicit operator TableColumn(string heading) => new((Inline)heading);

    public static TableColumn Numeric(Inline heading) => new(heading, IsNumeric: true);
}

internal sealed record TableRow(params IReadOnlyList<Inline> Cells)
{
    /// <summary>The name of what the row is about, by which a script can find it.</summary>
    public string? Key { get; init; }

    public Tone Tone { get; init; }

    /// <summary>A sentence that stands under the row.</summary>
    public string Note { get; init; } = "";
}

/// <summary>A table to look a figure up in, with some inputs running down and perhaps one running across.</summary>
internal sealed record GridBlock(string Title, IReadOnlyList<string> DownNames, IReadOnlyList<GridRow> Rows) : Block
{
    /// <summary>Null when nothing runs across, and each row has one cell.</summary>
    public string? AcrossName { get; init; }

    /// <summary>For each cell of a row: the value that runs across; with none, what the figure is.</summary>
    public required IReadOnlyList<string> Headings { get; init; }

    /// <summary>What the captions are, for a format that gives them a column of their own.</summary>
    public string CaptionHeading { get; init; } = "";

    public IReadOnlyList<string> Footnotes { get; init; } = [];
}

internal sealed record GridRow(IReadOnlyList<string> Down, IReadOnlyList<GridCell> Cells);

internal sealed record GridCell(Inline Figure, string Caption);
