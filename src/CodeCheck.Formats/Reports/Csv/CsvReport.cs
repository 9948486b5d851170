using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Csv;

/// <summary>The report as one table. It has no byte-order mark, which scripts would take for a part of the first heading.</summary>
internal sealed class CsvReport(Layout layout, Stream output) : IReport
{
    private readonly CsvTable table = new();

    public static IReport Create(Study study, Stream output, ReportOptions options)
    {
        var own = new OwnColumns();
        return new CsvReport(
            study is Solver solver
                ? new SolveLayout(solver, own, asGrid: solver.Axes.Count > 1)
                : new DesignsLayout(study, own, withCaveats: options.Details),
            output
        );
    }

    public void Add(Outcome outcome) => layout.Write(outcome, table);

    public void Finish(Tally tally) => table.WriteTo(output, layout.Headings);

    public void Dispose() => table.Dispose();
}
