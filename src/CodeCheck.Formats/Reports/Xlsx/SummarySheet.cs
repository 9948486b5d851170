using CodeCheck.Designs;
using CodeCheck.Formats.Reports.Tables;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>A workbook's first sheet: the batch in sum, and what its verdicts lean on.</summary>
internal sealed class SummarySheet(Study study, OwnColumns own, ReportOptions options)
{
    private const int MostAssumptions = 200;

    private static readonly int[] Widths = [44, 20, 20, 16, 16, 30];

    private readonly List<Entry[]> rows = [];
    private readonly Dictionary<(Provision Provision, Edition Edition), int> unconfirmed = [];
    private readonly Dictionary<(string Input, string Value), int> assumed = [];
    private readonly HashSet<Ruleset> rulesets = [];

    public void Note(Outcome outcome)
    {
        var results = study is Solver ? [.. outcome.Solutions.Select(solution => solution.Result)] : outcome.Results;
        rulesets.UnionWith(results.Select(result => result.Ruleset).OfType<Ruleset>());
        foreach (var rule in results.SelectMany(result => result.Unconfirmed).Distinct())
        {
            unconfirmed[rule] = unconfirmed.GetValueOrDefault(rule) + 1;
        }

        foreach (
            var key in results
                .SelectMany(result => result.Assumptions)
                .Select(assumption => (assumption.Input, assumption.Value))
                .Distinct()
                .Take(MostAssumptions)
        )
        {
            assumed[key] = assumed.GetValueOrDefault(key) + 1;
        }
    }

    public XlsxSheet Finish(Tally tally)
    {
        rows.Add([new Entry(SummaryText.Headline(study, tally), Look: Look.Title)]);
        rows.Add([
            string.Join(
                " | ",
                new[] { options.Job, $"CodeCheck {Phrases.Version}", Dates.Show(options.Date) }.OfType<string>()
            ),
        ]);
        rows.Add([Phrases.Responsibility]);
        if (study is not Solver)
        {
            AddStudy(tally);
            Section(["Checks that fail most", "Designs"], tally.Checks(Status.Fail).Select(Counted));
            Section(["Checks left incomplete", "Designs"], tally.Checks(Status.Incomplete).Select(Counted));
            Section(["Checks waived", "Designs"], tally.Checks(Status.Waived).Select(Counted));
            Section(
                ["Worst designs", "Verdict", "Governing", "Utilisation", "Source"],
                tally.Worst.Select(result =>
                    new[]
                    {
                        result.Id,
                        Entry.Of(result.Verdict),
                        result.Governing!.Check,
                        Entry.Utilisation(result.Governing),
                        Provenance.Source(result),
                    }
                )
            );
        }

        Lines(
            "Errors",
            [
                .. tally.Errors.Select(problem => problem.ToString()),
                .. tally.ErrorCount > tally.Errors.Count
                    ? [$"and {Phrases.Number(tally.ErrorCount - tally.Errors.Count)} more, in the errors column"]
                    : Array.Empty<string>(),
            ]
        );
        Lines("Not read", tally.NotRead);
        AddCaveats();
        return new XlsxSheet("Summary", Widths, rows);
    }

    private static Entry[] Counted((string Name, int Count) entry) => [entry.Name, (double)entry.Count];

    private void AddStudy(Tally tally)
    {
        var editions = (study as Comparison)?.Editions ?? ["Designs"];
        Section(
            ["Verdict", .. editions],
            StatusWords.Verdicts.Select(verdict =>
                (Entry[])[Entry.Of(verdict), .. editions.Select((_, i) => (Entry)(double)tally.Count(i, verdict))]
            )
        );
        if (study is Comparison)
        {
            Section(
                [$"From {editions[0]} to {editions[^1]}", "Designs"],
                [Counted(("newly fail", tally.NewlyFail)), Counted(("no longer fail", tally.NoLongerFail))]
            );
            Section(
                ["Changes by clause", "Edition", "Check", "From", "To", "Designs"],
                tally.Changes.Select(entry =>
                    new[]
                    {
                        entry.Group.Clause,
                        entry.Group.Edition,
                        entry.Group.Check,
                        Entry.Of(entry.Group.Before),
                        Entry.Of(entry.Group.After),
                        (double)entry.Count,
                    }
                )
            );
        }

        if (study is Audit audit)
        {
            Section(
                ["Audit", "Count"],
                [
                    Counted(("designs with an unsafe departure", tally.UnsafeDesigns)),
                    Counted(("figures that differ, on the unsafe side", tally.Count(ClaimStatus.Differs, Side.Unsafe))),
                    Counted(("figures that differ, in all", tally.Count(ClaimStatus.Differs))),
                    Counted(("figures carried from an earlier slip", tally.Count(ClaimStatus.Carried))),
                    Counted(("figures not checked", tally.Count(ClaimStatus.NotChecked))),
                    Counted(
                        (
                            $"figures that agree, to {Numbers.Show(audit.Tolerance * 100)} % or their rounding",
                            tally.Count(ClaimStatus.Agrees)
                        )
                    ),
                ]
            );
            Section(
                ["The first unsafe departures", "Figures"],
                tally.Unsafe.Select(entry => new Entry[] { entry.Id, entry.Figures })
            );
        }
    }

    private void AddCaveats()
    {
        Lines("Columns not used", own.Names.Distinct());
        Lines(
            "Not checked",
            rulesets
                .Select(ruleset => $"{ruleset.Member.Name}: {string.Join(", ", ruleset.Member.NotChecked)}")
                .Distinct()
        );
        Section(
            ["Defaults assumed", "Taken as", "Designs"],
            assumed.Select(entry => new Entry[] { entry.Key.Input, entry.Key.Value, (double)entry.Value })
        );
        Section(
            ["Unconfirmed rules", "Designs"],
            unconfirmed.Select(entry =>
                new Entry[] { new(Phrases.Cite(entry.Key), Look: Look.Wrapped), (double)entry.Value }
            )
        );
        Lines("Your packs", rulesets.SelectMany(ruleset => ruleset.UsersFiles).Distinct());
        Lines(
            "Rules",
            rulesets
                .Select(ruleset => $"{ruleset.Member.Name}: {string.Join(", ", ruleset.EditionIds)} ({ruleset.Digest})")
                .Order(StringComparer.Ordinal)
        );
    }

    private void Lines(string heading, IEnumerable<string> lines) =>
        Section([heading], lines.Select(line => new Entry[] { line }));

    private void Section(IEnumerable<string> headings, IEnumerable<Entry[]> body)
    {
        if (body.ToList() is { Count: > 0 } all)
        {
            rows.AddRange([
                [],
                [.. headings.Select(heading => new Entry(heading, Look: Look.Heading))],
                .. all,
            ]);
        }
    }
}
