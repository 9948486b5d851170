using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One design's row in a batch's summary, on one line. There may be a great many, so it uses no template and few elements.</summary>
internal static class BatchRow
{
    /// <param name="anchor">Of its sheet, if it has one.</param>
    public static Markup Of(Study study, Outcome outcome, int number, string? anchor)
    {
        var (result, design) = (outcome.Result, outcome.Design);
        var name = anchor is null ? Markup.Text(result.Id) : Markup.Of($"<a href=\"#{anchor}\">{result.Id}</a>");
        var title = design.Title is null ? null : Markup.Of($"<small>{design.Title}</small>");
        var start = Markup.Of($"<td>{number}<td>{name}{title}<td>{result.Member}");
        if (study is Solver)
        {
            var (tone, headline) = SolveSheet.Headline(outcome);
            var remarks = outcome.Solutions is [var only]
                ? only.Message
                : string.Join(" ", result.Errors.Select(problem => problem.Detail));
            return Markup.Of(
                $"<tr>{start}<td data-key=\"{(outcome.Solutions is [{ Value: { } value }] ? value : double.MinValue):R}\">{Marks.Badge(tone, headline)}<small>{remarks}</small>"
            );
        }

        var governing = result.Governing;
        var verdict = Markup.Of($"<td data-key=\"{(int)result.Verdict}\">{Marks.Of(result.Verdict)}");
        var utilisation = Markup.Of(
            $"<td data-key=\"{Math.Clamp(governing?.Severity ?? -1, -1, 1e9):0.####}\">{governing?.ShownUtilisation}{Marks.Bar(governing)}"
        );
        return Markup.Of(
            $"<tr data-verdict=\"{result.Verdict.Word()}\">{start}{verdict}<td>{governing?.Check}{utilisation}<td>{OfStudy(study, outcome)}{Findings(result)}"
        );
    }

    private static Markup OfStudy(Study study, Outcome outcome)
    {
        if (study is Audit && outcome.Result.Run is not null)
        {
            var (tone, headline) = AuditSheet.Headline(outcome);
            var slips = outcome
                .Claims.Where(claim => claim.Status == ClaimStatus.Differs)
                .Select(claim => $"{claim.Name} {claim.Printed} against our {claim.ShownOurs} ({claim.SideWord})");
            return Markup.Of($"<p>{Marks.Badge(tone, headline)}<small>{string.Join("; ", slips)}</small></p>");
        }

        var changes = outcome.Changes.Select(change =>
            $"{change.Check}: {change.Before.Word()} → {change.After.Word()} ({string.Join(", ", change.Clauses)})"
        );
        return study is Comparison
            ? Markup.Of(
                $"<p>{Markup.Join(outcome.Results.Select(result => Marks.Of(result.Verdict)), " → ")}<small>{string.Join("; ", changes)}</small></p>"
            )
            : Markup.Empty;
    }

    private static string Briefly(Finding finding) =>
        finding is { Status: Status.Fail, Utilisation: not null, Waiver: null }
            ? $"{Typography.Number(finding.ShownSides.Demand)} against {Typography.Quantity(finding.ShownSides.Capacity, finding.Unit)}."
            : finding.Message;

    // What is wrong shows at once; the rest opens below it.
    private static Markup Findings(CheckResult result)
    {
        var errors = result.Errors.Select(problem => Markup.Of($"<p>{problem.ToString()}</p>"));
        if (result.Run is null)
        {
            return Markup.Join(errors);
        }

        string Listed(Status status) =>
            string.Join(
                ", ",
                result
                    .Findings.Where(finding => finding.Status == status)
                    .Select(finding => $"{finding.Check} {finding.ShownUtilisation}".TrimEnd())
            );
        IEnumerable<string> Groups(params Status[] statuses) =>
            statuses
                .Select(status => (status, List: Listed(status)))
                .Where(group => group.List.Length > 0)
                .Select(group => $"{Typography.Capital(group.status.Word().Replace('-', ' '))}: {group.List}.");

        var wrong = string.Join(" ", Groups(Status.Error, Status.Fail, Status.Incomplete, Status.Waived));
        var lines = result
            .Findings.Where(finding => finding.Status is not (Status.Pass or Status.NotApplicable))
            .Select(finding => $"{finding.Check} [{Phrases.Cite(result, finding.Source)}]: {Briefly(finding)}")
            .Concat(Groups(Status.Pass, Status.NotApplicable))
            .Append(
                $"{string.Join(", ", result.Editions)}{(result.Design.Place.File is null ? "" : $"; {result.Design.Place}")}"
            );
        var summary =
            wrong.Length > 0
                ? wrong
                : $"{Phrases.Count(result.Findings.Count(finding => finding.Status == Status.Pass), "check")} passed";
        return Markup.Of($"{errors}<details><summary>{summary}</summary>{string.Join('\n', lines)}</details>");
    }
}
