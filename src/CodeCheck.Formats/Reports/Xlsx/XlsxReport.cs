using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>The report as a workbook: a summary, and a sheet for each of a study's tables.</summary>
internal sealed class XlsxReport(Study study, Stream output, ReportOptions options) : IReport
{
    private readonly OwnColumns own = new();
    private readonly SummarySheet summary = new(options);
    private readonly List<(DataTable Source, XlsxTable Table)> tables =
    [
        .. study.AllTables().Select(source => (source, new XlsxTable())),
    ];

    public Action Prepare(IReadOnlyList<Outcome> outcomes)
    {
        var drafts = tables.ConvertAll(table => new DraftRows(table.Source, outcomes));
        return () => Add(outcomes, drafts);
    }

    public void Finish(Tally tally)
    {
        List<XlsxSheet> sheets = [summary.Finish(tally, own.Names)];
        foreach (var (source, table) in tables)
        {
            sheets.AddRange(table.Sheets(source.Name, own.HeadingsOf(source)));
        }

        XlsxPackage.Write(output, sheets);
    }

    public void Dispose()
    {
        foreach (var (_, table) in tables)
        {
            table.Dispose();
        }
    }

    private void Add(IReadOnlyList<Outcome> outcomes, List<DraftRows> drafts)
    {
        foreach (var outcome in outcomes)
        {
            summary.Add(outcome.EveryResult);
        }

        foreach (var (index, draft) in drafts.Index())
        {
            draft.Complete(own, tables[index].Table.Add);
        }
    }
}
