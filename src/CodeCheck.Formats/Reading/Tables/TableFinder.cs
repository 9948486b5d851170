namespace CodeCheck.Formats.Reading.Tables;

/// <summary>A row with the header that it lies under.</summary>
/// <param name="Header">Null for a row that lies under none, and whose fault says why it cannot be passed over.</param>
internal readonly record struct TableRow(TableHeader? Header, Row Row);

/// <summary>Rows to tables: finds the headers among one sheet's rows, and sets its titles and notes aside.</summary>
internal sealed class TableFinder(Place place, KnownInputs known, SkippedContent skipped)
{
    public const int MostRowsHeld = 1000;

    private const string RestNotRead =
        "Any rows from here on were not read, as the header is not plain. Give it the columns id and member.";

    private readonly HeaderDetector detector = new(known);
    private readonly MultiRowHeader multiRow = new(known);
    private readonly NoteRows notes = new(known);
    private readonly List<Row> rowsAboveHeader = [];
    private readonly Queue<TableRow> ready = [];
    private State state = State.SeekingHeader;
    private TableHeader? header;
    private Row? previous;

    // A word or two, which is a design unless the next row shows it to be the title of another table.
    private TableRow? possibleTitle;

    // A fault of a header or the title block, which spoils every row below it.
    private string? sheetFault;

    private enum State
    {
        /// <summary>Rows are held, until a header shows what they were.</summary>
        SeekingHeader,

        UnderHeader,

        /// <summary>A header could not be used, and nothing more is read.</summary>
        Refused,
    }

    public Place Place => place;

    /// <summary>There is no other sheet that could have a better header.</summary>
    public bool IsOnlySheet { get; init; }

    public bool FoundHeader => state != State.SeekingHeader;

    public bool WasRefused => state == State.Refused;

    /// <summary>The first rows of a sheet that has no plain header.</summary>
    public IReadOnlyList<Row> UnreadRows => rowsAboveHeader;

    private TableHeader Header => header ?? throw new InvalidOperationException("No header has been found.");

    /// <summary>The rows under plain headers.</summary>
    public IEnumerable<TableRow> Read(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            if (state == State.Refused)
            {
                break;
            }

            Take(row);
            while (ready.TryDequeue(out var found))
            {
                yield return found;
            }
        }

