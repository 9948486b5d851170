using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>An audit's tables for a spreadsheet.</summary>
internal static class AuditTables
{
    private static readonly string[] DesignHeadings =
    [
        "claims",
        "agree",
        "unsafe",
        "differs",
        "carried",
        "not_checked",
        "departures",
    ];

    private static readonly string[] ClaimHeadings =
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
        "explanations",
        "rests_on",
    ];

    public static DataTable Designs(bool withCaveats) =>
        DesignsTable.Create<AuditOutcome>(withCaveats, DesignHeadings, (outcome, _) => DesignCells(outcome));

    public static DataTable Claims() => DataTable.Of<AuditOutcome>("Claims", ClaimHeadings, ClaimRows);

    private static Entry Names(IEnumerable<Claim> claims) => Entry.List(claims.Select(claim => claim.Name));

    private static Entry[] DesignCells(AuditOutcome outcome)
    {
        var departures = outcome.Claims.Where(claim => claim.Status != ClaimStatus.Agrees);
        var unsafeSlips = Names(outcome.UnsafeSlips) with { Look = Look.Bad };
        return
        [
            outcome.Claims.Count,
            outcome.ClaimsThat(ClaimStatus.Agrees).Count(),
            unsafeSlips,
            Names(outcome.ClaimsThat(ClaimStatus.Differs)),
            Names(outcome.ClaimsThat(ClaimStatus.Carried)),
            Names(outcome.ClaimsThat(ClaimStatus.NotChecked)),
            string.Join(" | ", departures.OrderBy(claim => claim.Urgency).Select(Departure)),
        ];
    }

    private static string Departure(Claim claim)
    {
        var side = claim.Status == ClaimStatus.NotChecked ? "" : $" ({claim.SideWord})";
        var ours = claim.Ours is null ? "" : $", ours {claim.ShownOurs}";
        return $"{claim.Name} {claim.StatusWord}{side}: claimed {claim.Printed}{ours}. {claim.Message}".TrimEnd();
    }

    private static IEnumerable<List<Entry>> ClaimRows(AuditOutcome outcome) =>
        outcome.Claims.OrderBy(claim => claim.Urgency).Select(claim => ClaimRow(outcome.Result, claim));

    private static List<Entry> ClaimRow(CheckResult result, Claim claim)
    {
        var step = claim.Ours is null ? null : claim.Result.Run!.DefinitionOf(claim.Slot.Index);
        var working = step is not null && claim.IsSlip ? PlainWorking.WithinClause(claim.Result.Run!, step) : [];
        return
        [
            result.Id,
            claim.Name,
            claim.Claimed,
            Entry.Figure(claim.Value),
            claim.Unit,
            new Entry(claim.StatusWord, Look: LookOf(claim)),
            claim.SideWord,
            Entry.List(claim.Follows),
            Entry.List(claim.Matches),
            claim.Message,
            step?.Clause.Citation,
            string.Join("; ", working.Select(line => line.Trim())).Replace("; =", " ="),
            Provenance.Source(result),
            string.Join(" | ", claim.Explanations.Select(assumption => assumption.Text)),
            Entry.List(claim.RestsOn.Select(rule => $"{rule.Citation} ({rule.KindWord})")),
        ];
    }

    private static Look LookOf(Claim claim) =>
        claim.Status switch
        {
            ClaimStatus.Agrees => Look.Good,
            ClaimStatus.NotChecked => Look.Faint,
            _ => claim.IsUnsafeSlip ? Look.Bad : Look.Doubtful,
        };
}
