using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>What stands above and below a batch's rows: its title block, its charts, and what it leans on.</summary>
internal sealed class BatchSummary(Study study, ReportOptions options)
{
    private const int FirstPage = 200;
    private const int MostBars = 6;
    private const int MostChanges = 30;
    private const int MostFiles = 3;

    private readonly Histogram utilisations = new();
    private readonly HashSet<(Provision, Edition)> unconfirmed = [];
    private readonly HashSet<string> files = [];

    public void Add(Outcome outcome)
    {
        utilisations.Add(outcome.Result);
        foreach (var result in outcome.Results)
        {
            unconfirmed.UnionWith(result.Unconfirmed);
        }

        _ = files.Count <= MostFiles && outcome.Design.Place.File is { } file and not "-" && files.Add(file);
    }

    /// <summary>Ends with the table's body open for the rows.</summary>
    /// <param name="sheets">How many designs have their sheet in the file.</param>
    public Markup Opening(Tally tally, int sheets)
    {
        var kind = study switch
        {
            Comparison => "Summary of a comparison",
            Audit => "Summary of an audit",
            Solver => "Summary of limits",
            _ => "Summary of checks",
        };
        var source =
            files.Count == 0
                ? null
                : string.Join(", ", files.Take(MostFiles)) + (files.Count > MostFiles ? " and others" : "");
        var members = string.Join(", ", tally.Rulesets.Select(ruleset => ruleset.Member.Title).Distinct());
        var worst = StatusWords.Verdicts.LastOrDefault(verdict => tally.Count(verdict) > 0, Verdict.Incomplete).Word();
        var headline = tally.Designs == 0 ? "There are no designs to check" : SummaryText.Headline(study, tally);
        return Template.Render(
            "summary",
            new
            {
                TitleBlock = Parts.TitleBlock(
                    options,
                    kind,
                    Phrases.Count(tally.Designs, "design"),
                    null,
                    members,
                    source,
                    tally.Rulesets
                ),
                Banner = Parts.Banner(
                    study is Solver && tally.ErrorCount == 0 ? "limit"
                        : tally.UnsafeDesigns > 0 ? "fail"
                        : worst,
                    headline,
                    Sentence(tally),
                    []
                ),
                IsSolve = study is Solver,
                Verdicts = StatusWords
                    .Verdicts.Select(verdict => Bar(Marks.Of(verdict), verdict.Word(), tally.Count(verdict), tally))
                    .ToList(),
                Failing = tally
                    .Checks(Status.Fail)
                    .Take(MostBars)
                    .Select(entry => Bar(Markup.Text(entry.Check), "fail", entry.Count, tally))
                    .ToList(),
                Histogram = utilisations.Draw(),
                Editions = ((study as Comparison)?.Editions ?? [])
                    .Select(
                        (name, i) =>
                            new
                            {
                                Name = name,
                                Counts = StatusWords
                                    .Verdicts.Select(verdict => Phrases.Number(tally.Count(i, verdict)))
                                    .ToList(),
                            }
                    )
                    .ToList(),
                Changes = tally
                    .Changes.Take(MostChanges)
                    .Select(entry => new
                    {
                        entry.Group.Edition,
                        entry.Group.Clause,
                        entry.Group.Check,
                        Before = Marks.Of(entry.Group.Before),
                        After = Marks.Of(entry.Group.After),
                        Count = Phrases.Number(entry.Count),
                    })
                    .ToList(),
                MoreChanges = Math.Max(tally.Changes.Count() - MostChanges, 0),
                LeftOut = sheets < tally.Designs
                    ? $"Full working is given for the {(study is Solver ? "first" : "worst")} {sheets} of these {Phrases.Number(tally.Designs)} designs"
                    : null,
            }
        );
    }

    /// <summary>Rows past the first page stand in a noscript element, which a browser that runs the script skims as plain text.</summary>
    public Markup Before(int row) =>
        row == FirstPage + 1
            ? Markup.Of(
                $"</tbody></table><noscript id=\"rest\"><table class=\"designs{(study is Solver ? " solved" : "")}\"><tbody>\n"
            )
            : Markup.Empty;

    public Markup Closing(Tally tally, Markup script)
    {
        List<string> notes =
            tally.UnusedColumns.Count == 0
                ? []
                : [$"These columns took no part in the checks: {string.Join(", ", tally.UnusedColumns)}."];
        var caveats = Parts.Caveats(
            tally.Rulesets,
            unconfirmed.Select(Phrases.Cite).Order(StringComparer.Ordinal),
            [],
            [.. notes, .. Parts.NotRead(tally.NotRead)]
        );
        return Template.Render(
            "summary-end",
            new
            {
                HasRest = tally.Designs > FirstPage,
                FirstPage,
                Caveats = caveats,
                Script = script,
            }
        );
    }

    private static object Bar(Markup label, string tone, int count, Tally tally) =>
        new
        {
            Label = label,
            Tone = tone,
            Count = Phrases.Number(count),
            Any = count > 0,
            Percent = Math.Ceiling(100.0 * count / Math.Max(tally.Designs, 1)),
        };

    private string Sentence(Tally tally) =>
        study switch
        {
            Comparison comparison =>
                $"From {comparison.Editions[0]} to {comparison.Editions[^1]}: {Phrases.Number(tally.NewlyFail)} newly fail, and {Phrases.Number(tally.NoLongerFail)} no longer fail.",
            Audit =>
                $"{Phrases.Count(tally.UnsafeDesigns, "design")} with an unsafe slip. Figures that agree: {Phrases.Number(tally.Count(ClaimStatus.Agrees))}; "
                    + $"slips: {Phrases.Number(tally.Count(ClaimStatus.Differs))}; carried: {Phrases.Number(tally.Count(ClaimStatus.Carried))}; not checked: {Phrases.Number(tally.Count(ClaimStatus.NotChecked))}.",
            _ => "",
        };
}
