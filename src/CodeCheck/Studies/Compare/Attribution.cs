using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Finds why a check changed. It walks down from the check through the values that changed and that sway it. A step is
/// a cause where the later edition's formula, given the earlier edition's values, does not give the earlier result:
/// there the rule changed, and not just its operands.
/// </summary>
internal sealed class Attribution
{
    private const double NoEffect = 1e-9;

    private readonly Run before;
    private readonly Run after;

    // The later run's slots holding the earlier run's values, wherever it has them.
    private readonly Value[] earlier;

    // The slots that only the later edition works out.
    private readonly HashSet<int> novel = [];
    private readonly HashSet<int> visited = [];

    // Each cause, with the slot whose earlier value would undo it.
    private readonly List<(Cause Cause, int? Slot)> found = [];

    private Attribution(Run before, Run after)
    {
        this.before = before;
        this.after = after;
        earlier = [.. after.Values];
        foreach (var slot in after.Ruleset.Slots.Values)
        {
            if (EarlierTwinOf(slot) is { } twin)
            {
                earlier[slot.Index] = before.Values[twin.Index];
            }
            else
            {
                novel.Add(slot.Index);
            }
        }
    }

    /// <returns>The chief cause first; never empty.</returns>
    public static List<Cause> Of(string check, CheckResult from, CheckResult to)
    {
        var was = from.FindingOf(check);
        var now = to.FindingOf(check);
        if (now is null)
        {
            return [new Cause(was!.Source, "check", "made", "withdrawn", [])];
        }

        if (was is null)
        {
            return [new Cause(now.Source, "check", null, "made", [])];
        }

        // Two load cases differ in more than the rules, so the worse finding's case is run under both editions.
        if (was.Result.Design.Case != now.Result.Design.Case)
        {
            var design = (CaseFolding.IsWorse(was, now) ? was : now).Result.Design;
            var inOneCase = CohortChecker.Check(new(design, from.Ruleset), new(design, to.Ruleset));
            var areBothRun = Array.TrueForAll(inOneCase, result => result.Run is not null);
            return areBothRun ? Of(check, inOneCase[0], inOneCase[1]) : [Causes.InCheck(was, now)];
        }

        var attribution = new Attribution(was.Result.Run!, now.Result.Run!);
        attribution.VisitCheck(was, now);
        var causes = attribution.Ranked(was, now);
        return causes.Count > 0 ? causes : [Causes.InCheck(was, now)];
    }

    private static bool HaveSameNumbers(Judgement one, Judgement other) =>
        one.Status == other.Status
        && Numbers.Same(one.Demand ?? 0, other.Demand ?? 0)
        && Numbers.Same(one.Capacity ?? 0, other.Capacity ?? 0);

    private static bool HaveSameGap(Judgement one, Judgement other) => one.Gap?.Kind == other.Gap?.Kind;

    private static Value[] With(Value[] values, int slot, Value value)
    {
        Value[] copy = [.. values];
        copy[slot] = value;
        return copy;
    }

    private static (Value Result, int[] Reads) Evaluate(LinkedStep step, Value[] values)
    {
        var frame = new Frame(values);
        var value = step.Formula.Evaluate(frame);
        return (value, [.. frame.Reads]);
    }

    private (Judgement Result, int[] Reads) Judge(LinkedClause check, Value[] values)
    {
        var run = new Run(after.Ruleset, values);
        var judgement = run.Applies(check)
            ? Judgement.Of(check, run).OnItsNumbers
            : new Judgement(Gap.Of(GapKind.NotApplicable, ""));
        return (judgement, [.. run.AllReads()]);
    }

    private Slot? EarlierTwinOf(Slot slot)
    {
        if (before.Ruleset.Slots.Named(slot.Name) is not { IsValue: true } twin)
        {
            return null;
        }

        var isAlike = twin.Type.Merge(slot.Type) is not null;
        return isAlike && before.DefinitionOf(twin.Index) is not null ? twin : null;
    }

    private bool HasChanged(int slot) => !earlier[slot].SameAs(after.Values[slot]);

