using CodeCheck.Formulas;
using CodeCheck.Studies;

namespace CodeCheck.Reporting;

/// <summary>A row for each result: its verdict, then a study's own columns, then what lies behind it.</summary>
internal static class DesignsTable
{
    private const int UsualWidth = 32;

    private static readonly string[] CaveatHeadings = ["assumed", "unconfirmed", "rule_notes"];

    /// <param name="withCaveats">Add the defaults, notes and unconfirmed rules, which are slow to trace.</param>
    public static DataTable Create(bool withCaveats) => Create<Outcome>(withCaveats, [], (_, _) => []);

    /// <param name="studyCells">One for each of the study's headings, given the index of a result.</param>
    public static DataTable Create<TOutcome>(
        bool withCaveats,
        IReadOnlyList<string> studyHeadings,
        Func<TOutcome, int, Entry[]> studyCells
    )
        where TOutcome : Outcome
    {
        IEnumerable<List<Entry>> Rows(TOutcome outcome)
        {
            for (var i = 0; i < outcome.Judged.Count; i++)
            {
                if (!outcome.IsRepeat(i))
                {
                    yield return Row(outcome.Judged[i], studyCells(outcome, i), withCaveats);
                }
            }
        }

        var table = DataTable.Of<TOutcome>("Designs", Headings(studyHeadings, withCaveats), Rows);
        return table with { CarriesOwnColumns = true };
    }

    private static List<string> Headings(IReadOnlyList<string> studyHeadings, bool withCaveats) =>
        [
            "id",
            "member",
            "verdict",
            "governing",
            "utilisation",
            "clause",
            .. studyHeadings,
            "failing",
            "incomplete",
            "waived",
            .. withCaveats ? CaveatHeadings : [],
            "title",
            .. Provenance.Headings,
            "case",
            "governing_cases",
            "storey",
        ];

    private static List<Entry> Row(CheckResult result, Entry[] studyCells, bool withCaveats)
    {
        var governing = result.Governing;
        var row = new List<Entry>(UsualWidth)
        {
            result.Id,
            result.Member,
            Entry.Of(result.Verdict),
            governing?.Check,
            Entry.Utilisation(governing),
            governing is null ? "" : Phrases.Cite(result, governing.Source),
        };
        row.AddRange(studyCells);
        row.Add(ChecksThat(result, Status.Fail));
        row.Add(ChecksThat(result, Status.Incomplete));
        row.Add(ChecksThat(result, Status.Waived));
        if (withCaveats)
        {
            AppendCaveats(row, result);
        }

        row.Add(result.Design.Title);
        Provenance.AppendTo(row, result);
        row.Add(result.Case);
        row.Add(result.Case is null ? "" : GoverningCases(result));
        row.Add(result.Design.Storey);
        return row;
    }

    // "bending, cover: ULS1 | shear: ULS2"
    private static string GoverningCases(CheckResult result)
    {
        var judged = result.Findings.Where(finding => finding.Status != Status.NotApplicable);
        var byCase = judged.GroupBy(finding => finding.CaseTitle, finding => finding.Check);
        return string.Join(" | ", byCase.Select(checks => $"{string.Join(", ", checks)}: {checks.Key}"));
    }

    private static void AppendCaveats(List<Entry> row, CheckResult result)
    {
        var unconfirmed = result.Unconfirmed.Select(rule => $"{rule.Edition.Pack.Id} {rule.Provision.Citation}");
        row.Add(Entry.List(result.Assumptions.Select(assumption => assumption.ToString())));
        row.Add(Entry.List(unconfirmed.Distinct()));
        row.Add(string.Join(" ", result.Notes.Select(note => note.Text).Distinct()));
    }

    // This runs three times for every design of a batch, so it makes no enumerator and no list.
    private static string ChecksThat(CheckResult result, Status status)
    {
        var checks = "";
        foreach (var finding in result.EachFinding)
        {
            if (finding.Status == status)
            {
                checks = checks.Length == 0 ? Name(finding) : $"{checks}, {Name(finding)}";
            }
        }

        return checks;
    }

    private static string Name(Finding finding) =>
        finding.Status == Status.Waived
            ? $"{finding.Check} (up to {Numbers.Show(finding.Waiver!.UpTo)}: {finding.Waiver.Reason})"
            : finding.Check;
}