        ReleasePossibleTitle();
        while (ready.TryDequeue(out var found))
        {
            yield return found;
        }
    }

    /// <summary>Which of the unread rows will do as a header; -1 if none will.</summary>
    public int IndexOfHeader(HeaderEvidence needed) => rowsAboveHeader.FindIndex(row => detector.IsHeader(row, needed));

    /// <summary>Reads the unread rows, taking one of them for the header.</summary>
    public IEnumerable<TableRow> ReadUnder(int index)
    {
        var headerAndBody = rowsAboveHeader[index..];
        rowsAboveHeader.RemoveRange(index, headerAndBody.Count);
        previous = rowsAboveHeader.LastOrDefault();
        TakeHeader(headerAndBody[0]);
        previous = headerAndBody[0];
        return Read(headerAndBody.Skip(1));
    }

    /// <summary>Reads other rows in place of the unread ones. The first is their header.</summary>
    public IEnumerable<TableRow> ReadInstead(List<Row> rows)
    {
        rowsAboveHeader.Clear();
        rowsAboveHeader.AddRange(rows);
        return ReadUnder(0);
    }

    private static TableRow Stray(Row row, string fault) => new(null, new Row(row.Line, [], fault));

    private static string? DescribeUncalculated(Row partOfHeader) =>
        partOfHeader.HasUncalculatedCell ? $"A heading on line {partOfHeader.Line} {Cell.NoValueFault}" : null;

    private void Take(Row row)
    {
        if (row.FilledCount == 0 && row.Fault is null)
        {
            return;
        }

        if (state == State.UnderHeader)
        {
            TakeUnderHeader(row);
        }
        else if (detector.IsHeader(row, HeaderEvidence.Strong))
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
            var headings = multiRow.WithUnits(Header.Names, row, out var clash);
            StartTable(Header with { Headings = headings }, clash ?? DescribeUncalculated(row));
            return;
        }

        if (IsAnotherHeader(row))
        {
            TakeHeader(row);
            return;
        }

        ReleasePossibleTitle();
        if (notes.IsNoteOrTotal(row, Header.MemberColumn))
        {
            TakeNote(row);
        }
        else if (row is { FilledCount: 1, NumericCount: 0, Fault: null })
        {
            possibleTitle = new TableRow(Header, row);
        }
        else
        {
            ready.Enqueue(new TableRow(Header, row));
        }
    }

    private void TakeNote(Row row)
    {
        if (notes.DescribeLostInput(row, Header.Headings) is { } lostInput)
        {
            ready.Enqueue(new TableRow(Header, new Row(row.Line, [], lostInput)));
        }
        else
        {
            Skip(row);
        }
    }

    private void ReleasePossibleTitle()
    {
        if (possibleTitle is { } design)
        {
            ready.Enqueue(design);
            possibleTitle = null;
        }
    }

    private bool IsAnotherHeader(Row row)
    {
        if (previous == Header.AsWritten && row[0].Length == 0 && new GroupRow(known, row).Divides(previous))
        {
            return true;
        }

        var isMostlyWords = row.NumericCount * 8 <= row.FilledCount;
        return isMostlyWords
            && (row.Texts().SequenceEqual(Header.AsWritten.Texts()) || detector.IsHeader(row, HeaderEvidence.Strong));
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

        // No more can be held. With no other sheet to hope for, this one can be read as it comes.
        var index = IsOnlySheet ? IndexOfHeader(HeaderEvidence.Slight) : -1;
        if (index < 0)
        {
            rowsAboveHeader.Add(new Row(row.Line + 1, [], RestNotRead) { IsCutOff = true });
            return;
        }

        foreach (var found in ReadUnder(index).ToList())
        {
            ready.Enqueue(found);
        }
    }

    private void TakeHeader(Row row)
    {
        var above = previous?.Line == row.Line - 1 ? previous : null;
        if (detector.DescribeRefusal(row) is { } refusal)
        {
            ReleasePossibleTitle();
            rowsAboveHeader.Clear();
            ready.Enqueue(Stray(row, refusal));
            state = State.Refused;
        }
        else if (state == State.SeekingHeader)
        {
            var first = multiRow.First(row, above, out var clash);
            JudgeTitleBlock(first, partOfHeader: first.Names == row ? null : above);
            StartTable(first, clash ?? DescribeUncalculated(row));
        }
        else if (row.Cells.SequenceEqual(Header.AsWritten.Cells))
        {
            // A header that is repeated on each page keeps its units.
            ReleasePossibleTitle();
            header = Header with { AsWritten = row };
        }
        else
        {
            TakeLaterHeader(row, above);
        }
    }

    private void TakeLaterHeader(Row row, Row? above)
    {
        if (possibleTitle is { } title)
        {
            Skip(title.Row);
            possibleTitle = null;
        }

        // A row of groups can pass for a header itself.
        StartTable(multiRow.WithAnyGroups(row, above == Header.AsWritten ? above : null), DescribeUncalculated(row));
    }

    private void JudgeTitleBlock(TableHeader first, Row? partOfHeader)
    {
        foreach (var row in rowsAboveHeader)
        {
            if (row.Fault is not null && row.Cells.Length * 3 >= first.AsWritten.FilledWidth * 2)
            {
                ready.Enqueue(Stray(row, row.Fault));
            }
            else if (notes.LooksLikeDesign(row, first.AsWritten))
            {
                var message =
                    $"This looks like a design, but is above the header on line {first.AsWritten.Line}. "
                    + "Move the header to the top.";
                ready.Enqueue(Stray(row, message));
            }
            else if (notes.DescribeLostInput(row, first.Names) is { } lostInput)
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

    private void StartTable(TableHeader next, string? fault)
    {
        sheetFault ??= fault;
        header = next with { Fault = sheetFault };
        state = State.UnderHeader;
    }

    private void Skip(Row row) => skipped.AddLine(row.PlaceIn(place), row.Texts());
}
