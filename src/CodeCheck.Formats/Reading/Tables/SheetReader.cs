namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Finds the tables among one sheet's rows, and streams their designs.</summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class SheetReader(Place place, char? separator, SkippedContent skipped)
{
    private const int MostRowsHeld = 1000;

    private const string NoHeader =
        "No header was found. One row must name the columns, as: id, member, and the inputs. "
        + "'codecheck new MEMBER --format csv' writes such a file.";

    private const string RestNotRead =
        "Any rows from here on were not read, as the header is not plain. Give it the columns id and member.";

    private readonly List<Row> rowsAboveHeader = [];
    private readonly List<Row> rowsToSurvey = [];
    private readonly Queue<Design> ready = [];
    private State state = State.SeekingHeader;
    private TableHeader? header;
    private DesignTable? table;
    private Row? previous;

    // A fault of a header or the title block, which spoils every row below it.
    private string? sheetFault;

    private enum State
    {
        /// <summary>Rows are held, until a header shows what they were.</summary>
        SeekingHeader,

        /// <summary>A table's first rows are held, to learn its habits. Each new header leads back here.</summary>
        Surveying,

        /// <summary>Each row becomes a design as it comes.</summary>
        Streaming,

        /// <summary>A header could not be used, and nothing more is read.</summary>
        Refused,
    }

    public Place Place => place;

    public bool FoundHeader => state != State.SeekingHeader;

    public bool HasUnreadRows => rowsAboveHeader.Count > 0;

    public bool HasSlightHeader => IndexOfSlightHeader() >= 0;

    private TableHeader Header => header ?? throw new InvalidOperationException("No header has been found.");

    /// <summary>The designs under plain headers. If there is none, <see cref="ReadAsLastResort"/> may follow.</summary>
    public IEnumerable<Design> Read(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            if (state == State.Refused)
            {
                break;
            }

            Take(row);
            while (ready.TryDequeue(out var design))
            {
                yield return design;
            }
        }

        EndSurvey();
        while (ready.TryDequeue(out var design))
        {
            yield return design;
        }
    }

    /// <summary>With no plain header anywhere, a row with a name or two that are known will do.</summary>
    public IEnumerable<Design> ReadAsLastResort()
    {
        if (!HasUnreadRows)
        {
            return [];
        }

        var index = IndexOfSlightHeader();
        if (index < 0)
        {
            return [Unreadable(rowsAboveHeader[0], rowsAboveHeader[0].Fault ?? NoHeader)];
        }

        var headerAndBody = rowsAboveHeader[index..];
        rowsAboveHeader.RemoveRange(index, headerAndBody.Count);
        previous = null;
        TakeHeader(headerAndBody[0]);
        return Read(headerAndBody.Skip(1));
    }

    private int IndexOfSlightHeader() =>
        rowsAboveHeader.FindIndex(row => HeaderDetector.IsHeader(row, HeaderEvidence.Slight));

    private void Take(Row row)
    {
        if (row.FilledCount == 0 && row.Fault is null)
        {
            return;
        }

        if (state != State.SeekingHeader)
        {
            TakeUnderHeader(row);
        }
        else if (HeaderDetector.IsHeader(row, HeaderEvidence.Strong))
        {
            TakeHeader(row);
        }
        else
        {
            HoldAboveHeader(row);
        }

        previous = row;
    }

    private void TakeUnderHeader(Row row)
    {
        if (previous == Header.AsWritten && MultiRowHeader.IsUnitsUnder(row, Header.Names))
        {
            var headings = MultiRowHeader.WithUnits(Header.Names, row, out var clash);
            StartTable(new TableHeader(Header.AsWritten, Header.Names, headings), clash);
        }
        else if (IsAnotherHeader(row))
        {
            TakeHeader(row);
        }
        else if (!NoteRows.IsNoteOrTotal(row, Header.MemberColumn))
        {
            TakeDesign(row);
        }
        else if (NoteRows.DescribeLostInput(row, Header.Headings) is { } lostInput)
        {
            TakeDesign(new Row(row.Line, [], lostInput));
        }
        else
        {
            Skip(row);
        }
    }

    private bool IsAnotherHeader(Row row)
    {
        var isMostlyWords = row.NumericCount * 8 <= row.FilledCount;
        return isMostlyWords
            && (
                row.Texts().SequenceEqual(Header.AsWritten.Texts())
                || HeaderDetector.IsHeader(row, HeaderEvidence.Strong)
            );
    }

    private void HoldAboveHeader(Row row)
    {
        if (rowsAboveHeader.Count > MostRowsHeld)
        {
            return;
        }

        rowsAboveHeader.Add(row);
        if (rowsAboveHeader.Count <= MostRowsHeld)
        {
            return;
        }

        // No more can be held. Text has no other sheet with a better header, so it can be read as it comes.
        if (separator is not null && HasSlightHeader)
        {
            foreach (var design in ReadAsLastResort().ToList())
            {
                ready.Enqueue(design);
            }
        }
        else
        {
            rowsAboveHeader.Add(new Row(row.Line + 1, [], RestNotRead));
        }
    }

    private void TakeHeader(Row row)
    {
        var above = previous?.Line == row.Line - 1 ? previous : null;
        if (TableHeader.DescribeRefusal(row) is { } refusal)
        {
            EndSurvey();
            rowsAboveHeader.Clear();
            ready.Enqueue(Unreadable(row, refusal));
            state = State.Refused;
        }
        else if (state == State.SeekingHeader)
        {
            TakeFirstHeader(row, above);
        }
        else if (row.Cells.SequenceEqual(Header.AsWritten.Cells))
        {
            // A header that is repeated on each page keeps its units.
            header = new TableHeader(row, Header.Names, Header.Headings);
        }
        else
        {
            TakeLaterHeader(row, above);
        }
    }

    private void TakeFirstHeader(Row row, Row? above)
    {
        var first = TableHeader.First(row, above, out var clash);
        JudgeTitleBlock(row, partOfHeader: first.Names == row ? null : above);
        StartTable(first, clash);
    }

    private void TakeLaterHeader(Row row, Row? above)
    {
        // A word or two just above it is its title, and not a design of the table before.
        var last = rowsToSurvey.LastOrDefault();
        if (last == previous && last is { FilledCount: 1, NumericCount: 0, Fault: null })
        {
            rowsToSurvey.RemoveAt(rowsToSurvey.Count - 1);
            Skip(last);
        }

        // A row of groups can pass for a header itself.
        StartTable(TableHeader.WithAnyGroups(row, above == Header.AsWritten ? above : null), fault: null);
    }

    private void JudgeTitleBlock(Row headerRow, Row? partOfHeader)
    {
        foreach (var row in rowsAboveHeader)
        {
            if (NoteRows.LooksLikeDesign(row, headerRow))
            {
                var message =
                    $"This looks like a design, but is above the header on line {headerRow.Line}. "
                    + "Move the header to the top.";
                ready.Enqueue(Unreadable(row, message));
            }
            else if (NoteRows.DescribeLostInput(row, headerRow) is { } lostInput)
            {
                sheetFault ??= lostInput;
            }
            else if (row != partOfHeader)
            {
                Skip(row);
            }
        }

        rowsAboveHeader.Clear();
    }

    /// <summary>With the same headings as before, the table goes on.</summary>
    private void StartTable(TableHeader next, string? fault)
    {
        if (state == State.SeekingHeader || !next.Headings.Cells.SequenceEqual(Header.Headings.Cells))
        {
            EndSurvey();
            state = State.Surveying;
        }

        header = next;
        sheetFault ??= fault;
    }

    private void TakeDesign(Row row)
    {
        if (state == State.Streaming)
        {
            ready.Enqueue(table!.Read(row));
            return;
        }

        rowsToSurvey.Add(row);
        if (rowsToSurvey.Count >= MostRowsHeld)
        {
            EndSurvey();
        }
    }

    private void EndSurvey()
    {
        if (rowsToSurvey.Count == 0)
        {
            return;
        }

        table = new DesignTable(Header.Headings, rowsToSurvey, place, separator) { Fault = sheetFault };
        foreach (var row in rowsToSurvey)
        {
            ready.Enqueue(table.Read(row));
        }

        rowsToSurvey.Clear();
        state = State.Streaming;
    }

    private void Skip(Row row) => skipped.AddLine(place with { Line = row.Line }, row.Texts());

    private Design Unreadable(Row row, string message) => Design.Unreadable(place with { Line = row.Line }, message);
}
