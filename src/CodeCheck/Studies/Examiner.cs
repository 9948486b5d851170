using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Marks one design's claims from the top down, as an examiner would: a slip costs once, and what follows from it is carried.</summary>
internal sealed class Examiner(
    CheckResult ours,
    IEnumerable<(Pack Pack, Ruleset Ruleset)> otherEditions,
    double tolerance
)
{
    // A figure printed to one digit is within half a digit of almost anything, so rounding excuses only this much.
    private const double MostRounding = 0.03;
    private const int MostPowersOfTen = 9;

    private readonly Lazy<List<(Pack Pack, CheckResult Result)>> others = new(() =>
        [.. otherEditions.Select(other => (other.Pack, Checker.Check(ours.Design, other.Ruleset)))]
    );
    private readonly List<Claim> marked = [];

    private IEnumerable<Claim> Upstream => marked.Where(claim => claim.Status != ClaimStatus.NotChecked);

    public List<Claim> Mark(IEnumerable<Claim> claims)
    {
        foreach (var claim in claims.OrderBy(ReadingOrder))
        {
            marked.Add(Mark(claim));
        }

        return marked;
    }

    private static double? ValueOf(CheckResult result, Slot slot) =>
        result.Run is { } run
        && (slot.IsValue ? run.Ruleset.Slots.Named(slot.Name) : slot) is { } own
        && run.Values[own.Index] is { Object: null } value
            ? value.Number
            : null;

    private bool IsOurs(Slot slot) => slot.Index < ours.Ruleset!.Slots.Count && ours.Ruleset.Slots[slot.Index] == slot;

    private (int, int) ReadingOrder(Claim claim) =>
        IsOurs(claim.Slot) && ours.Run!.DefinitionOf(claim.Slot.Index) is { } step
            ? (step.Clause.Index, Array.IndexOf(step.Clause.Steps, step))
            : (claim.Slot.IsValue ? int.MaxValue : -1, 0);

    private bool Agrees(Claim claim, double? value) =>
        value is { } figure
        && Math.Abs(claim.Figure - figure) is var gap
        && (
            Numbers.AtMost(gap, tolerance * Math.Abs(figure))
            || Numbers.Same(claim.Figure, figure)
            || (Numbers.AtMost(gap, claim.HalfDigit) && Numbers.AtMost(gap, MostRounding * Math.Abs(figure)))
        );

    private CheckResult RunWith(IEnumerable<Claim> claims) =>
        Checker.Check(
            ours.Design,
            ours.Ruleset!,
            claims.ToDictionary(claim => claim.Slot.Index, claim => Value.Of(claim.Figure))
        );

    private Claim Mark(Claim claim)
    {
        if (!IsOurs(claim.Slot) || ValueOf(ours, claim.Slot) is not { } value)
        {
            return claim with { Status = ClaimStatus.NotChecked, Obstacle = Obstacle(claim), Matches = Matches(claim) };
        }

        claim = claim with { Ours = value };
        if (Agrees(claim, value))
        {
            return claim;
        }

        var rounded = ValueOf(RunWith(Upstream.Where(earlier => earlier.Status == ClaimStatus.Agrees)), claim.Slot);
        if (Agrees(claim, rounded))
        {
            return claim with { FromSheet = rounded };
        }

        // The sheet may have carried its rounded figures forward, or kept more digits than it printed.
        claim = claim with { Side = SideOf(claim), Matches = Matches(claim) };
        List<Claim>[] readings =
        [
            [.. Upstream],
            [.. Upstream.Where(earlier => earlier.Status != ClaimStatus.Agrees)],
        ];
        foreach (var figures in readings)
        {
            var carried = ValueOf(RunWith(figures), claim.Slot);
            if (Agrees(claim, carried))
            {
                return claim with
                {
                    Status = ClaimStatus.Carried,
                    FromSheet = carried,
                    Follows = Slips(claim, figures, carried!.Value),
                };
            }
        }

        var fromSheet = ValueOf(RunWith(readings[0]), claim.Slot);
        return claim with
        {
            Status = ClaimStatus.Differs,
            FromSheet =
                fromSheet is { } figure && Math.Abs(figure - value) > tolerance * Math.Abs(value) ? figure : null,
            PowerOfTen = PowerOfTen(claim, value) ?? PowerOfTen(claim, fromSheet),
        };
    }

    /// <summary>The slips behind the wrong figures that sway a claim.</summary>
    private List<string> Slips(Claim claim, List<Claim> figures, double carried)
    {
        bool Sways(Claim wrong) =>
            ValueOf(
                RunWith(figures.Select(figure => figure == wrong ? wrong with { Figure = wrong.Ours!.Value } : figure)),
                claim.Slot
            )
                is not { } mended
            || !Numbers.Same(mended, carried);

        var read = Trace.Of(RunWith(figures).Run!, claim.Slot).Slots;
        var wrong = figures.FindAll(figure => figure.Status != ClaimStatus.Agrees && read.Contains(figure.Slot.Index));
        var swaying = wrong.FindAll(Sways);
        return
        [
            .. (swaying.Count > 0 ? swaying : wrong)
                .SelectMany(figure => figure.Status == ClaimStatus.Carried ? figure.Follows : [figure.Name])
                .Distinct(),
        ];
    }

    private Side SideOf(Claim claim)
    {
        // A check that stops applying, or stops failing, is as good as a lower utilisation.
        static double? Use(Finding finding) =>
            finding.Status switch
            {
                Status.NotApplicable => 0,
                Status.Error or Status.Incomplete => null,
                _ => finding.Utilisation ?? double.MaxValue,
            };

        var moves = ours
            .Findings.Zip(RunWith([claim]).Findings, (own, theirs) =>
                (Use(own), Use(theirs)) is ({ } a, { } b) && !Numbers.Same(a, b) ? Math.Sign(b - a) : 0
            )
            .ToList();
        return moves.Contains(-1) ? Side.Unsafe
            : moves.Contains(1) ? Side.Safe
            : Side.Neutral;
    }

    private List<string> Matches(Claim claim) =>
        [
            .. others
                .Value.Where(other => Agrees(claim, ValueOf(other.Result, claim.Slot)))
                .Select(other => other.Pack.Id),
        ];

    private int? PowerOfTen(Claim claim, double? value) =>
        claim.Figure / value is > 0 and var ratio
        && Math.Round(Math.Log10(ratio)) is not 0 and var power
        && Math.Abs(power) <= MostPowersOfTen
        && Agrees(claim, value * Math.Pow(10, power))
            ? (int)power
            : null;

    private string Obstacle(Claim claim) =>
        !IsOurs(claim.Slot)
            ? $"{ours.Editions[0]} does not have {claim.Name}: it belongs to another edition."
            : $"There is no {claim.Name} for this design under {ours.Editions[0]}: {ours.Run!.Fill(ours.Run.Values[claim.Slot.Index].Gap!.Describe())}.";
}
