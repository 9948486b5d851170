using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace CodeCheck.TextFiles;

/// <summary>
/// Reads the rows of CSV or TSV text, for designs and for rule tables. A CSV library lets a quotation mark that is
/// never closed swallow the rows below it. Here it spoils one row, and reading goes on from the next line.
/// </summary>
/// <param name="fewestSeparatorsInARow">A line of a quoted cell with fewer is never taken for a swallowed row.</param>
internal sealed class CsvRowReader(LineReader lines, char separator, int fewestSeparatorsInARow)
{
    private const int MostLinesInACell = 500;

    private readonly List<string> cells = [];
    private readonly StringBuilder quoted = new();

    // The cursor: a line, how far ahead of the next unread line it is, and where its next cell starts.
    private string line = "";
    private int lineOffset;
    private int position;

    private enum QuoteEnd
    {
        EndsTheCell,
        HasTextAfterIt,
        Missing,
    }

    public bool HasMore => lines.Peek(0) is not null;

    /// <summary>Takes the next row. There must be one.</summary>
    public CsvRow Read()
    {
        var row = Peek(0);
        lines.Skip(row.Fault == CsvFault.None ? lineOffset + 1 : 1);
        return row;
    }

    /// <summary>The row that starts so many lines ahead, without taking it. There must be such a line.</summary>
    public CsvRow Peek(int offset)
    {
        MoveToLine(offset);
        cells.Clear();
        var fault = line.Length > LineReader.LongestLine ? CsvFault.LineTooLong : ReadCells();
        return new CsvRow(lines.Number + offset, CollectionsMarshal.AsSpan(cells), fault);
    }

    private void MoveToLine(int offset)
    {
        line = lines.Peek(offset)!;
        lineOffset = offset;
        position = 0;
    }

    private CsvFault ReadCells()
    {
        while (position <= line.Length)
        {
            // Most cells of a wide table are blank.
            var end = EndOfCell();
            if (end == position)
            {
                cells.Add("");
                position++;
                continue;
            }

            var text = CellText.Trim(line.AsSpan(position, end - position));
            if (text.IsEmpty || text[0] != '"')
            {
                cells.Add(new string(text));
                position = end + 1;
            }
            else if (!TryReadQuotedCell(text, end))
            {
                return CsvFault.UnclosedQuote;
            }
        }

        return CsvFault.None;
    }

    /// <summary>The next separator on the line, or the line's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfCell()
    {
        // Most cells are too short for IndexOf to pay.
        var text = line;
        var end = position;
        while (end < text.Length && text[end] != separator)
        {
            end++;
        }

        return end;
    }

    /// <param name="plainText">The cell, if its quotation marks turn out to be the user's own text.</param>
    /// <param name="plainEnd">Where it then ends.</param>
    private bool TryReadQuotedCell(ReadOnlySpan<char> plainText, int plainEnd)
    {
        var firstOffset = lineOffset;
        position = line.IndexOf('"', position) + 1;
        var quoteEnd = ReadToClosingQuote();
        var isOnOneLine = lineOffset == firstOffset;
        if (quoteEnd == QuoteEnd.EndsTheCell && (isOnOneLine || !SwallowsARow(firstOffset)))
        {
            cells.Add(CellText.Trim(quoted.ToString()).ToString());
            return true;
        }

        // As in: "Big" wall.
        if (quoteEnd == QuoteEnd.HasTextAfterIt && isOnOneLine)
        {
            cells.Add(plainText.ToString());
            position = plainEnd + 1;
            return true;
        }

        return false;
    }

    /// <summary>Gathers the quoted text, over as many lines as it takes, and moves on to the next cell.</summary>
    private QuoteEnd ReadToClosingQuote()
    {
        quoted.Clear();
        for (var lineCount = 1; !TryCloseQuoteOnThisLine(); lineCount++)
        {
            var isTooLong = lineCount >= MostLinesInACell || quoted.Length > CellText.Longest;
            if (isTooLong || lines.Peek(lineOffset + 1) is null)
            {
                return QuoteEnd.Missing;
            }

            MoveToLine(lineOffset + 1);
        }

        var end = EndOfCell();
        var afterQuote = line.AsSpan(position, end - position);
        position = end + 1;
        return afterQuote.IsWhiteSpace() ? QuoteEnd.EndsTheCell : QuoteEnd.HasTextAfterIt;
    }

    private bool TryCloseQuoteOnThisLine()
    {
        for (var mark = line.IndexOf('"', position); mark >= 0; mark = line.IndexOf('"', position))
        {
            quoted.Append(line, position, mark - position);
            position = mark + 1;
            var isDoubled = position < line.Length && line[position] == '"';
            if (!isDoubled)
            {
                return true;
            }

            quoted.Append('"');
            position++;
        }

        quoted.Append(line, position, line.Length - position).Append('\n');
        return false;
    }

    private bool SwallowsARow(int firstOffset)
    {
        var quotedLines = new List<string>();
        for (var offset = firstOffset; offset <= lineOffset; offset++)
        {
            quotedLines.Add(lines.Peek(offset)!);
        }

        var after = position <= line.Length ? line[position..].Split(separator) : [];
        return new StrayQuotes([.. cells], after, separator, fewestSeparatorsInARow).SwallowARow(quotedLines);
    }
}
