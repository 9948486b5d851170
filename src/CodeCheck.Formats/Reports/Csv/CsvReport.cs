using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Csv;

/// <summary>A study's main table. It has no byte-order mark, which scripts would take for part of a heading.</summary>
internal sealed class CsvReport(Study study, Stream output, ReportOptions options) : IReport
{
    private readonly DataTable source = study.MainTable(options.Details);
    private readonly OwnColumns own = new();
    private readonly CsvTable table = new();

    public Action Prepare(IReadOnlyList<Outcome> outcomes)
    {
        var rows = new DraftRows(source, outcomes);
        return () => rows.Complete(own, table.Add);
    }

    public void Finish(Tally tally) => table.WriteTo(output, own.HeadingsOf(source));

    public void Dispose() => table.Dispose();
}
