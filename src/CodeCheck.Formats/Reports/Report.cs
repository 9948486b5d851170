using CodeCheck.Formats.Reports.Csv;
using CodeCheck.Formats.Reports.Html;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formats.Reports.Pdf;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Formats.Reports.Xlsx;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports;

/// <summary>Writes the reports that the command line writes.</summary>
public static class Report
{
    /// <summary>
    /// Runs a study over some designs on every core, and writes its report as they stream past, in their order.
    /// A design that cannot be used is reported as an error, and nothing is thrown. The stream is left open.
    /// </summary>
    /// <returns>The exit code that the same study has on the command line.</returns>
    /// <exception cref="CodeCheckException">A PDF is asked for, and no browser prints it.</exception>
    public static int Write(
        Study study,
        IEnumerable<Design> designs,
        ReportFormat format,
        Stream output,
        ReportOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(designs);
        ArgumentNullException.ThrowIfNull(output);
        return WriteAndTally(study, designs, format, output, options ?? new ReportOptions()).ExitCode;
    }

    internal static Tally WriteAndTally(
        Study study,
        IEnumerable<Design> designs,
        ReportFormat format,
        Stream output,
        ReportOptions options
    )
    {
        var tally = study.StartTally();
        using var report = Create(format, study, output, options);
        Chunk Prepare(IReadOnlyList<Outcome> outcomes) => new(outcomes, report.Prepare(outcomes));

        foreach (var chunk in Batch.Run(study, designs, Prepare, options.Threads, options.Cancel))
        {
            foreach (var outcome in chunk.Outcomes)
            {
                tally.Add(outcome);
            }

            chunk.AddToReport();
            options.Progress?.Advance(chunk.Outcomes.Count);
        }

        options.Progress?.Stop();
        tally.Finish(study.Context);
        report.Finish(tally);
        return tally;
    }

    private static IReport Create(ReportFormat format, Study study, Stream output, ReportOptions options) =>
        format switch
        {
            ReportFormat.Text => new TextReport(study, output, options),
            ReportFormat.Json => new JsonReport(study, output),
            ReportFormat.Csv => new CsvReport(study, output, options),
            ReportFormat.Xlsx => new XlsxReport(study, output, options),
            ReportFormat.Html => new HtmlReport(study, output, options),
            ReportFormat.Pdf => new PdfReport(study, output, options),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    private sealed record Chunk(IReadOnlyList<Outcome> Outcomes, Action AddToReport);
}
