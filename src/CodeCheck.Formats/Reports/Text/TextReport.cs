using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>The report for a terminal: each design in full while they are few, and a summary when there are several.</summary>
internal sealed class TextReport : IReport
{
    public const int MostInFull = 25;

    private readonly Study study;
    private readonly StreamWriter writer;
    private readonly TextPage page;
    private readonly bool details;
    private readonly List<Outcome> held = [];

    public TextReport(Study study, Stream output, ReportOptions options)
    {
        (this.study, writer, details) = (study, Utf8.Writer(output), options.Details || study is Solver);
        page = new TextPage(writer, options.Colour);
    }

    public void Add(Outcome outcome)
    {
        if (details)
        {
            Write(outcome);
        }
        else if (held.Count <= MostInFull)
        {
            held.Add(outcome);
        }
    }

    public void Finish(Tally tally)
    {
        var inFull = held.Count <= MostInFull;
        if (inFull)
        {
            held.ForEach(Write);
        }

        if (tally.Designs > 1 && study is not Solver)
        {
            SummaryText.Write(page, study, tally, withLists: !inFull || details);
            page.Line();
        }

        if (tally.NotRead.Any())
        {
            page.Labelled("Not read", tally.NotRead);
            page.Line();
        }

        if (!inFull)
        {
            page.Paragraph(
                "",
                "For each design's findings, with the defaults and unconfirmed rules behind them, add --details, or --output with a name that ends in .xlsx or .html."
            );
        }

        page.Paragraph("", Phrases.Responsibility, Ink.Faint);
        writer.Flush();
    }

    public void Dispose()
    {
        // What is buffered must not be flushed after a failure, and the stream is the caller's.
    }

    private void Write(Outcome outcome)
    {
        switch (study)
        {
            case Solver solver:
                SolveText.Write(page, solver, outcome);
                break;
            case Comparison when outcome.Results.Any(result => result.Run is not null):
                ComparisonText.Write(page, outcome);
                break;
            case Audit audit when outcome.Result.Run is not null:
                AuditText.Write(page, audit, outcome);
                break;
            default:
                ResultText.Write(page, outcome.Result);
                break;
        }

        page.Line();
    }
}
