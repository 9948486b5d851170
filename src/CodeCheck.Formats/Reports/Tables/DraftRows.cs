using CodeCheck.Designs;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>Some outcomes' rows, made on any thread. The user's own columns must wait for their turn.</summary>
internal sealed class DraftRows
{
    private readonly DataTable table;
    private readonly List<(List<Entry> Row, BoundDesign Design)> rows = [];

    public DraftRows(DataTable table, IReadOnlyList<Outcome> outcomes)
    {
        this.table = table;
        foreach (var outcome in outcomes)
        {
            foreach (var row in table.Rows(outcome))
            {
                rows.Add((row, outcome.Design));
            }
        }
    }

    public void Complete(OwnColumns own, Action<List<Entry>> add)
    {
        foreach (var (row, design) in rows)
        {
            own.AppendTo(row, table, design);
            add(row);
        }
    }
}
