using System.Security.Cryptography;
using System.Text;
using CodeCheck.Formats.Reports.Html.Sheets;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>
/// One self-contained page: a design's sheet; or a batch's summary, followed by the sheets of all its designs or of
/// the worst.
/// </summary>
internal sealed class HtmlReport(Study study, Stream output, ReportOptions options) : IReport
{
    public const int MostSheets = 25;
    private const int LongestRunningTitle = 90;

    private static readonly Markup Style = Markup.Trusted(Template.Read("sheet.css"));
    private static readonly Markup Script = Markup.Trusted(Template.Read("summary.js"));
    private static readonly Markup ScriptHash = Markup.Trusted(
        Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script.ToString())))
    );

    private readonly bool keepsAll = options.Details || study.NeedsEveryPage(Detail.Full);
    private readonly BatchSummary summary = new(study.GivesVerdicts, options);

    // The outcomes whose sheets are still to be drawn, the neediest first.
    private readonly SortedDictionary<(int Tier, double Ease, int Number), Outcome> held = [];

    // A lone design needs neither of these.
    private Spool? rows;
    private Spool? sheets;
    private int count;

    /// <summary>Every row of a register is then there from the start, and there is no script.</summary>
    public bool IsOnlyForPrint { get; init; }

    private bool IsBatch => count != 1;

    // What is drawn depends on a design's number and on the worst so far, so nothing can be done ahead.
    public Action Prepare(IReadOnlyList<Outcome> outcomes) => () => Add(outcomes);

    public void Finish(Tally tally)
    {
        var writer = Utf8.Writer(output);
        var kept = held.ToDictionary(entry => entry.Key.Number, entry => entry.Value);
        writer.Write(Head(IsBatch ? Phrases.Count(count, "design") : kept[1].Result.Label));
        if (IsBatch)
        {
            writer.Write(summary.Opening(tally, sheets: keepsAll ? count : kept.Count));
            WriteRows(writer, kept);
            writer.Write(summary.Closing(tally, Script));
        }

        // A lone design has no summary to hold these.
        List<Block> readingNotes = IsBatch ? [] : [.. tally.ReadingNotes];
        foreach (var (number, outcome) in kept.OrderBy(entry => entry.Key))
        {
            writer.WriteLine(Sheet(outcome, number, readingNotes));
        }

        if (sheets is not null)
        {
            using var spooled = sheets.Read();
            Spool.Copy(spooled, writer);
        }

        writer.WriteLine("</body></html>");
        writer.Flush();
    }

    public void Dispose()
    {
        rows?.Dispose();
        sheets?.Dispose();
    }

    private static string Anchor(int number) => Markup.Of($"d{number}").ToString();

    // Every character is escaped, as HTML's escapes mean nothing inside a style sheet.
    private static string CssText(string text) =>
        string.Concat(text.EnumerateRunes().Take(LongestRunningTitle).Select(rune => $"\\{rune.Value:x6}"));

    private string Title(string subject) => string.IsNullOrEmpty(options.Job) ? subject : $"{options.Job} · {subject}";

    private void Add(IReadOnlyList<Outcome> outcomes)
    {
        foreach (var outcome in outcomes)
        {
            summary.Add(outcome);
            count++;
            if (count == 2)
            {
                StartBatch();
            }

            if (IsBatch)
            {
                SetAside(outcome, count);
            }

            if (sheets is null)
            {
                HoldIfNeedy(outcome, count);
            }
        }
    }

    private void StartBatch()
    {
        rows = new Spool();
        sheets = keepsAll ? new Spool() : null;
        SetAside(held.Values.Single(), 1);
        if (keepsAll)
        {
            held.Clear();
        }
    }

    private void SetAside(Outcome outcome, int number)
    {
        rows!.Writer.WriteLine(Row(outcome, number, hasSheet: keepsAll));
        sheets?.Writer.WriteLine(Sheet(outcome, number));
    }

    private void HoldIfNeedy(Outcome outcome, int number)
    {
        held[Rank(outcome, number)] = outcome;
        if (held.Count > MostSheets)
        {
            held.Remove(held.Keys.Last());
        }
    }

    /// <summary>Lowest for the design that most needs its working.</summary>
    private (int Tier, double Ease, int Number) Rank(Outcome outcome, int number)
    {
        var result = outcome.Result;
        if (!study.GivesVerdicts)
        {
            return (0, 0, number);
        }

        // One that could not be run has no working, and its row says all.
        if (result.Run is null)
        {
            return (int.MaxValue, 0, number);
        }

        var tier = outcome.IsUrgent ? -1 : (int)result.Verdict;
        return (tier, -(result.Governing?.Severity ?? 0), number);
    }

    private Markup Head(string subject)
    {
        var model = new
        {
            Title = Title(subject),
            Running = CssText(Title(subject)),
            Date = CssText(TitleBlock.Day(options.Date)),
            Style,
            ScriptHash,
            IsBatch,
        };
        return Template.Render("head", model);
    }

    private Markup Row(Outcome outcome, int number, bool hasSheet) =>
        BatchRow.Of(outcome, study.GivesVerdicts, number, hasSheet ? Anchor(number) : null);

    // Only now is it known which designs have a sheet, so their rows are drawn again with a link.
    private void WriteRows(TextWriter writer, Dictionary<int, Outcome> kept)
    {
        using var spooled = rows?.Read() ?? TextReader.Null;
        for (var number = 1; spooled.ReadLine() is { } line; number++)
        {
            writer.Write(summary.BeforeRow(number));
            writer.WriteLine(kept.TryGetValue(number, out var outcome) ? Row(outcome, number, hasSheet: true) : line);
        }
    }

    private Markup Sheet(Outcome outcome, int number, params IReadOnlyList<Block> lastBlocks)
    {
        var anchor = Anchor(number);
        var page = outcome.Show(Detail.Full);
        var parts = DesignSheet.Of(page with { Blocks = [.. page.Blocks, .. lastBlocks] }, options, anchor);
        var lead = IsBatch ? LeadInBatch(outcome.Result.Label, anchor) : Markup.Empty;
        return Markup.Of($"<article class=\"sheet\" id=\"{anchor}\">{lead}{parts}</article>");
    }

    // In a batch each sheet prints on pages of its own name, so that their feet can name its design.
    private Markup LeadInBatch(string id, string anchor)
    {
        var foot = Markup.Of($$"""@bottom-left { content: "{{CssText(Title(id))}}"; }""");
        var style = Markup.Of($$"""#{{anchor}} { page: {{anchor}}; } @page {{anchor}} { {{foot}} }""");
        return Markup.Of($"<style>{style}</style><a class=\"back\" href=\"#designs\">Back to the summary</a>");
    }
}
