using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Marks one design's claims from the top down, as an examiner would: a slip costs once, and what follows from it is
/// carried.
/// </summary>
internal sealed class Examiner(
    CheckResult ours,
    IEnumerable<(Pack Pack, Ruleset Ruleset)> otherEditions,
    double tolerance
)
{
    private const int MostPowersOfTen = 9;

    // The claims that have been marked so far and that we have a figure for.
    private readonly List<Claim> upstream = [];

    private List<(Pack Pack, CheckResult Result)> UnderOtherEditions =>
        field ??= [.. otherEditions.Select(other => (other.Pack, Checker.Check(ours.Design, other.Ruleset)))];

    /// <returns>The same claims, in reading order.</returns>
    public List<Claim> Mark(IEnumerable<Claim> claims)
    {
        var ordered = claims.OrderBy(ReadingOrder).ToList();
        foreach (var claim in ordered)
        {
            claim.Result = ours;
            claim.Ours = IsOurs(claim.Slot) ? ValueOf(ours, claim.Slot) : null;
            if (claim.Ours is { } value)
            {
                MarkAgainst(claim, value);
                upstream.Add(claim);
            }
            else
            {
                claim.Status = ClaimStatus.NotChecked;
                claim.Obstacle = Obstacle(claim);
                claim.Matches = Matches(claim);
            }
        }

        SlipInquiry.Hold(ordered, tolerance);
        return ordered;
    }

    private static double? ValueOf(CheckResult result, Slot slot)
    {
        if (result.Run is not { } run)
        {
            return null;
        }

        var own = slot.IsValue ? run.Ruleset.Slots.Named(slot.Name) : slot;
        return own is not null && run.Values[own.Index] is { Object: null } value ? value.Number : null;
    }

    private static Dictionary<int, Value> FiguresOf(IEnumerable<Claim> claims) =>
        claims.ToDictionary(claim => claim.Slot.Index, claim => Value.Of(claim.Figure));

    // A check that stops applying, or stops failing, is as good as a lower utilisation.
    private static double? UtilisationOf(Finding finding) =>
        finding.Status switch
        {
            Status.NotApplicable => 0,
            Status.Error or Status.Incomplete => null,
            _ => finding.Utilisation ?? double.MaxValue,
        };

    private bool IsOurs(Slot slot) => slot.Index < ours.Ruleset!.Slots.Count && ours.Ruleset.Slots[slot.Index] == slot;

    // Inputs come first, and values that no clause gives come last.
    private (int Clause, int Step) ReadingOrder(Claim claim)
    {
        if (IsOurs(claim.Slot) && ours.Run!.DefinitionOf(claim.Slot.Index) is { } step)
        {
            return (step.Clause.Index, Array.IndexOf(step.Clause.Steps, step));
        }

        return (claim.Slot.IsValue ? int.MaxValue : -1, 0);
    }

    private bool Agrees(Claim claim, double? value) => claim.AgreesWith(value, tolerance);

    private CheckResult RunWith(Dictionary<int, Value> figures) => Checker.Check(ours.Design, ours.Ruleset!, figures);

    /// <summary>What a claim's formula gives when some earlier figures are taken from the sheet.</summary>
    private double? WorkFrom(IEnumerable<Claim> earlier, Claim claim) =>
        ValueOf(RunWith(FiguresOf(earlier)), claim.Slot);

    private void MarkAgainst(Claim claim, double value)
    {
        if (Agrees(claim, value))
        {
            return;
        }

        var rounded = WorkFrom(upstream.Where(earlier => earlier.Status == ClaimStatus.Agrees), claim);
        if (Agrees(claim, rounded))
        {
            claim.FromSheet = rounded;
            return;
        }

        claim.Side = SideOf(claim);
        claim.Matches = Matches(claim);

        // The sheet may have carried its rounded figures forward, or kept more digits than it printed.
        var wrong = upstream.FindAll(earlier => earlier.Status != ClaimStatus.Agrees);
        if (!TryMarkCarried(claim, upstream) && !TryMarkCarried(claim, wrong))
        {
            MarkSlip(claim, value);
        }
    }

    private bool TryMarkCarried(Claim claim, List<Claim> earlier)
    {
        var carried = WorkFrom(earlier, claim);
        if (!Agrees(claim, carried))
        {
            return false;
        }

        claim.Status = ClaimStatus.Carried;
        claim.FromSheet = carried;
        claim.Follows = SlipsBehind(claim, earlier, carried!.Value);
        return true;
    }

    private void MarkSlip(Claim claim, double value)
    {
        var fromSheet = WorkFrom(upstream, claim);
        var isNotOurs = fromSheet is { } figure && Math.Abs(figure - value) > tolerance * Math.Abs(value);
        claim.Status = ClaimStatus.Differs;
        claim.Earlier = [.. upstream];
        claim.FromSheet = isNotOurs ? fromSheet : null;
        claim.PowerOfTen = PowerOfTen(claim, value) ?? PowerOfTen(claim, fromSheet);
    }

    /// <summary>The slips behind the wrong figures that sway a claim.</summary>
    private List<string> SlipsBehind(Claim claim, List<Claim> earlier, double carried)
    {
        bool Sways(Claim wrong)
        {
            var figures = FiguresOf(earlier);
            figures[wrong.Slot.Index] = Value.Of(wrong.Ours!.Value);
            var mended = ValueOf(RunWith(figures), claim.Slot);
            return mended is null || !Numbers.Same(mended.Value, carried);
        }

        var read = Trace.Of(RunWith(FiguresOf(earlier)).Run!, claim.Slot).Slots;
        var wrong = earlier.FindAll(figure => figure.Status != ClaimStatus.Agrees && read.Contains(figure.Slot.Index));
        var swaying = wrong.FindAll(Sways);
        var blamed = swaying.Count > 0 ? swaying : wrong;
        var slips = blamed.SelectMany(figure => figure.Status == ClaimStatus.Carried ? figure.Follows : [figure.Name]);
        return [.. slips.Distinct()];
    }

    private ClaimSide SideOf(Claim claim)
    {
        var side = ClaimSide.Neutral;
        foreach (var (own, theirs) in ours.Findings.Zip(RunWith(FiguresOf([claim])).Findings))
        {
            if (UtilisationOf(own) is not { } right || UtilisationOf(theirs) is not { } shown)
            {
                continue;
            }

            if (Numbers.Same(right, shown))
            {
                continue;
            }

            if (shown < right)
            {
                return ClaimSide.Unsafe;
            }

            side = ClaimSide.Safe;
        }

        return side;
    }

    private List<string> Matches(Claim claim) =>
        UnderOtherEditions
            .FindAll(other => Agrees(claim, ValueOf(other.Result, claim.Slot)))
            .ConvertAll(other => other.Pack.Id);

    private int? PowerOfTen(Claim claim, double? value)
    {
        var ratio = claim.Figure / value;
        if (ratio is not > 0)
        {
            return null;
        }

        var power = Math.Round(Math.Log10(ratio.Value));
        var isLikely = power != 0 && Math.Abs(power) <= MostPowersOfTen;
        return isLikely && Agrees(claim, value * Math.Pow(10, power)) ? (int)power : null;
    }

    private string Obstacle(Claim claim)
    {
        var edition = ours.Editions[0];
        if (!IsOurs(claim.Slot))
        {
            return $"{edition} does not have {claim.Name}: it belongs to another edition.";
        }

        var gap = ours.Run!.Values[claim.Slot.Index].Gap!;
        return $"There is no {claim.Name} for this design under {edition}: {ours.Run.Fill(gap.Describe())}.";
    }
}
