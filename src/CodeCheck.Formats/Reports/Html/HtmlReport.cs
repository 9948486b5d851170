using System.Security.Cryptography;
using System.Text;
using CodeCheck.Formats.Reports.Html.Sheets;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>
/// One self-contained page: a design's sheet; or a batch's register, and then page one of each design that needs it.
/// </summary>
/// <param name="isOnlyForPrint">Every row of a register is then there from the start, and there is no script.</param>
internal sealed class HtmlReport(Study study, Stream output, ReportOptions options, bool isOnlyForPrint = false)
    : IReport
{
    public const int MostSheets = 500;
    private const int LongestRunningTitle = 90;

    private static readonly Markup Style = Markup.Trusted(Template.Read("sheet.css") + Template.Read("print.css"));
    private static readonly Markup Font = Markup.Trusted(
        Convert.ToBase64String(Template.ReadBytes("StixTwoMath.woff2"))
    );
    private static readonly Markup Script = Markup.Trusted(Template.Read("summary.js"));
    private static readonly Markup ScriptHash = Markup.Trusted(
        Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script.ToString())))
    );

    private readonly bool keepsAll = options.Details || study.NeedsEveryPage(Detail.Full);
    private readonly BatchSummary summary = new(study, options, isPaged: !isOnlyForPrint);

    // It waits to see whether it is alone, when it needs no register.
    private Outcome? first;
    private Spool? rows;
    private Spool? sheets;
    private int count;
    private int sheetsWanted;

    private bool IsBatch => count != 1;

    // A row's notes are numbered in the input's order, so nothing can be done ahead.
    public Action Prepare(IReadOnlyList<Outcome> outcomes) => () => Add(outcomes);

    public void Finish(Tally tally)
    {
        var writer = Utf8.Writer(output);
        writer.Write(Head(IsBatch ? Phrases.Count(count, "design") : first!.Result.Label));
        if (IsBatch)
        {
            WriteBatch(writer, tally);
        }
        else
        {
            writer.WriteLine(Sheet(first!, 1, [.. tally.ReadingNotes]));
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
            count++;
            if (count == 1)
            {
                first = outcome;
                continue;
            }

            if (count == 2)
            {
                AddToBatch(first!, 1);
            }

            AddToBatch(outcome, count);
        }
    }

    private void AddToBatch(Outcome outcome, int number)
    {
        rows ??= new Spool();
        sheets ??= new Spool();
        var wantsSheet = NeedsAttention(outcome);
        sheetsWanted += wantsSheet ? 1 : 0;
        var hasSheet = keepsAll || (wantsSheet && sheetsWanted <= MostSheets);
        rows.Writer.WriteLine(summary.Add(outcome, number, hasSheet ? Anchor(number) : null));
        if (hasSheet)
        {
            sheets.Writer.WriteLine(Sheet(outcome, number, []));
        }
    }

    // One that could not be run has nothing to show, and its row says all.
    private bool NeedsAttention(Outcome outcome) =>
        outcome.Result.Run is not null
        && (!study.GivesVerdicts || outcome.IsUrgent || outcome.Judged.Any(result => result.Verdict != Verdict.Pass));

    private void WriteBatch(TextWriter writer, Tally tally)
    {
        writer.Write(summary.Opening(tally, keepsAll ? null : AboutSheets()));
        using var spooledRows = rows?.Read() ?? TextReader.Null;
        for (var number = 1; spooledRows.ReadLine() is { } line; number++)
        {
            writer.Write(summary.BeforeRow(number));
            writer.WriteLine(line);
        }

        writer.Write(summary.Closing(tally, Script));
        using var spooledSheets = sheets?.Read() ?? TextReader.Null;
        Spool.Copy(spooledSheets, writer);
    }

    private string AboutSheets()
    {
        const string ForMore = "For a design's working, check it alone, or ask for the details of all (--details).";
        var which = study.GivesVerdicts ? " that does not pass" : "";
        var limit =
            sheetsWanted > MostSheets ? $", as far as the first {MostSheets} of {Phrases.Number(sheetsWanted)}" : "";
        return sheetsWanted == 0 ? ForMore : $"Page one of each design{which} follows{limit}. {ForMore}";
    }

    private Markup Head(string subject)
    {
        var model = new
        {
            Title = Title(subject),
            Running = CssText(Title(subject)),
            Date = CssText(TitleBlock.Day(options.Date)),
            Font,

            // Letterhead writes this address itself, from the picture's bytes.
            Logo = options.Letterhead?.Logo is { } logo ? Markup.Trusted(logo) : null,
            Style,
            ScriptHash,
            IsBatch,
        };
        return Template.Render("head", model);
    }

    /// <param name="lastBlocks">What a lone design has no register to hold.</param>
    private Markup Sheet(Outcome outcome, int number, IReadOnlyList<Block> lastBlocks)
    {
        var briefest = IsBatch && !keepsAll ? SheetDepth.PageOne : SheetDepth.Short;
        var layout = new SheetLayout(Anchor(number), options.Details ? SheetDepth.Whole : briefest);
        var page = outcome.Show(Detail.Full);
        var parts = DesignSheet.Of(
            page with
            {
                Blocks = [.. page.Blocks, .. lastBlocks],
            },
            options,
            layout,
            study.Context.Rulebook.Packs
        );
        var lead = IsBatch ? LeadInBatch(outcome.Result.Label, layout.Anchor) : Markup.Empty;
        return Markup.Of($"<article class=\"sheet\" id=\"{layout.Anchor}\">{lead}{parts}</article>");
    }

    // In a batch each sheet prints on pages of its own name, so that their feet can name its design.
    private Markup LeadInBatch(string id, string anchor)
    {
        var foot = Markup.Of($$"""@bottom-left { content: "{{CssText(Title(id))}}"; }""");
        var style = Markup.Of($$"""#{{anchor}} { page: {{anchor}}; } @page {{anchor}} { {{foot}} }""");
        return Markup.Of($"<style>{style}</style><a class=\"back\" href=\"#designs\">Back to the register</a>");
    }
}
