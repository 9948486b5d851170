using CodeCheck.Formats.Reports.Text;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>The tables that a workbook has beside its designs.</summary>
internal static class DetailLayouts
{
    public static Layout Findings { get; } =
        new Listing(
            "Findings",
            [
                "id",
                "check",
                "status",
                "utilisation",
                "demand",
                "capacity",
                "unit",
                "standard",
                "clause",
                "confidence",
                "message",
                "source",
            ],
            outcome =>
                from result in outcome.Results.Distinct()
                from finding in result.Findings
                select (List<Entry>)
                    [
                        result.Id,
                        finding.Check,
                        Entry.Of(finding.Status),
                        Entry.Utilisation(finding),
                        Entry.Figure(finding.Demand),
                        Entry.Figure(finding.Capacity),
                        finding.Unit,
                        finding.Standard,
                        finding.Clause,
                        finding.Confidence,
                        finding.Message,
                        Provenance.Source(result),
                    ]
        );

    public static Layout Changes { get; } =
        new Listing(
            "Changes",
            [
                "id",
                "check",
                "from_edition",
                "to_edition",
                "from",
                "to",
                "from_utilisation",
                "to_utilisation",
                "clauses",
                "cause",
                "source",
            ],
            outcome =>
                outcome.Changes.Select(change =>
                    (List<Entry>)
                        [
                            change.To.Id,
                            change.Check,
                            change.FromEdition,
                            change.ToEdition,
                            Entry.Of(change.Before),
                            Entry.Of(change.After),
                            Entry.Utilisation(change.From.FindingOf(change.Check)),
                            Entry.Utilisation(change.To.FindingOf(change.Check)),
                            Entry.List(change.Clauses),
                            string.Join("; ", change.Causes),
                            Provenance.Source(change.To),
                        ]
                )
        );

    public static Layout Claims { get; } =
        new Listing(
            "Claims",
            [
                "id",
                "name",
                "claimed",
                "value",
                "unit",
                "status",
                "side",
                "follows",
                "matches",
                "message",
                "clause",
                "working",
                "source",
            ],
            outcome => outcome.Claims.OrderBy(claim => claim.Urgency).Select(claim => Row(outcome.Result, claim))
        );

    /// <summary>Each design's verdicts side by side.</summary>
    public static Layout Verdicts(Comparison comparison) =>
        new Listing(
            "Verdicts",
            ["id", "member", .. comparison.Editions, "verdict_changes", "changed_checks", "source"],
            outcome =>
                [
                    [
                        outcome.Result.Id,
                        outcome.Result.Member,
                        .. outcome.Results.Select(result => Entry.Of(result.Verdict)),
                        outcome.Results.Any(result => result.Verdict != outcome.Result.Verdict) ? "yes" : "no",
                        Entry.List(outcome.Changes.Select(change => change.Check).Distinct()),
                        Provenance.Source(outcome.Result),
                    ],
                ]
        );

    private static List<Entry> Row(CheckResult result, Claim claim)
    {
        var unit = claim.Slot.Unit;
        var step = claim.Ours is null ? null : result.Run?.DefinitionOf(claim.Slot.Index);
        var look = claim.Status switch
        {
            ClaimStatus.Agrees => Look.Good,
            ClaimStatus.NotChecked => Look.Faint,
            _ => claim.IsUnsafeSlip ? Look.Bad : Look.Doubtful,
        };
        var working =
            step is null || claim.Status != ClaimStatus.Differs ? [] : WorkingText.WithinClause(result.Run!, step);
        return
        [
            result.Id,
            claim.Name,
            unit.FromBase(claim.Figure),
            Entry.Figure(claim.Ours is { } ours ? unit.FromBase(ours) : null),
            unit.Name,
            new Entry(claim.StatusWord, Look: look),
            claim.SideWord,
            Entry.List(claim.Follows),
            Entry.List(claim.Matches),
            claim.Message,
            step?.Clause.Citation,
            string.Join("; ", working.Select(line => line.Trim())).Replace("; =", " ="),
            Provenance.Source(result),
        ];
    }

    private sealed class Listing(string name, string[] headings, Func<Outcome, IEnumerable<List<Entry>>> rows)
        : Layout(name)
    {
        public override IReadOnlyList<string> Headings => headings;

        public override void Write(Outcome outcome, ITable table)
        {
            foreach (var row in rows(outcome))
            {
                table.Add(row);
            }
        }
    }
}
