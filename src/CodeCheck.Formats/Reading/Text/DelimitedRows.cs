using System.Text;
using CodeCheck.Formats.Reading.Tables;

namespace CodeCheck.Formats.Reading.Text;

/// <summary>
/// The rows of CSV or TSV text. A CSV library lets a quotation mark that is never closed swallow the rows below it.
/// Here it spoils one row, and reading goes on from the next line.
/// </summary>
internal sealed class DelimitedRows
{
    private const string Separators = ",;\t|";
    private const int LinesSniffed = 100;
    private const int MostLinesInARow = 500;

    private readonly Lines lines;
    private readonly List<Cell> cells = [];
    private readonly StringBuilder quoted = new();

    public DelimitedRows(TextReader text)
    {
        lines = new Lines(text);
        if (lines.Peek(0)?.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared, ..])
        {
            Separator = declared;
            lines.Skip(1);
        }
        else
        {
            Separator = Sniff();
        }
    }

    public char Separator { get; }

    public IEnumerable<Row> Read()
    {
        while (lines.Peek(0) is not null)
        {
            var row = Parse(0, Separator, out var lineCount);
            lines.Skip(lineCount);
            yield return row;
        }
    }

    // The header decides, as a title above it and the decimal commas below it may have other marks.
    private char Sniff()
    {
        for (var offset = 0; offset < LinesSniffed && lines.Peek(offset) is { } line; offset++)
        {
            foreach (
                var separator in Separators
                    .Where(line.Contains)
                    .OrderByDescending(separator => line.AsSpan().Count(separator))
            )
            {
                if (Vocabulary.IsHeader(Parse(offset, separator, out _), Evidence.Slight))
                {
                    return separator;
                }
            }
        }

        return Separators.MaxBy(separator =>
            Enumerable.Range(0, LinesSniffed).Sum(offset => lines.Peek(offset).AsSpan().Count(separator))
        );
    }

    private Row Parse(int offset, char separator, out int lineCount)
    {
        var (first, number) = (lines.Peek(offset)!, lines.Number + offset);
        lineCount = 1;
        if (first.Length > Limits.LineCharacters)
        {
            return new Row(
                number,
                [],
                $"This line is longer than {Limits.LineCharacters:N0} characters, which is the limit. Put each design on a line of its own."
            );
        }

        cells.Clear();
        var (line, last, at) = (first, offset, 0);
        while (at <= line.Length)
        {
            var length = line.AsSpan(at).IndexOf(separator) is >= 0 and var found ? found : line.Length - at;
            var plain = Cell.Trim(line.AsSpan(at, length));
            var (before, opened) = (cells.Count, last);
            if (plain is not ['"', ..])
            {
                cells.Add(new Cell(plain.ToString()));
                at += length + 1;
            }
            else if (
                TakeQuoted(line.IndexOf('"', at) + 1, ref last, separator) is not { } next
                || (last > opened && (next < 0 || SwallowsARow(opened, last, separator)))
            )
            {
                return new Row(
                    number,
                    [.. cells.Take(before)],
                    $"A quotation mark in column {Cell.ColumnName(before)} is not closed. Close it, or remove it."
                );
            }
            else
            {
                // Text after the closing mark, as in: "Big" wall. The marks are then the user's own.
                cells.Add(new Cell((next < 0 ? plain : Cell.Trim(quoted.ToString())).ToString()));
                (line, at) = (lines.Peek(last)!, next < 0 ? at + length + 1 : next);
            }
        }

        lineCount = last - offset + 1;
        return new Row(number, [.. cells]);
    }

    /// <returns>Where the next cell starts on the last line; -1 when text follows the closing mark; null when there is no closing mark.</returns>
    private int? TakeQuoted(int at, ref int last, char separator)
    {
        quoted.Clear();
        for (
            var opened = last;
            lines.Peek(last) is { } line
                && last - opened < MostLinesInARow
                && (last == opened || quoted.Length <= Limits.CellCharacters);
            (last, at) = (last + 1, 0)
        )
        {
            while (line.IndexOf('"', at) is >= 0 and var mark)
            {
                quoted.Append(line, at, mark - at);
                at = mark + 1;
                if (at == line.Length || line[at] != '"')
                {
                    var stop = line.IndexOf(separator, at) is >= 0 and var found ? found : line.Length;
                    return line.AsSpan(at, stop - at).IsWhiteSpace() ? stop + 1 : -1;
                }

                quoted.Append(line[at++]);
            }

            quoted.Append(line, at, line.Length - at).Append('\n');
        }

        return null;
    }

    // Two stray marks, such as ditto marks, make valid CSV of the rows between them. Each of those lines then has a whole row's separators.
    private bool SwallowsARow(int opened, int closed, char separator)
    {
        var tail = lines.Peek(closed).AsSpan();
        var whole = Math.Max(3, cells.Count + tail[(tail.IndexOf('"') + 1)..].Count(separator));
        return Enumerable
                .Range(opened, closed - opened + 1)
                .Count(offset => lines.Peek(offset).AsSpan().Count(separator) >= whole) > 1;
    }
}
