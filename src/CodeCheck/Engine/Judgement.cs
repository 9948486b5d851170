using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What a check's formulas came to: a demand and a capacity in base units, or the gap that stood in their way.</summary>
internal sealed record Judgement(Gap? Gap, Limit? Limit = null, double? Demand = null, double? Capacity = null)
{
    /// <summary>A part of the check that could not be judged, beside the part that fails.</summary>
    public Gap? Pending { get; init; }

    /// <summary>Never by the ratio: a capacity that is zero or negative does not pass, whatever the demand.</summary>
    public bool Passes =>
        this is { Gap: null, Demand: { } demand, Capacity: > 0 and var capacity }
        && (Limit!.IsStrict ? Numbers.Below(demand, capacity) : Numbers.AtMost(demand, capacity));

    public double? Utilisation =>
        Gap is null && Capacity > 0 && Demand / Capacity is { } ratio && double.IsFinite(ratio) ? ratio : null;

    public Status Status =>
        Gap?.Kind switch
        {
            null => Passes ? Status.Pass : Status.Fail,
            GapKind.NotApplicable => Status.NotApplicable,
            GapKind.Incomplete => Status.Incomplete,
            GapKind.Fails => Status.Fail,
            _ => Status.Error,
        };

    public static Judgement Of(LinkedClause clause, Run run)
    {
        Gap? undecided = null;
        for (var i = 0; i < clause.Check!.Unless.Count; i++)
        {
            var unless = clause.Check.Unless[i];
            var holds = run.Evaluate(unless.When, clause);
            if (holds.IsYes && undecided is not { IsError: true })
            {
                return new Judgement(Gap.Of(GapKind.NotApplicable, unless.Text));
            }

            undecided = holds.IsGap ? Gap.Worse(undecided, holds.Gap) : undecided;
        }

        // A check that passes does so whether or not it applies, so only another outcome waits on the answer.
        var judgement = Of(clause.Check.Criterion, clause, run);
        return
            undecided is null
            || judgement.Status == Status.NotApplicable
            || (judgement.Passes && undecided.Kind == GapKind.Incomplete)
            ? judgement
            : new Judgement(Gap.Worse(undecided, judgement.Gap is { Kind: GapKind.Fails } ? null : judgement.Gap));
    }

    private static Judgement Of(Criterion criterion, LinkedClause clause, Run run)
    {
        if (criterion is Joined joined)
        {
            return Combine(Of(joined.First, clause, run), Of(joined.Second, clause, run), joined.EitherWillDo);
        }

        var limit = (Limit)criterion;
        var (demand, capacity) = (run.Evaluate(limit.Demand, clause), run.Evaluate(limit.Capacity, clause));
        var gap = demand.IsGap || capacity.IsGap ? Gap.Worse(demand.Gap, capacity.Gap) : null;
        return new Judgement(gap, limit, demand.IsGap ? null : demand.Number, capacity.IsGap ? null : capacity.Number);
    }

    private static Judgement Combine(Judgement a, Judgement b, bool eitherWillDo)
    {
        static int Severity(Judgement part, bool either) =>
            part.Status switch
            {
                Status.Error => 5,
                Status.Pass => either ? 4 : 1,
                Status.Incomplete => either ? 3 : 2,
                Status.Fail => either ? 2 : 3,
                _ => 0,
            };

        var order = Severity(a, eitherWillDo).CompareTo(Severity(b, eitherWillDo));
        if (order == 0 && a.Status == Status.Incomplete)
        {
            return a with { Gap = Gap.Worse(a.Gap, b.Gap) };
        }

        if (order == 0)
        {
            order =
                (a.Utilisation ?? double.MaxValue).CompareTo(b.Utilisation ?? double.MaxValue)
                * (eitherWillDo ? -1 : 1);
        }

        var (decisive, other) = order >= 0 ? (a, b) : (b, a);
        return !eitherWillDo && (other.Status == Status.Incomplete ? other.Gap : other.Pending) is { } pending
            ? decisive with
            {
                Pending = pending,
            }
            : decisive;
    }
}
