using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What a check's formulas came to: a demand and a capacity in base units, or the gap in their way.</summary>
internal sealed class Judgement
{
    // NaN for none, which no value can be. A batch makes millions of these, and a nullable is twice the size.
    private readonly double demand;
    private readonly double capacity;

    public Judgement(Gap? gap, Limit? limit = null, double? demand = null, double? capacity = null)
    {
        Gap = gap;
        Limit = limit;
        this.demand = demand ?? double.NaN;
        this.capacity = capacity ?? double.NaN;
        Status = gap?.Kind switch
        {
            null => IsWithinCapacity() ? Status.Pass : Status.Fail,
            GapKind.NotApplicable => Status.NotApplicable,
            GapKind.Incomplete => Status.Incomplete,
            GapKind.Fails => Status.Fail,
            _ => Status.Error,
        };
    }

    public Gap? Gap { get; }

    public Limit? Limit { get; }

    public double? Demand => double.IsNaN(demand) ? null : demand;

    public double? Capacity => double.IsNaN(capacity) ? null : capacity;

    public Status Status { get; }

    /// <summary>A part of the check that could not be judged, beside the part that fails.</summary>
    public Gap? Pending { get; private init; }

    /// <summary>For one that is incomplete because it fails on an estimate, that fail. Else itself.</summary>
    public Judgement OnItsNumbers
    {
        get => field ?? this;
        private init;
    }

    public bool Passes => Status == Status.Pass;

    public double? Utilisation
    {
        get
        {
            if (Gap is not null || Capacity is not > 0 || Demand is null)
            {
                return null;
            }

            var ratio = Demand.Value / Capacity.Value;
            return double.IsFinite(ratio) ? ratio : null;
        }
    }

    public static Judgement NotApplicable(string reason) => new(Gap.Of(GapKind.NotApplicable, reason));

    public static Judgement Of(LinkedClause clause, Run run)
    {
        var check = clause.Check!;
        Gap? undecided = null;
        foreach (var unless in check.Unless)
        {
            var holds = run.Evaluate(unless.When, clause);
            if (holds.IsYes && undecided is not { IsError: true })
            {
                return new Judgement(unless.AsExemption);
            }

            if (holds.IsGap)
            {
                undecided = Gap.Worse(undecided, holds.Gap);
            }
        }

        var judgement = Of(check.Criterion, clause, run);
        if (undecided is null || judgement.Status == Status.NotApplicable)
        {
            return judgement;
        }

        // A check that passes does so whether or not it applies, so only another outcome waits on the answer.
        if (judgement.Passes && undecided.Kind == GapKind.Incomplete)
        {
            return judgement;
        }

        var ownGap = judgement.Gap?.Kind == GapKind.Fails ? null : judgement.Gap;
        return new Judgement(Gap.Worse(undecided, ownGap));
    }

    private static Judgement Of(Criterion criterion, LinkedClause clause, Run run)
    {
        if (criterion is Joined joined)
        {
            var first = Of(joined.First, clause, run);
            var second = Of(joined.Second, clause, run);
            return Combine(first, second, joined.EitherWillDo);
        }

        var limit = (Limit)criterion;
        var demand = run.Evaluate(limit.Demand, clause);
        var capacity = run.Evaluate(limit.Capacity, clause);
        var gap = demand.IsGap || capacity.IsGap ? Gap.Worse(demand.Gap, capacity.Gap) : null;
        var judgement = new Judgement(
            gap,
            limit,
            demand.IsGap ? null : demand.Number,
            capacity.IsGap ? null : capacity.Number
        );
        return judgement.Status == Status.Fail && run.HasEstimate
            ? judgement.UnlessOnAnEstimate(clause, run)
            : judgement;
    }

    private static Judgement Combine(Judgement first, Judgement second, bool eitherWillDo)
    {
        var order = Precedence(first.Status, eitherWillDo).CompareTo(Precedence(second.Status, eitherWillDo));
        if (order == 0 && first.Status == Status.Incomplete)
        {
            return first.With(Gap.Worse(first.Gap, second.Gap), first.Pending);
        }

        if (order == 0)
        {
            var byUse = (first.Utilisation ?? double.MaxValue).CompareTo(second.Utilisation ?? double.MaxValue);
            order = eitherWillDo ? -byUse : byUse;
        }

        var decisive = order >= 0 ? first : second;
        var other = order >= 0 ? second : first;
        var pending = other.Status == Status.Incomplete ? other.Gap : other.Pending;
        return eitherWillDo || pending is null ? decisive : decisive.With(decisive.Gap, pending);
    }

    /// <summary>Of two joined parts, the one with the higher precedence decides the check.</summary>
    private static int Precedence(Status status, bool eitherWillDo) =>
        status switch
        {
            Status.Error => 5,
            Status.Pass => eitherWillDo ? 4 : 1,
            Status.Incomplete => eitherWillDo ? 3 : 2,
            Status.Fail => eitherWillDo ? 2 : 3,
            _ => 0,
        };

    // An estimate errs on the safe side, so a fail that rests on one shows only that the input is needed.
    private Judgement UnlessOnAnEstimate(LinkedClause clause, Run run)
    {
        var exemptions = clause.Check!.Unless.Select(unless => unless.When);
        var estimates = new EstimateFlow(run).Behind([Limit!.Demand, Limit.Capacity, .. exemptions]);
        if (estimates.Count == 0)
        {
            return this;
        }

        var at = Utilisation is { } utilisation ? $" at {Numbers.ShowUtilisation(utilisation, true)}" : "";
        var reason = $"it fails{at} on an estimate, which errs on the safe side";
        var gap = new Gap(GapKind.Incomplete, reason, [.. estimates.Select(each => each.Input).Distinct()]);
        return new Judgement(gap, Limit, Demand, Capacity) { OnItsNumbers = this };
    }

    private Judgement With(Gap? gap, Gap? pending) =>
        new(gap, Limit, Demand, Capacity) { Pending = pending, OnItsNumbers = OnItsNumbers };

    // Never by the ratio: a capacity that is zero or negative does not pass, whatever the demand.
    private bool IsWithinCapacity()
    {
        if (Demand is null || Capacity is not > 0)
        {
            return false;
        }

        return Limit!.IsStrict ? Numbers.Below(demand, capacity) : Numbers.AtMost(demand, capacity);
    }
}
