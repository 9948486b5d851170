using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>One design's editions side by side, and the clauses behind each change.</summary>
internal static class ComparisonText
{
    public static void Write(TextPage page, Outcome outcome)
    {
        var results = outcome.Results.Distinct().ToList();
        var shared = results.Select(result => result.Editions.Skip(1)).Aggregate(Enumerable.Intersect).ToList();
        page.Line([
            .. results.SelectMany((result, i) => new[] { i == 0 ? "" : " → ", Inked.Of(result.Verdict) }),
            "  ",
            new Inked(outcome.Result.Id, Ink.Bold),
        ]);
        ResultText.Identity(page, outcome.Result, shared);
        ResultText.Errors(page, results.SelectMany(result => result.Errors));
        page.Line();

        var checks = results.SelectMany(result => result.Findings).Select(finding => finding.Check).Distinct();
        page.Table(
            [
                "Check",
                .. results.Select(result =>
                    result.Editions.Count == 0 ? "no edition" : string.Join(" + ", result.Editions.Except(shared))
                ),
                "",
            ],
            checks
                .Select(check => new TextRow([
                    check,
                    .. results.Select(result => Cell(result.FindingOf(check))),
                    outcome.Changes.Any(change => change.Check == check) ? "changed" : "",
                ]))
                .Append(
                    new TextRow([new Inked("Verdict", Ink.Bold), .. results.Select(result => Inked.Of(result.Verdict))])
                )
        );
        page.Line();

        foreach (var step in outcome.Changes.GroupBy(change => $"{change.FromEdition} → {change.ToEdition}"))
        {
            page.Line("  ", new Inked(step.Key, Ink.Bold));
            foreach (var change in step)
            {
                page.Line("    ", change.ToString());
            }
        }

        if (outcome.Changes.Count == 0)
        {
            page.Line(
                "  ",
                results.Count == 1
                    ? "For this design these are the same edition, so there is nothing to compare."
                    : "No check changes its status."
            );
        }

        page.Line();
        ResultText.Caveats(page, results);
    }

    private static Inked Cell(Finding? finding) =>
        finding is null ? ""
        : Inked.Of(finding.Status) is var status && finding.Utilisation is null ? status
        : status with { Text = $"{status.Text} {finding.ShownUtilisation}" };
}
