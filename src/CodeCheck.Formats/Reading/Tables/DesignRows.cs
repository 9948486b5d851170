namespace CodeCheck.Formats.Reading.Tables;

/// <summary>
/// Tables to designs. Each table's first rows are held, to learn its habits before any of them is read.
/// </summary>
/// <param name="separator">Null for a workbook.</param>
internal sealed class DesignRows(Place place, char? separator, KnownInputs known)
{
    private const int MostRowsSurveyed = 1000;

    private readonly List<Row> surveyed = [];
    private TableHeader? header;

    // Null until its survey ends.
    private DesignTable? table;

    public IEnumerable<Design> Read(IEnumerable<TableRow> rows)
    {
        foreach (var (rowHeader, row) in rows)
        {
            var continuesTable = rowHeader is not null && header is not null && rowHeader.Continues(header);
            if (!continuesTable || surveyed.Count == MostRowsSurveyed)
            {
                foreach (var design in EndSurvey())
                {
                    yield return design;
                }
            }

            table = continuesTable ? table : null;
            header = rowHeader;
            if (rowHeader is null)
            {
                yield return Design.Unreadable(row.PlaceIn(place), row.Fault!);
            }
            else if (table is null)
            {
                surveyed.Add(row);
            }
            else
            {
                yield return table.Read(row);
            }
        }

        foreach (var design in EndSurvey())
        {
            yield return design;
        }
    }

    private List<Design> EndSurvey()
    {
        if (surveyed.Count == 0)
        {
            return [];
        }

        table = new DesignTable(new TableColumns(header!, surveyed, place, known), surveyed, place, separator);
        var designs = surveyed.ConvertAll(table.Read);
        designs[0].IsFirstRow = true;
        surveyed.Clear();
        return designs;
    }
}
