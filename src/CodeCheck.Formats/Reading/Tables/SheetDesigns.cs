using CodeCheck.Designs;
using CodeCheck.Formats.Reading.Text;

namespace CodeCheck.Formats.Reading.Tables;

/// <summary>Finds the tables among a sheet's rows, and streams their designs.</summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class SheetDesigns(Place place, char? separator, Omissions omissions)
{
    private const int RowsSurveyed = 1000;
    private const string NoHeader =
        "No header was found. One row must name the columns, as: id, member, and the inputs. 'codecheck new MEMBER --format csv' writes such a file.";

    // The rows above the header; then the first rows under it, until they have been surveyed.
    private readonly List<Row> held = [];
    private readonly Queue<Design> ready = [];
    private Row? header;
    private Row? headerAsWritten;
    private Row? headerWithoutUnits;
    private Row? previous;
    private DesignTable? table;
    private string? tableFault;
    private int memberColumn;
    private bool isRefused;

    private Place Place => place;

    public static IEnumerable<Design> OfText(DelimitedRows rows, string name, Omissions omissions)
    {
        var sheet = new SheetDesigns(new Place(name), rows.Separator, omissions);
        return sheet.Read(rows.Read()).Concat(sheet.AtLastResort());
    }

    public static IEnumerable<Design> OfWorkbook(IEnumerable<Sheet> sheets, string name, Omissions omissions)
    {
        var (best, anyHeader) = (new SheetDesigns(new Place(name), null, omissions), false);
        var skipped = new List<Place>();
        foreach (var sheet in sheets)
        {
            var reader = new SheetDesigns(new Place(name, Sheet: sheet.Name), null, omissions);
            foreach (var design in reader.Read(sheet.Rows))
            {
                yield return design;
            }

            anyHeader |= reader.header is not null;
            skipped.AddRange(reader.header is null && reader.held.Count > 0 ? [reader.Place] : []);
            best =
                !anyHeader && (best.held.Count == 0 || (best.SlightHeader() < 0 && reader.SlightHeader() >= 0))
                    ? reader
                    : best;
        }

        skipped.FindAll(sheet => anyHeader || sheet != best.Place).ForEach(omissions.AddSheet);
        foreach (var design in anyHeader ? [] : best.AtLastResort())
        {
            yield return design;
        }
    }

    private IEnumerable<Design> Read(IEnumerable<Row> rows)
    {
        foreach (var row in rows.TakeWhile(_ => !isRefused))
        {
            Take(row);
            while (ready.TryDequeue(out var design))
            {
                yield return design;
            }
        }

        Release();
        while (ready.TryDequeue(out var design))
        {
            yield return design;
        }
    }

    /// <summary>With no plain header anywhere, a row with a name or two that are known will do.</summary>
    private IEnumerable<Design> AtLastResort()
    {
        if (header is not null || held.Count == 0)
        {
            yield break;
        }

        var rest = SlightHeader() is >= 0 and var at ? held[at..] : null;
        if (rest is not null)
        {
            held.RemoveRange(held.Count - rest.Count, rest.Count);
            previous = null;
            Start(rest[0]);
        }

        foreach (
            var design in rest is null
                ? [Design.Unreadable(place with { Line = held[0].Line }, held[0].Fault ?? NoHeader)]
                : Read(rest.Skip(1))
        )
        {
            yield return design;
        }
    }

    private int SlightHeader() => held.FindIndex(row => Vocabulary.IsHeader(row, Evidence.Slight));

    private void Take(Row row)
    {
        var (filled, numeric) = row.Census();
        if (filled == 0 && row.Fault is null)
        {
            return;
        }

        if (
            header is not null
            && numeric == 0
            && previous == headerAsWritten
            && HeaderRows.IsUnits(row, headerWithoutUnits!)
        )
        {
            Use(HeaderRows.WithUnits(headerWithoutUnits!, row, out var clash));
            tableFault ??= clash;
        }
        else if (header is null ? Vocabulary.IsHeader(row, Evidence.Strong) : IsAnotherHeader(row, filled, numeric))
        {
            Start(row);
        }
        else if (header is null)
        {
            Hold(row);
        }
        else if (!Asides.IsAside(row, memberColumn))
        {
            Add(row);
        }
        else if (Asides.IgnoredInput(row, header) is { } ignored)
        {
            Add(new Row(row.Line, [], ignored));
        }
        else
        {
            PassOver(row);
        }

        previous = row;
    }

    // A table with a slight header may be longer than can be held, and must then be read as it comes.
    private void Hold(Row row)
    {
        if (held.Count < RowsSurveyed)
        {
            held.Add(row);
        }
        else if (held.Count == RowsSurveyed)
        {
            held.Add(row);
            if (separator is not null && SlightHeader() >= 0)
            {
                AtLastResort().ToList().ForEach(ready.Enqueue);
            }
            else
            {
                held.Add(
                    new Row(
                        row.Line + 1,
                        [],
                        "Any rows from here on were not read, as the header is not plain. Give it the columns id and member."
                    )
                );
            }
        }
    }

    private bool IsAnotherHeader(Row row, int filled, int numeric) =>
        numeric * 8 <= filled
        && (row.Texts().SequenceEqual(headerAsWritten!.Texts()) || Vocabulary.IsHeader(row, Evidence.Strong));

    private void Start(Row row)
    {
        var refusal =
            Vocabulary.IsReport(row)
                ? "This is a report that CodeCheck wrote, and holds no designs. Keep reports apart from what is being checked."
            : Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) >= Limits.Columns
                ? $"The header has more than {Limits.Columns:N0} columns, which is the limit. Remove some."
            : null;
        if (refusal is not null)
        {
            Release();
            held.Clear();
            ready.Enqueue(Design.Unreadable(place with { Line = row.Line }, refusal));
            (header, isRefused) = (row, true);
            return;
        }

        // A header that is repeated on each page keeps its units.
        var isRepeat = headerAsWritten is not null && row.Cells.SequenceEqual(headerAsWritten.Cells);
        var above = previous?.Line == row.Line - 1 && (header is null || previous == headerAsWritten) ? previous : null;
        var isUnits = header is null && above is not null && HeaderRows.IsUnitsAlone(above);
        var headings = above is null || isUnits ? row : HeaderRows.WithGroups(row, above);
        if (header is null)
        {
            JudgeTitleBlock(row, isUnits || headings != row ? above : null);
        }
        else if (
            held is [.., var last]
            && last.Census() is (1, 0)
            && last.Fault is null
            && previous == last
            && !isRepeat
        )
        {
            // The next table's title.
            held.RemoveAt(held.Count - 1);
            PassOver(last);
        }

        if (!isRepeat)
        {
            string? clash = null;
            Use(headerWithoutUnits = isUnits ? HeaderRows.WithUnits(headings, above!, out clash) : headings);
            tableFault ??= clash;
        }

        headerAsWritten = row;
    }

    private void Use(Row headings)
    {
        if (header is null || !headings.Cells.SequenceEqual(header.Cells))
        {
            Release();
            (header, table) = (headings, null);
            memberColumn = Array.FindIndex(header.Cells, cell => new Heading(cell.Text).Role == Role.Member);
        }
    }

    private void PassOver(Row row) => omissions.AddLine(place with { Line = row.Line }, row.Texts());

    /// <param name="inHeader">The row above it, if that is a part of the header.</param>
    private void JudgeTitleBlock(Row row, Row? inHeader)
    {
        foreach (var above in held)
        {
            if (Asides.LooksLikeDesign(above, row))
            {
                ready.Enqueue(
                    Design.Unreadable(
                        place with
                        {
                            Line = above.Line,
                        },
                        $"This looks like a design, but is above the header on line {row.Line}. Move the header to the top."
                    )
                );
            }
            else if (Asides.IgnoredInput(above, row) is { } ignored)
            {
                tableFault ??= ignored;
            }
            else if (above != inHeader)
            {
                PassOver(above);
            }
        }

        held.Clear();
    }

    private void Add(Row row)
    {
        if (table is not null)
        {
            ready.Enqueue(table.Read(row));
            return;
        }

        held.Add(row);
        if (held.Count >= RowsSurveyed)
        {
            Release();
        }
    }

    private void Release()
    {
        if (header is not null && table is null && held.Count > 0)
        {
            table = new DesignTable(header, place, separator) { Fault = tableFault };
            table.Survey(held);
            held.ForEach(row => ready.Enqueue(table.Read(row)));
            held.Clear();
        }
    }
}
