using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>An audit's sums. An unsafe slip fails the batch, even in a design that passes by our figures.</summary>
/// <param name="tolerance">As a fraction.</param>
internal sealed class AuditTally(double tolerance) : VerdictTally
{
    private readonly Counter<ClaimStatus> claims = new();
    private readonly List<(string Id, string Figures)> firstUnsafe = [];
    private int unsafeDesigns;
    private int unsafeSlips;

    public override string OneLine => $"{Headline}; {Phrases.Number(unsafeDesigns)} with an unsafe departure";

    protected override string Kind => "Summary of an audit";

    protected override bool HasOwnFailure => unsafeDesigns > 0;

    public override void Add(Outcome outcome)
    {
        base.Add(outcome);
        var audit = (AuditOutcome)outcome;
        claims.AddEach(audit.Claims.Select(claim => claim.Status));

        var names = audit.UnsafeSlips.Select(slip => slip.Name).ToList();
        if (names.Count == 0)
        {
            return;
        }

        unsafeDesigns++;
        unsafeSlips += names.Count;
        if (firstUnsafe.Count < WorstKept)
        {
            firstUnsafe.Add((audit.Result.Label, string.Join(", ", names)));
        }
    }

    protected override string Sentence(Detail detail)
    {
        var designs = Phrases.Count(unsafeDesigns, "design");
        var agree = Phrases.Number(claims[ClaimStatus.Agrees]);
        var differ = Phrases.Number(claims[ClaimStatus.Differs]);
        var carried = Phrases.Number(claims[ClaimStatus.Carried]);
        var notChecked = Phrases.Number(claims[ClaimStatus.NotChecked]);
        if (detail == Detail.Full)
        {
            return $"{designs} with an unsafe slip. "
                + $"Figures that agree: {agree}; slips: {differ}; carried: {carried}; not checked: {notChecked}.";
        }

        return $"{designs} with an unsafe departure. Of the figures, {agree} agree, {differ} differ "
            + $"({Phrases.Number(unsafeSlips)} unsafe), {carried} are carried, and {notChecked} were not checked.";
    }

    // In full, each design's row gives its slips.
    protected override IEnumerable<Block> OwnBlocks(Detail detail)
    {
        var rows = firstUnsafe.ConvertAll(design => new TableRow(design.Id, design.Figures));
        return detail == Detail.Full ? [] : [new TableBlock("Unsafe departures", ["Design", "Figures"], rows)];
    }

    protected override IEnumerable<SumsTable> LeadingTables()
    {
        var agreeing = $"figures that agree, to {AuditOutcome.ShowPercent(tolerance)} or their rounding";
        (string, int)[] counts =
        [
            ("designs with an unsafe departure", unsafeDesigns),
            ("figures that differ, on the unsafe side", unsafeSlips),
            ("figures that differ, in all", claims[ClaimStatus.Differs]),
            ("figures carried from an earlier slip", claims[ClaimStatus.Carried]),
            ("figures not checked", claims[ClaimStatus.NotChecked]),
            (agreeing, claims[ClaimStatus.Agrees]),
        ];
        var designs = firstUnsafe.Select(design => new Entry[] { design.Id, design.Figures });
        return
        [
            .. base.LeadingTables(),
            SumsTable.OfCounts("Audit", "Count", counts),
            new SumsTable(["The first unsafe departures", "Figures"], designs),
        ];
    }
}
