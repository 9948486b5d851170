using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>
/// One design's row in a batch's summary, on one line. There may be a great many, so it uses no template and few
/// elements.
/// </summary>
internal static class BatchRow
{
    private const double GreatestSortKey = 1e9;

    /// <param name="anchor">Of its sheet, if it has one.</param>
    public static Markup Of(Outcome outcome, bool hasVerdict, int number, string? anchor, RegisterNotes notes)
    {
        var result = outcome.Result;
        var name = Markup.Of($"<bdi>{result.Label}</bdi>");
        name = anchor is null ? name : Markup.Of($"<a href=\"#{anchor}\">{name}</a>");
        var identity = Markup.Of($"<td>{number}<td>{name}<td>{result.Member?.Replace('-', ' ')}");
        var entry = outcome.ShowInRegister();
        var answer = entry is null ? null : Markup.Of($"{entry.Headline.ToHtml()}<small>{entry.Remark}</small>");
        var alerts = notes.Refer(outcome.EveryResult);
        if (!hasVerdict)
        {
            return Markup.Of($"<tr>{identity}<td data-key=\"{entry?.SortKey ?? double.MinValue:R}\">{answer}{alerts}");
        }

        var lead = answer is null ? null : Markup.Of($"<p>{answer}</p>");
        var cells = Markup.Of($"{identity}{VerdictCells(result)}<td>{lead}{Findings(result, alerts)}");
        return Markup.Of($"<tr data-verdict=\"{result.Verdict.Word()}\">{cells}");
    }

    private static Markup VerdictCells(CheckResult result)
    {
        var governing = result.Governing;
        var sortKey = Math.Clamp(governing?.Severity ?? -1, -1, GreatestSortKey);
        return Markup.Of(
            $"<td data-key=\"{(int)result.Verdict}\">{Marks.Of(result.Verdict)}<td>{governing?.Title}"
                + $"<td data-key=\"{sortKey:0.####}\">{governing?.ShownUtilisation}{Marks.Bar(governing)}"
        );
    }

    // What is wrong shows at once; the rest opens below it.
    private static Markup Findings(CheckResult result, Markup alerts)
    {
        var errors = Markup.Join(result.Errors.Select(problem => Markup.Of($"<p><bdi>{problem.ToString()}</bdi></p>")));
        if (result.Run is null)
        {
            return errors;
        }

        var wrong = string.Join(" ", ByStatus(result, Status.Error, Status.Fail, Status.Incomplete, Status.Waived));
        var title = result.Design.Title is null ? null : Markup.Of($"<bdi>{result.Design.Title}</bdi>\u2003");
        var details = string.Join('\n', Details(result));
        return Markup.Of($"{errors}<details><summary>{wrong}{alerts}</summary>{title}{details}</details>");
    }

    private static List<string> Details(CheckResult result)
    {
        var wrong = result.Findings.Where(finding => finding.Status is not (Status.Pass or Status.NotApplicable));
        return
        [
            .. wrong.Select(finding => $"{finding.Title} [{Phrases.Cite(result, finding.Source)}]: {Briefly(finding)}"),
            .. ByStatus(result, Status.Pass, Status.NotApplicable),
            string.Join(", ", result.Editions),
        ];
    }

    /// <summary>A sentence for each status that occurs: "Fail: bending 1.20, shear 1.05."</summary>
    private static IEnumerable<string> ByStatus(CheckResult result, params Status[] statuses)
    {
        foreach (var status in statuses)
        {
            var findings = result.Findings.Where(finding => finding.Status == status);
            var checks = findings.Select(finding => $"{finding.Check} {finding.ShownUtilisation}".TrimEnd()).ToList();
            if (checks.Count > 0)
            {
                yield return $"{Phrases.Capital(status.Word().Replace('-', ' '))}: {string.Join(", ", checks)}.";
            }
        }
    }

    private static string Briefly(Finding finding)
    {
        if (finding is not { Status: Status.Fail, Utilisation: not null, Waiver: null })
        {
            return finding.Message;
        }

        var sides = finding.ShownSides;
        return $"{Typography.Number(sides.Demand)} against {Typography.Quantity(sides.Capacity, finding.Unit)}.";
    }
}
