using System.Globalization;
using System.Text;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>Its value is the terminal's code for it.</summary>
internal enum Ink
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Magenta = 35,
}

/// <summary>Some text in one ink.</summary>
internal readonly record struct Inked(string Text, Ink Ink = Ink.Plain)
{
    public static implicit operator Inked(string? text) => new(text ?? "");

    public static Inked Of(Status status) =>
        new(
            status == Status.Fail ? "FAIL"
                : status == Status.NotApplicable ? "n/a"
                : status.Word(),
            InkOf(status)
        );

    public static Inked Of(Verdict verdict) => new(verdict.Word().ToUpperInvariant(), InkOf((Status)verdict));

    private static Ink InkOf(Status status) =>
        status switch
        {
            Status.Pass => Ink.Green,
            Status.Fail => Ink.Red,
            Status.Error => Ink.Magenta,
            Status.NotApplicable => Ink.Faint,
            _ => Ink.Yellow,
        };
}

/// <summary>A row of a table, and a note that stands under it.</summary>
internal sealed record TextRow(IReadOnlyList<Inked> Cells, string Note = "");

/// <summary>Lines, paragraphs and aligned tables for a terminal or a pipe. Everything passes through here, so no user's text can drive the terminal.</summary>
internal sealed class TextPage(TextWriter writer, bool colour)
{
    public const int Width = 110;
    private const int WidestColumn = 48;

    /// <summary>With anything that a terminal would obey, or that reorders what is shown, written out as its code.</summary>
    public static string Harmless(string text) =>
        !text.Any(IsActive)
            ? text
            : string.Concat(
                text.Select(c =>
                    c switch
                    {
                        '\n' or '\r' or '\t' => " ",
                        _ => IsActive(c) ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : c.ToString(),
                    }
                )
            );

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

    /// <summary>A label, and beside it the items with commas between, none split across lines. With no items, nothing.</summary>
    public void Listed(string label, IEnumerable<string> items)
    {
        if (items.Distinct().ToList() is { Count: > 0 } all)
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

    /// <param name="headings">One that starts with '>' has its column set to the right.</param>
    public void Table(IReadOnlyList<string> headings, IEnumerable<TextRow> rows)
    {
        List<TextRow> all =
        [
            new([.. headings.Select(heading => new Inked(heading.TrimStart('>'), Ink.Faint))]),
            .. rows,
        ];
        var widths = headings
            .Select(
                (_, i) =>
                    Math.Min(all.Max(row => i < row.Cells.Count ? Harmless(row.Cells[i].Text).Length : 0), WidestColumn)
            )
            .ToList();
        foreach (var row in all)
        {
            Line(
                row.Cells.SelectMany(
                    (cell, i) =>
                    {
                        Inked padding = new string(' ', Math.Max(widths[i] - Harmless(cell.Text).Length, 0));
                        return headings[i].StartsWith('>') ? new[] { "  ", padding, cell } : ["  ", cell, padding];
                    }
                )
            );
            if (row.Note.Length > 0)
            {
                Paragraph("      ", row.Note, Ink.Faint);
            }
        }
    }

    private void Wrap(Inked lead, IEnumerable<string> words, Ink ink)
    {
        var line = new StringBuilder();
        foreach (var word in words)
        {
            if (line.Length > 0 && lead.Text.Length + line.Length + word.Length >= Width)
            {
                Line(lead, new Inked(line.ToString(), ink));
                (lead, line.Length) = (new string(' ', lead.Text.Length), 0);
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        Line(lead, new Inked(line.ToString(), ink));
    }

    private static Inked Label(string label) => new($"  {label, -13}", Ink.Bold);

    private static bool IsActive(char c) =>
        char.IsControl(c)
        || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or '\u2028' or '\u2029';
}
