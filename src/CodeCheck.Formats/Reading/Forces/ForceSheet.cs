using CodeCheck.Actions;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>Finds the tables of member forces among one sheet's rows, and adds them to an analysis.</summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class ForceSheet(Place place, char? separator, KnownInputs known, Analysis analysis, CaseLists lists)
{
    // These are looked over for the decimal mark before any is read.
    private const int MostRowsSurveyed = 1000;
    private const int MostTitles = 20;

    private readonly List<Row> surveyed = [];
    private readonly List<Row> unread = [];
    private readonly List<string> titles = [];
    private ForceHeader? header;
    private Row? units;
    private ForceRows? table;

    // Set under the header of a list of load cases.
    private Action<Row>? readListRow;

    /// <summary>The first rows that lie under no header.</summary>
    public IReadOnlyList<Row> UnreadRows => unread;

    public Place Place => place;

    public static CodeCheckException Refusal(Place place, string message) => new([new Problem(place, message)]);

    public void Read(IEnumerable<Row> rows)
    {
        foreach (var row in rows.Where(row => row.FilledCount > 0 || row.Fault is not null))
        {
            Take(row);
        }

        EndSurvey();
        if (header is null && readListRow is null && place.Sheet is { } name)
        {
            analysis.NotRead.Add($"the sheet {Spelling.Quote(name)}");
        }
    }

    private void Take(Row row)
    {
        if (row is { FilledCount: 1, NumericCount: 0, Fault: null })
        {
            titles.AddRange(row.Texts().Take(MostTitles - titles.Count));
        }
        else if (TryTakeHeader(row))
        {
            header?.Titles = [.. titles];
            titles.Clear();
        }
        else if (readListRow is not null)
        {
            readListRow(row);
        }
        else if (header is null)
        {
            unread.AddRange(unread.Count < MostRowsSurveyed ? [row] : []);
        }
        else if (IsUnits(row))
        {
            units = row;
        }
        else if (IsTotal(row))
        {
            analysis.NotRead.Add($"{row.PlaceIn(place)}, a row of totals");
        }
        else if (table is not null)
        {
            table.Add(row);
        }
        else
        {
            surveyed.Add(row);
        }

        if (surveyed.Count == MostRowsSurveyed)
        {
            EndSurvey();
        }
    }

    private bool IsUnits(Row row) =>
        table is null
        && surveyed.Count == 0
        && row is { NumericCount: 0, Fault: null }
        && row[header![ExportColumn.Case]].Length == 0;

    private bool IsTotal(Row row) =>
        row.Fault is null && row[header![ExportColumn.Case]].Length == 0 && known.Words.IsTotalLabel(row.Texts()[0]);

    private bool TryTakeHeader(Row row)
    {
        var next = ForceHeader.Of(row, known);
        var list = next is null && row.NumericCount == 0 ? lists.ReaderUnder(row) : null;
        if (next is null && list is null)
        {
            return false;
        }

        var stray = unread.Find(above => above.NumericCount >= 3 && above.FilledCount * 3 >= row.FilledCount * 2);
        if (next is not null && stray is not null)
        {
            var message =
                $"This looks like forces, but is above the header on line {row.Line}. Move the header to the top.";
            throw Refusal(stray.PlaceIn(place), message);
        }

        EndSurvey();
        header = next;
        readListRow = list;
        units = null;
        table = null;
        return true;
    }

    private void EndSurvey()
    {
        if (surveyed.Count == 0)
        {
            return;
        }

        var columns = new ForceColumns(header!, units, surveyed, place, known);
        table = new ForceRows(columns, surveyed, separator, analysis, known.Words);
        analysis.Tables.Add(columns.Table);
        foreach (var row in surveyed)
        {
            table.Add(row);
        }

        surveyed.Clear();
    }
}
