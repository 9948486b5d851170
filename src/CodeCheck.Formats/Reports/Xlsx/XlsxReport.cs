using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>The report as a workbook: a summary, and a sheet for each table.</summary>
internal sealed class XlsxReport : IReport
{
    private readonly Stream output;
    private readonly SummarySheet summary;
    private readonly List<(Layout Layout, XlsxTable Table)> tables;

    private XlsxReport(Study study, Stream output, ReportOptions options)
    {
        var own = new OwnColumns();
        var designs = new DesignsLayout(study, own, withCaveats: true);
        Layout[] layouts = study switch
        {
            Solver { Axes.Count: > 1 } solver =>
            [
                new SolveLayout(solver, own, asGrid: true),
                new SolveLayout(solver, own, asGrid: false),
            ],
            Solver solver => [new SolveLayout(solver, own, asGrid: false)],
            Comparison comparison =>
            [
                DetailLayouts.Verdicts(comparison),
                DetailLayouts.Changes,
                designs,
                DetailLayouts.Findings,
            ],
            Audit => [designs, DetailLayouts.Claims, DetailLayouts.Findings],
            _ => [designs, DetailLayouts.Findings],
        };
        (this.output, summary, tables) = (
            output,
            new SummarySheet(study, own, options),
            [.. layouts.Select(layout => (layout, new XlsxTable()))]
        );
    }

    public static IReport Create(Study study, Stream output, ReportOptions options) =>
        new XlsxReport(study, output, options);

    public void Add(Outcome outcome)
    {
        summary.Note(outcome);
        tables.ForEach(entry => entry.Layout.Write(outcome, entry.Table));
    }

    public void Finish(Tally tally) =>
        XlsxPackage.Write(
            output,
            [
                summary.Finish(tally),
                .. tables.SelectMany(entry => entry.Table.Sheets(entry.Layout.Name, entry.Layout.Headings)),
            ]
        );

    public void Dispose() => tables.ForEach(entry => entry.Table.Dispose());
}