    private void VisitCheck(Finding was, Finding now)
    {
        // The numbers have no bearing on a check that one edition does not judge by them.
        var earlierJudgement = was.Judgement.OnItsNumbers;
        var bothHaveNumbers = now.Judgement.OnItsNumbers.Gap is null && earlierJudgement.Gap is null;
        Func<Judgement, Judgement, bool> same = bothHaveNumbers ? HaveSameNumbers : HaveSameGap;
        var isCause = !same(Judge(now.Source, earlier).Result, earlierJudgement);
        if (isCause)
        {
            found.Add((Causes.InCheck(was, now), null));
        }

        VisitOperands(values => Judge(now.Source, values), same, isCause ? new ChangedRule(now.Source, null) : null);
    }

    /// <param name="reader">The formula that reads this value, if it is a cause.</param>
    private void Visit(int index, ChangedRule? reader)
    {
        if (!visited.Add(index) || after.DefinitionOf(index) is not { } step)
        {
            return;
        }

        var kind = step.Slot.Type.Kind;
        var isNovel = novel.Contains(index);
        var isCause = !isNovel && !Evaluate(step, earlier).Result.SameAs(earlier[index]);
        if (isCause)
        {
            found.Add((Causes.InStep(step, earlier[index], before, after), index));
        }
        else if (isNovel && kind == Kind.Number && reader is not null && reader.Clause != step.Clause)
        {
            // A new value cannot be undone, so it shares the effect of the changed formula that brings it in.
            found.Add((Causes.InStep(step, null, before, after), reader.Slot));
        }

        // A yes or no that the new rule alone turns round owes nothing to its operands.
        if (!isCause || kind != Kind.YesNo)
        {
            var changedRule = isCause ? new ChangedRule(step.Clause, index) : null;
            VisitOperands(values => Evaluate(step, values), (one, other) => one.SameAs(other), changedRule);
        }

        if (isCause && step.Clause.When is { } when)
        {
            VisitCondition(when);
        }
    }

    private void VisitCondition(LinkedFormula condition)
    {
        foreach (var slot in after.ReadBy(condition))
        {
            if (HasChanged(slot))
            {
                Visit(slot, null);
            }
        }
    }

    private void VisitOperands<T>(
        Func<Value[], (T Result, int[] Reads)> evaluate,
        Func<T, T, bool> same,
        ChangedRule? reader
    )
    {
        var old = evaluate(earlier);
        var now = evaluate(after.Values);

        // An operand sways a formula if swapping it alone changes the result, starting from either edition's values.
        bool Sways(int slot) =>
            !same(evaluate(With(after.Values, slot, earlier[slot])).Result, now.Result)
            || !same(evaluate(With(earlier, slot, after.Values[slot])).Result, old.Result);

        foreach (var slot in now.Reads.Union(old.Reads))
        {
            var matters = novel.Contains(slot) ? now.Reads.Contains(slot) : HasChanged(slot) && Sways(slot);
            if (matters)
            {
                Visit(slot, reader);
            }
        }
    }

    // Each cause is undone in turn. One that pulls the other way is a difference, but no cause of this change.
    private List<Cause> Ranked(Finding was, Finding now)
    {
        var weighed = found.Select(entry => (entry.Cause, Effect: EffectOfUndoing(entry.Slot, was, now)));
        var ranked = weighed.Where(entry => entry.Effect > -NoEffect).OrderByDescending(entry => entry.Effect);
        return [.. ranked.Select(entry => entry.Cause)];
    }

    /// <summary>How far the utilisation goes back toward the earlier one.</summary>
    private double EffectOfUndoing(int? slot, Finding was, Finding now)
    {
        if (slot is not { } index || found.Count == 1)
        {
            return 0;
        }

        if (was.Utilisation is not { } then || now.Utilisation is not { } later)
        {
            return 0;
        }

        var imposed = new Dictionary<int, Value> { [index] = earlier[index] };
        var undone = Checker.Check(now.Result.Design, after.Ruleset, imposed).FindingOf(now.Check)!;
        return undone.Utilisation is { } utilisation
            ? (utilisation - later) * Math.Sign(then - later)
            : double.MaxValue;
    }

    /// <param name="Slot">The value that it gives; null for a check.</param>
    private sealed record ChangedRule(LinkedClause Clause, int? Slot);
}
