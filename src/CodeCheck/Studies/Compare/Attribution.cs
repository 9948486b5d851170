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
    private readonly RunPair pair;
    private readonly Run before;
    private readonly Run after;
    private readonly Value[] earlier;
    private readonly HashSet<int> visited = [];
    private readonly List<Suspect> found = [];

    private Attribution(RunPair pair)
    {
        this.pair = pair;
        before = pair.Before;
        after = pair.After;
        earlier = pair.Earlier;
    }

    /// <param name="was">From the pair's earlier run.</param>
    /// <param name="now">The same check's, from its later run.</param>
    public static List<Suspect> Of(Finding was, Finding now, RunPair pair)
    {
        var attribution = new Attribution(pair);
        attribution.VisitCheck(was, now);
        return attribution.found;
    }

    private static bool HaveSameNumbers(Judgement one, Judgement other) =>
        one.Status == other.Status
        && Numbers.Same(one.Demand ?? 0, other.Demand ?? 0)
        && Numbers.Same(one.Capacity ?? 0, other.Capacity ?? 0);

    private static bool HaveSameGap(Judgement one, Judgement other) => one.Gap?.Kind == other.Gap?.Kind;

    // In place, as a copy of every value for each operand would be most of the work of a batch.
    private static T WithSwapped<T>(Value[] values, int slot, Value value, Func<Value[], T> evaluate)
    {
        var kept = values[slot];
        values[slot] = value;
        var result = evaluate(values);
        values[slot] = kept;
        return result;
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
            found.Add(new Suspect(Causes.InCheck(was, now), null));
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
        var isNovel = pair.IsNovel(index);
        var isCause = !isNovel && !Evaluate(step, earlier).Result.SameAs(earlier[index]);
        if (isCause)
        {
            AddUnlessInherited(step);
        }
        else if (isNovel && kind == Kind.Number && reader is not null && reader.Clause != step.Clause)
        {
            // A new value cannot be undone, so it shares the effect of the changed formula that brings it in.
            found.Add(new Suspect(Causes.InStep(step, null, before, after), reader.Slot));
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

    // A clause that both editions share can still read a new value, as when only one repeats a factor for each axis.
    private void AddUnlessInherited(LinkedStep step)
    {
        var cause = Causes.InStep(step, earlier[step.Slot.Index], before, after);
        var earlierStep = before.DefinitionOf(before.Ruleset.Slots.Named(step.Slot.Name)!.Index)!;
        if (cause.Tables.Count > 0 || earlierStep.Clause.Source.File != step.Clause.Source.File)
        {
            found.Add(new Suspect(cause, step.Slot.Index));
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
            !same(WithSwapped(pair.Later, slot, earlier[slot], evaluate).Result, now.Result)
            || !same(WithSwapped(earlier, slot, after.Values[slot], evaluate).Result, old.Result);

        foreach (var slot in now.Reads.Union(old.Reads))
        {
            var matters = pair.IsNovel(slot) ? now.Reads.Contains(slot) : HasChanged(slot) && Sways(slot);
            if (matters)
            {
                Visit(slot, reader);
            }
        }
    }

    /// <param name="Slot">The value that it gives; null for a check.</param>
    private sealed record ChangedRule(LinkedClause Clause, int? Slot);
}

/// <summary>A rule that differs and bears on a check, though it may pull against the change.</summary>
/// <param name="Slot">The value whose earlier figure would undo it; null for the check's own clause.</param>
internal sealed record Suspect(Cause Cause, int? Slot);
