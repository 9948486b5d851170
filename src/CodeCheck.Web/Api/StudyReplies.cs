using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Json;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Studies;

namespace CodeCheck.Web.Api;

/// <summary>The command line's reports, as replies.</summary>
internal static class StudyReplies
{
    public static Reply Report(ApiRequest request, Study study)
    {
        var format = request.Options.Format(
            ReportFormat.Json,
            ReportFormat.Html,
            ReportFormat.Xlsx,
            ReportFormat.Csv,
            ReportFormat.Text
        );
        var options = new ReportOptions(Details: request.Options.Flag("details"), Job: request.Options.One("job"));
        var outcomes = Batch.Run(study, request.Designs, Environment.ProcessorCount, request.Dropped);
        return Reply.Summarised(format, output =>
            Summary(study, Formats.Reports.Report.Write(study, outcomes, format, output, options))
        );
    }

    public static Reply Explain(ApiRequest request, StudyContext context)
    {
        var explained = Explainer.Explain(
            context,
            request.Designs,
            request.Options.Required("name"),
            request.Options.One("id")
        );
        return Reply.Of(ReportFormat.Json, output => ExplanationJson.Write(explained, output));
    }

    public static SolveRequest SolveRequest(QueryOptions options)
    {
        var (greatest, least) = (options.Flag("greatest"), options.Flag("least"));
        return greatest && least
            ? throw new CodeCheckException("Give greatest or least, and not both.")
            : new SolveRequest(
                options.Required("for"),
                options.All("vary"),
                options.Items("checks"),
                options.One("step"),
                greatest || least ? greatest : null
            );
    }

    // What the command line says beside its report. The page cannot read this out of a workbook or a sheet.
    private static object Summary(Study study, Tally tally) =>
        new
        {
            tally.ExitCode,
            Headline = SummaryText.Headline(study, tally),
            tally.Designs,
            Members = tally.Rulesets.Select(ruleset => ruleset.Member.Name).Distinct(),
            LacksMember = tally.Errors.Any(problem => problem.Input == "member"),
        };
}
