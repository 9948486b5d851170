using System.Globalization;
using System.Text;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>A row of a table, and a note that stands under it.</summary>
internal sealed record TextRow(IReadOnlyList<Inked> Cells, string Note = "");

/// <summary>
/// Lines, paragraphs and aligned tables for a terminal or a pipe. Everything passes through here, so no user's text
/// can drive the terminal.
/// </summary>
internal sealed class TextPage(TextWriter writer, bool colour)
{
    public const int Width = 110;

    /// <summary>Put before a column's heading, it sets that column to the right.</summary>
    public const char RightAligned = '>';

    private const int WidestColumn = 48;

    /// <summary>With anything that a terminal would obey, or that reorders text, written out as its code.</summary>
    public static string Harmless(string text) => text.Any(IsActive) ? string.Concat(text.Select(Harmless)) : text;

    public void Line(params IEnumerable<Inked> parts)
    {
        var line = new StringBuilder();
        foreach (var (text, ink) in parts)
        {
            line.Append(colour && ink != Ink.Plain ? $"\e[{(int)ink}m{Harmless(text)}\e[0m" : Harmless(text));
        }

        writer.WriteLine(line.ToString().TrimEnd(' '));
    }

    public void Heading(string text)
    {
        Line();
        Line(new Inked(text, Ink.Bold));
    }

    /// <summary>Wrapped, with later lines hanging under the end of the lead.</summary>
    public void Paragraph(Inked lead, string text, Ink ink = Ink.Plain) =>
        Wrap(lead, Harmless(text).Split(' ', StringSplitOptions.RemoveEmptyEntries), ink);

    /// <summary>A label, and the items with commas between, none split across lines. With no items, nothing.</summary>
    public void Listed(string label, IEnumerable<string> items)
    {
        var all = items.Distinct().ToList();
        if (all.Count > 0)
        {
            Wrap(Label(label), all.Select((item, i) => i < all.Count - 1 ? item + "," : item), Ink.Plain);
        }
    }

    /// <summary>A label, and beside it a paragraph for each item. With no items, nothing.</summary>
    public void Labelled(string label, params IEnumerable<string> items)
    {
        foreach (var item in items.Where(item => item.Length > 0))
        {
            Paragraph(Label(label), item);
            label = "";
        }
    }

    public void Notes(NotesBlock notes)
    {
        if (notes.IsListOfNames)
        {
            Listed(notes.Label, notes.Items);
        }
        else if (notes.KeepsLinesWhole)
        {
            foreach (var (index, item) in notes.Items.Index())
            {
                Line(Label(index == 0 ? notes.Label : ""), item);
            }
        }
        else
        {
            Labelled(notes.Label, notes.Items);
        }
    }

    /// <param name="headings">Each may start with <see cref="RightAligned"/>.</param>
    public void Table(IReadOnlyList<string> headings, IEnumerable<TextRow> rows)
    {
        var header = new TextRow([.. headings.Select(text => new Inked(text.TrimStart(RightAligned), Ink.Faint))]);
        List<TextRow> all = [header, .. rows];
        var widths = Enumerable.Range(0, headings.Count).Select(column => WidthOf(column, all)).ToList();
        foreach (var row in all)
        {
            var parts = new List<Inked>();
            foreach (var (column, cell) in row.Cells.Index())
            {
                var padding = new string(' ', Math.Max(widths[column] - Harmless(cell.Text).Length, 0));
                var isRightAligned = headings[column].StartsWith(RightAligned);
                parts.AddRange(isRightAligned ? ["  ", padding, cell] : ["  ", cell, padding]);
            }

            Line(parts);
            if (row.Note.Length > 0)
            {
                Paragraph("      ", row.Note, Ink.Faint);
            }
        }
    }

    private static int WidthOf(int column, List<TextRow> rows)
    {
        var longest = rows.Max(row => column < row.Cells.Count ? Harmless(row.Cells[column].Text).Length : 0);
        return Math.Min(longest, WidestColumn);
    }

    private static Inked Label(string label) => new($"  {label, -13}", Ink.Bold);

    private static string Harmless(char c)
    {
        if (c is '\n' or '\r' or '\t')
        {
            return " ";
        }

        return IsActive(c) ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : c.ToString();
    }

    private static bool IsActive(char c)
    {
        var setsDirection = c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
        var breaksLine = c is '\u2028' or '\u2029';
        return char.IsControl(c) || setsDirection || breaksLine;
    }

    private void Wrap(Inked lead, IEnumerable<string> words, Ink ink)
    {
        var line = new StringBuilder();
        foreach (var word in words)
        {
            if (line.Length > 0 && lead.Text.Length + line.Length + word.Length >= Width)
            {
                Line(lead, new Inked(line.ToString(), ink));
                lead = new string(' ', lead.Text.Length);
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        Line(lead, new Inked(line.ToString(), ink));
    }
}
