using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>A row for each design; in a comparison, for each design and edition.</summary>
/// <param name="withCaveats">Add the defaults, notes and unconfirmed rules behind each verdict, which are slow to trace.</param>
internal sealed class DesignsLayout(Study study, OwnColumns own, bool withCaveats) : Layout("Designs")
{
    private readonly Provenance provenance = new();
    private readonly List<Entry> row = [];

    public override IReadOnlyList<string> Headings =>
        own.After([
            "id",
            "member",
            "verdict",
            "governing",
            "utilisation",
            "clause",
            .. study switch
            {
                Comparison => ["edition", "previous_verdict", "changes", "changed_clauses"],
                Audit => ["claims", "agree", "unsafe", "differs", "carried", "not_checked", "departures"],
                _ => Array.Empty<string>(),
            },
            "failing",
            "incomplete",
            "waived",
            .. withCaveats ? ["assumed", "unconfirmed", "rule_notes"] : Array.Empty<string>(),
            "title",
            .. Provenance.Headings,
        ]);

    /// <summary>The edition of the member's chief standard, and any other that differs within the comparison.</summary>
    public static Entry EditionOf(CheckResult result, Outcome outcome) =>
        Entry.List(
            result.Editions.Where(
                (edition, i) =>
                    i == 0
                    || outcome.Results.Any(other => other.Editions.Count > 0 && !other.Editions.Contains(edition))
            )
        );

    public override void Write(Outcome outcome, ITable table)
    {
        for (var i = 0; i < outcome.Results.Count; i++)
        {
            var (result, previous) = (outcome.Results[i], i > 0 ? outcome.Results[i - 1] : null);
            if (result == previous)
            {
                continue;
            }

            var governing = result.Governing;
            row.Clear();
            row.AddRange(
                result.Id,
                result.Member,
                Entry.Of(result.Verdict),
                governing?.Check,
                Entry.Utilisation(governing),
                governing is null ? "" : Phrases.Cite(result, governing.Source)
            );
            if (study is Comparison)
            {
                AddChanges(outcome, result, previous);
            }
            else if (study is Audit)
            {
                AddClaims(outcome.Claims);
            }

            row.AddRange(
                ChecksThat(result, Status.Fail),
                ChecksThat(result, Status.Incomplete),
                ChecksThat(result, Status.Waived)
            );
            if (withCaveats)
            {
                row.AddRange(
                    Entry.List(result.Assumptions.Select(assumption => assumption.ToString())),
                    Entry.List(
                        result
                            .Unconfirmed.Select(rule => $"{rule.Edition.Pack.Id} {rule.Provision.Citation}")
                            .Distinct()
                    ),
                    string.Join(" ", result.Notes.Select(note => note.Text).Distinct())
                );
            }

            row.Add(result.Design.Title);
            provenance.AppendTo(row, result);
            own.AppendTo(row, result.Design);
            table.Add(row);
        }
    }

    private static string ChecksThat(CheckResult result, Status status)
    {
        var checks = "";
        for (var i = 0; i < result.Findings.Count; i++)
        {
            if (result.Findings[i] is var finding && finding.Status == status)
            {
                var named =
                    status == Status.Waived
                        ? $"{finding.Check} (up to {Formulas.Numbers.Show(finding.Waiver!.UpTo)}: {finding.Waiver.Reason})"
                        : finding.Check;
                checks = checks.Length == 0 ? named : $"{checks}, {named}";
            }
        }

        return checks;
    }

    private static string Departure(Claim claim) =>
        $"{claim.Name} {claim.StatusWord}{(claim.Status == ClaimStatus.NotChecked ? "" : $" ({claim.SideWord})")}: claimed {claim.Printed}{(claim.Ours is null ? "" : $", ours {claim.ShownOurs}")}. {claim.Message}".TrimEnd();

    // Excel opens CSV in the system's code page, which would garble the arrows.
    private void AddChanges(Outcome outcome, CheckResult result, CheckResult? previous)
    {
        var changes = outcome.Changes.Where(change => change.To == result).ToList();
        row.AddRange(
            EditionOf(result, outcome),
            previous is null ? "" : Entry.Of(previous.Verdict),
            string.Join(" | ", changes).Replace("→", "->"),
            Entry.List(changes.SelectMany(change => change.Clauses).Distinct())
        );
    }

    private void AddClaims(IReadOnlyList<Claim> claims)
    {
        Entry Named(ClaimStatus status) =>
            Entry.List(claims.Where(claim => claim.Status == status).Select(claim => claim.Name));

        var unsafeSlips = Entry.List(claims.Where(claim => claim.IsUnsafeSlip).Select(claim => claim.Name));
        row.AddRange(
            (double)claims.Count,
            (double)claims.Count(claim => claim.Status == ClaimStatus.Agrees),
            unsafeSlips with
            {
                Look = Look.Bad,
            },
            Named(ClaimStatus.Differs),
            Named(ClaimStatus.Carried),
            Named(ClaimStatus.NotChecked),
            string.Join(
                " | ",
                claims
                    .Where(claim => claim.Status != ClaimStatus.Agrees)
                    .OrderBy(claim => claim.Urgency)
                    .Select(Departure)
            )
        );
    }
}
