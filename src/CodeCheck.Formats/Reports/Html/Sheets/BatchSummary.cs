using CodeCheck.Reporting;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>What stands above and below a batch's rows: its title block, its sums, and what it leans on.</summary>
internal sealed class BatchSummary(bool hasVerdicts, ReportOptions options)
{
    private const int FirstPage = 200;
    private const int MostFiles = 3;

    private readonly HashSet<(Provision, Edition)> unconfirmed = [];
    private readonly HashSet<string> files = [];

    private string TableClass => hasVerdicts ? "designs" : "designs solved";

    private string Source => string.Join(", ", files.Take(MostFiles)) + (files.Count > MostFiles ? " and others" : "");

    public void Add(Outcome outcome)
    {
        foreach (var result in outcome.DistinctResults)
        {
            unconfirmed.UnionWith(result.Unconfirmed);
        }

        if (files.Count <= MostFiles && outcome.Design.Place.File is { } file and not "-")
        {
            files.Add(file);
        }
    }

    /// <summary>Ends with the table's body open for the rows.</summary>
    /// <param name="sheets">How many designs have their sheet in the file.</param>
    public Markup Opening(Tally tally, int sheets)
    {
        var page = tally.Show(Detail.Full);
        var members = string.Join(", ", tally.Rulesets.Select(ruleset => ruleset.Member.Title).Distinct());
        var title = new TitleBlock(page.Kind, Phrases.Count(tally.Designs, "design"), members, tally.Rulesets)
        {
            Source = Source,
        };
        var headline = tally.Designs == 0 ? "There are no designs to check" : tally.Headline;
        var verdicts = StatusWords.Verdicts.Where(verdict => tally.Count(verdict) > 0);
        var model = new
        {
            TitleBlock = title.Draw(options),
            Banner = DesignSheet.Draw(new Banner(page.Tone, headline, page.Sentence), []),
            Blocks = BlockHtml.Of([.. tally.ReadingNotes, .. page.Blocks], "summary"),
            HasVerdicts = hasVerdicts,
            Verdicts = verdicts.Select(verdict => verdict.Word()).ToList(),
            LeftOut = sheets < tally.Designs ? WhichHaveSheets(sheets, tally.Designs) : null,
            TableClass,
        };
        return Template.Render("summary", model);
    }

    /// <summary>Rows past the first page stand in a noscript element, which a browser skims as plain text.</summary>
    public Markup BeforeRow(int number) =>
        number == FirstPage + 1
            ? Markup.Of($"</tbody></table><noscript id=\"rest\"><table class=\"{TableClass}\"><tbody>\n")
            : Markup.Empty;

    public Markup Closing(Tally tally, Markup script)
    {
        var notes = new List<string>();
        if (tally.UnusedColumns.Count > 0)
        {
            notes.Add($"These columns took no part in the checks: {string.Join(", ", tally.UnusedColumns)}.");
        }

        notes.AddRange(CaveatsPart.NotRead(tally.NotRead));
        var rules = unconfirmed.Select(Phrases.Cite).Order(StringComparer.Ordinal);
        var model = new
        {
            HasRest = tally.Designs > FirstPage,
            FirstPage,
            Caveats = CaveatsPart.Of(tally.Rulesets, rules, notes, waivers: []),
            Script = script,
        };
        return Template.Render("summary-end", model);
    }

    private string WhichHaveSheets(int sheets, int designs)
    {
        var which = hasVerdicts ? "worst" : "first";
        return $"Full working is given for the {which} {sheets} of these {Phrases.Number(designs)} designs";
    }
}
