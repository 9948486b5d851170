using CodeCheck.Formats.Reports.Csv;
using CodeCheck.Formats.Reports.Html;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Formats.Reports.Xlsx;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports;

internal enum ReportFormat
{
    Text,
    Json,
    Csv,
    Xlsx,
    Html,
}

/// <param name="Colour">The text goes to a terminal that wants colour.</param>
/// <param name="Details">Give every design in full, however many there are.</param>
/// <param name="Job">The job's name or number, for a title block.</param>
internal sealed record ReportOptions(bool Colour = false, bool Details = false, string? Job = null)
{
    /// <summary>The day that the report is dated.</summary>
    public DateOnly Date { get; init; } = DateOnly.FromDateTime(DateTime.Now);
}

/// <summary>Writes a study's outcomes as they stream past. It leaves its stream open.</summary>
internal interface IReport : IDisposable
{
    void Add(Outcome outcome);

    void Finish(Tally tally);
}

internal static class Report
{
    /// <param name="outcomes">From <see cref="Batch.Run"/>.</param>
    public static Tally Write(
        Study study,
        IEnumerable<Outcome> outcomes,
        ReportFormat format,
        Stream output,
        ReportOptions options
    )
    {
        var tally = new Tally(study);
        using var report = Create(format, study, output, options);
        foreach (var outcome in outcomes)
        {
            tally.Add(outcome);
            report.Add(outcome);
        }

        report.Finish(tally);
        return tally;
    }

    private static IReport Create(ReportFormat format, Study study, Stream output, ReportOptions options) =>
        format switch
        {
            ReportFormat.Text => new TextReport(study, output, options),
            ReportFormat.Json => new JsonReport(study, output),
            ReportFormat.Csv => CsvReport.Create(study, output, options),
            ReportFormat.Xlsx => XlsxReport.Create(study, output, options),
            _ => HtmlReport.Create(study, output, options),
        };
}
