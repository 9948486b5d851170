using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>The report for a terminal: each design while they are few, and a summary when there are several.</summary>
internal sealed class TextReport : IReport
{
    public const int MostInFull = 25;

    private const string HowToSeeMore =
        "For each design's findings, with the defaults and unconfirmed rules behind them, add --details, "
        + "or --output with a name that ends in .xlsx or .html.";

    private readonly Study study;
    private readonly StreamWriter writer;
    private readonly TextPage page;
    private readonly bool streams;
    private readonly List<Outcome> held = [];

    public TextReport(Study study, Stream output, ReportOptions options)
    {
        this.study = study;
        writer = Utf8.Writer(output);
        page = new TextPage(writer, options.Colour);
        streams = Streams(study, options);
    }

    /// <summary>Whether every design is written as it comes, and not held until the batch's size is known.</summary>
    public static bool Streams(Study study, ReportOptions options) =>
        options.Details || study.NeedsEveryPage(Detail.Brief);

    /// <summary>For a few outcomes that are no batch, and have no sums.</summary>
    public static void WritePages(IEnumerable<Outcome> outcomes, Stream output, bool colour)
    {
        using var writer = Utf8.Writer(output);
        foreach (var outcome in outcomes)
        {
            BlockText.Write(new TextPage(writer, colour), outcome.Show(Detail.Brief));
        }
    }

    public Action Prepare(IReadOnlyList<Outcome> outcomes) => () => Add(outcomes);

    public void Finish(Tally tally)
    {
        var isSummaryOnly = held.Count > MostInFull;
        if (!isSummaryOnly)
        {
            foreach (var outcome in held)
            {
                Write(outcome);
            }
        }

        if (tally.Designs > 1 && study.GivesVerdicts)
        {
            SummaryText.Write(page, tally);
            if (isSummaryOnly || streams)
            {
                SummaryText.Caveats(page, tally);
            }

            page.Line();
        }

        if (tally.NotRead.Count > 0 || tally.ReadingNotes.Any())
        {
            SummaryText.Reading(page, tally);
            page.Line();
        }

        if (isSummaryOnly)
        {
            page.Paragraph("", HowToSeeMore);
        }

        page.Paragraph("", Phrases.Responsibility, Ink.Faint);
        writer.Flush();
    }

    public void Dispose()
    {
        // What is buffered must not be flushed after a failure, and the stream is the caller's.
    }

    private void Add(IReadOnlyList<Outcome> outcomes)
    {
        foreach (var outcome in outcomes)
        {
            if (streams)
            {
                Write(outcome);
            }
            else if (held.Count <= MostInFull)
            {
                held.Add(outcome);
            }
        }
    }

    private void Write(Outcome outcome)
    {
        BlockText.Write(page, outcome.Show(Detail.Brief));
        page.Line();
    }
}
