using CodeCheck.Engine;
using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>
/// What can be said for the author of one slip: the other assumptions that give their figure, and the rules behind
/// ours that we are not sure of.
/// </summary>
internal sealed class SlipInquiry
{
    private readonly Claim slip;
    private readonly double tolerance;
    private readonly AssumptionSearch assumptions;

    // With all of the sheet's earlier figures; and with only its wrong ones, as it may have kept unprinted digits.
    private readonly List<SheetRun> sheets = [];
    private UnsureRuleSearch? unsureRules;

    private SlipInquiry(Claim slip, double tolerance)
    {
        this.slip = slip;
        this.tolerance = tolerance;
        assumptions = new AssumptionSearch(slip, [.. slip.Earlier.Where(Agrees)], tolerance);
    }

    /// <summary>Tells each slip among some marked claims what was found. Their runs are made in cohorts.</summary>
    public static void Hold(IEnumerable<Claim> claims, double tolerance)
    {
        var slips = claims.Where(claim => claim is { IsSlip: true, Slot.IsValue: true });
        var inquiries = slips.Select(slip => new SlipInquiry(slip, tolerance)).ToList();
        Probe.RunAll(inquiries.SelectMany(inquiry => inquiry.RunsOfTheSheet()));
        Probe.RunAll(inquiries.SelectMany(inquiry => inquiry.Trials()));
        foreach (var inquiry in inquiries)
        {
            inquiry.slip.Explanations = inquiry.assumptions.Found;
            inquiry.slip.RestsOn = inquiry.unsureRules!.Found;
        }
    }

    private static bool Agrees(Claim claim) => claim.Status == ClaimStatus.Agrees;

    private IEnumerable<Probe> RunsOfTheSheet()
    {
        yield return RunWith(slip.Earlier);
        if (slip.Earlier.Any(Agrees))
        {
            yield return RunWith(slip.Earlier.Where(earlier => !Agrees(earlier)));
        }
    }

    private Probe RunWith(IEnumerable<Claim> earlier)
    {
        var figures = earlier.ToDictionary(claim => claim.Slot.Index, claim => Value.Of(claim.Figure));
        var request = new CheckRequest(slip.Result.Design, slip.Result.Ruleset) { Imposed = figures };
        return new Probe(request, result => sheets.Add(new SheetRun(slip, request, result)));
    }

    // A rule behind an earlier figure has no part in this slip: the sheet agrees with it, or has a slip there too.
    private IEnumerable<Probe> Trials()
    {
        unsureRules = new UnsureRuleSearch(sheets[0], tolerance);
        return sheets.SelectMany(assumptions.Probes).Concat(unsureRules.Probes());
    }
}
