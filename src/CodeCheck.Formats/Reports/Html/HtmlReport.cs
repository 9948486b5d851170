using System.Security.Cryptography;
using System.Text;
using CodeCheck.Formats.Reports.Html.Sheets;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>One self-contained page: a design's sheet; or a batch's summary, followed by the sheets of all its designs or of the worst.</summary>
internal sealed class HtmlReport(Study study, Stream output, ReportOptions options) : IReport
{
    public const int MostSheets = 25;
    private const int LongestRunningTitle = 90;

    private static readonly Markup Style = Markup.Trusted(Template.Read("sheet.css"));
    private static readonly Markup Script = Markup.Trusted(Template.Read("summary.js"));
    private static readonly Markup ScriptHash = Markup.Trusted(
        Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script.ToString())))
    );

    // A table of limits is the whole answer for its design, so none is left out.
    private readonly bool keepsAll = options.Details || study is Solver { Axes.Count: > 0 };
    private readonly BatchSummary summary = new(study, options);
    private readonly SortedDictionary<(int Tier, double Ease, int Number), Outcome> held = [];
    private Spool? rows;
    private Spool? sheets;
    private int count;

    public static IReport Create(Study study, Stream output, ReportOptions options) =>
        new HtmlReport(study, output, options);

    public void Add(Outcome outcome)
    {
        summary.Add(outcome);
        if (++count == 2)
        {
            (rows, sheets) = (new Spool(), keepsAll ? new Spool() : null);
            SetAside(held.Values.Single(), 1);
        }

        if (count > 1)
        {
            SetAside(outcome, count);
        }

        if (sheets is null)
        {
            held[Rank(outcome, count)] = outcome;
            _ = held.Count > MostSheets && held.Remove(held.Keys.Last());
        }
    }

    public void Finish(Tally tally)
    {
        var writer = Utf8.Writer(output);
        var kept = sheets is null ? held.ToDictionary(entry => entry.Key.Number, entry => entry.Value) : [];
        var title = Title(count == 1 ? kept[1].Result.Id : Phrases.Count(count, "design"));
        writer.Write(
            Template.Render(
                "head",
                new
                {
                    Title = title,
                    Running = CssText(title),
                    Date = CssText(Parts.Day(options.Date)),
                    Style,
                    ScriptHash,
                    IsBatch = count != 1,
                }
            )
        );
        if (count != 1)
        {
            writer.Write(summary.Opening(tally, sheets is null ? kept.Count : count));
            Copy(rows, writer, (line, number) =>
                summary.Before(number)
                + (
                    kept.TryGetValue(number, out var outcome)
                        ? BatchRow.Of(study, outcome, number, Anchor(number)).ToString()
                        : line
                )
            );
            writer.Write(summary.Closing(tally, Script));
        }

        foreach (var (number, outcome) in kept.OrderBy(entry => entry.Key))
        {
            writer.WriteLine(Sheet(outcome, number));
        }

        Copy(sheets, writer, (line, _) => line);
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

    private static void Copy(Spool? spool, TextWriter writer, Func<string, int, string> revise)
    {
        using var reader = spool?.Read() ?? TextReader.Null;
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            writer.WriteLine(revise(line, number));
        }
    }

    private string Title(string subject) => string.IsNullOrEmpty(options.Job) ? subject : $"{options.Job} · {subject}";

    /// <summary>Lowest for the design that most needs its working. One that could not be run has none, and its row says all.</summary>
    private (int Tier, double Ease, int Number) Rank(Outcome outcome, int number) =>
        outcome.Result switch
        {
            _ when study is Solver => (0, 0, number),
            { Run: null } => (int.MaxValue, 0, number),
            var result => (
                outcome.Claims.Any(claim => claim.IsUnsafeSlip) ? -1 : (int)result.Verdict,
                -(result.Governing?.Severity ?? 0),
                number
            ),
        };

    private void SetAside(Outcome outcome, int number)
    {
        rows!.Writer.WriteLine(BatchRow.Of(study, outcome, number, keepsAll ? Anchor(number) : null));
        sheets?.Writer.WriteLine(Sheet(outcome, number));
    }

    private Markup Sheet(Outcome outcome, int number)
    {
        var anchor = Anchor(number);
        var parts = study switch
        {
            Solver solver => SolveSheet.Of(solver, outcome, options, anchor),
            Comparison when outcome.Results.Any(result => result.Run is not null) => ComparisonSheet.Of(
                outcome,
                options,
                anchor
            ),
            Audit audit when outcome.Result.Run is not null => AuditSheet.Of(audit, outcome, options, anchor),
            _ => CheckSheet.Of(outcome.Result, options, anchor),
        };

        // In a batch each sheet prints on pages of its own name, so that their feet can name its design.
        var back =
            count == 1
                ? null
                : Markup.Of(
                    $$"""
                    <style>#{{anchor}} { page: {{anchor}}; } @page {{anchor}} { @bottom-left { content: "{{CssText(
                        Title(outcome.Result.Id)
                    )}}"; } }</style><a class="back" href="#designs">Back to the summary</a>
                    """
                );
        return Markup.Of($"<article class=\"sheet\" id=\"{anchor}\">{back}{parts}</article>");
    }
}
