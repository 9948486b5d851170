using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Finds why a check changed. It walks down from the check through the values that changed and that sway it. A step is a cause where
/// the later edition's formula, given the earlier edition's values, does not give the earlier result: there the rule changed, and not just its operands.
/// </summary>
internal sealed class Attribution
{
    private readonly Run before;
    private readonly Run after;

    // The later run's slots holding the earlier run's values, wherever it has them.
    private readonly Value[] earlier;
    private readonly HashSet<int> novel = [];
    private readonly HashSet<int> visited = [];
    private readonly List<(Cause Cause, int? Slot)> found = [];

    private Attribution(Run before, Run after)
    {
        (this.before, this.after, earlier) = (before, after, [.. after.Values]);
        foreach (var slot in after.Ruleset.Slots.Values)
        {
            if (
                before.Ruleset.Slots.Named(slot.Name) is { IsValue: true } twin
                && twin.Type.Merge(slot.Type) is not null
                && before.DefinitionOf(twin.Index) is not null
            )
            {
                earlier[slot.Index] = before.Values[twin.Index];
            }
            else
            {
                novel.Add(slot.Index);
            }
        }
    }

    public static List<Cause> Of(string check, CheckResult from, CheckResult to)
    {
        var (was, now) = (from.FindingOf(check), to.FindingOf(check));
        if (was is null || now is null)
        {
            return
            [
                new Cause(
                    (now ?? was)!.Source,
                    "check",
                    now is null ? "made" : null,
                    now is null ? "withdrawn" : "made",
                    []
                ),
            ];
        }

        var attribution = new Attribution(from.Run!, to.Run!);
        attribution.VisitCheck(was, now);
        var causes = attribution.Ranked(was, now, to);
        return causes.Count > 0 ? causes : [CheckCause(was, now)];
    }

    private static Cause CheckCause(Finding was, Finding now)
    {
        static bool Differ(double? a, double? b) => a is { } x && b is { } y && !Numbers.Same(x, y);

        var (name, first, second) = Differ(was.Capacity, now.Capacity)
            ? ("limit", was.Capacity, now.Capacity)
            : ("demand", was.Demand, now.Demand);
        if (!Differ(first, second) || was.Unit != now.Unit)
        {
            return new Cause(now.Source, "check", was.Status.Word(), now.Status.Word(), []);
        }

        var shown = Numbers.ShowAlike(first!.Value, second!.Value);
        return new Cause(now.Source, name, shown.First, now.Judgement.Limit!.Unit.Label(shown.Second), []);
    }

    private static bool Same(Judgement a, Judgement b) =>
        a.Status == b.Status
        && Numbers.Same(a.Demand ?? 0, b.Demand ?? 0)
        && Numbers.Same(a.Capacity ?? 0, b.Capacity ?? 0);

    private static Value[] With(Value[] values, int slot, Value value)
    {
        Value[] copy = [.. values];
        copy[slot] = value;
        return copy;
    }

    private void VisitCheck(Finding was, Finding now)
    {
        (Judgement, int[]) Judge(Value[] values)
        {
            var run = new Run(after.Ruleset, values);
            var judgement = run.Applies(now.Source)
                ? Judgement.Of(now.Source, run)
                : new Judgement(Gap.Of(GapKind.NotApplicable, ""));
            return (judgement, [.. run.AllReads()]);
        }

        // The numbers have no bearing on a check that one edition does not judge by them.
        Func<Judgement, Judgement, bool> same = (now.Judgement.Gap ?? was.Judgement.Gap) is null
            ? Same
            : (a, b) => a.Gap?.Kind == b.Gap?.Kind;
        var isCause = !same(Judge(earlier).Item1, was.Judgement);
        if (isCause)
        {
            found.Add((CheckCause(was, now), null));
        }

        Descend(Judge, same, isCause ? (now.Source, null) : null);
    }

    /// <param name="changedReader">The cause that reads this value, with its slot unless it is the check.</param>
    private void Visit(int index, (LinkedClause Clause, int? Slot)? changedReader)
    {
        if (!visited.Add(index) || after.DefinitionOf(index) is not { } step)
        {
            return;
        }

        (Value, int[]) Evaluate(Value[] values)
        {
            var frame = new Frame(values) { Reads = [] };
            var value = step.Formula.Evaluate(frame);
            return (value, [.. frame.Reads]);
        }

        var (isNovel, reworked) = (novel.Contains(index), Evaluate(earlier).Item1);
        var isCause = !isNovel && !reworked.SameAs(earlier[index]);
        if (
            isCause
            || (
                isNovel
                && step.Slot.Type.Kind == Kind.Number
                && changedReader is { } reader
                && reader.Clause != step.Clause
            )
        )
        {
            // A new value cannot be undone, so it shares the effect of the changed formula that brings it in.
            found.Add((StepCause(step, isNovel), isNovel ? changedReader!.Value.Slot : index));
        }

        // A yes or no that the new rule alone turns round owes nothing to its operands.
        if (!isCause || step.Slot.Type.Kind != Kind.YesNo)
        {
            Descend(Evaluate, (a, b) => a.SameAs(b), isCause ? (step.Clause, index) : null);
        }

        foreach (var slot in isCause && step.Clause.When is { } when ? after.ReadBy(when) : [])
        {
            if (!earlier[slot].SameAs(after.Values[slot]))
            {
                Visit(slot, null);
            }
        }
    }

    // An operand sways a formula if swapping it alone changes the result, starting from either edition's values.
    private void Descend<T>(
        Func<Value[], (T Result, int[] Reads)> evaluate,
        Func<T, T, bool> same,
        (LinkedClause, int?)? changedReader
    )
    {
        var (old, now) = (evaluate(earlier), evaluate(after.Values));
        foreach (var slot in now.Reads.Union(old.Reads))
        {
            if (
                novel.Contains(slot)
                    ? now.Reads.Contains(slot)
                    : !earlier[slot].SameAs(after.Values[slot])
                        && !(
                            same(evaluate(With(after.Values, slot, earlier[slot])).Result, now.Result)
                            && same(evaluate(With(earlier, slot, after.Values[slot])).Result, old.Result)
                        )
            )
            {
                Visit(slot, changedReader);
            }
        }
    }

    private Cause StepCause(LinkedStep step, bool isNovel)
    {
        var (slot, old, now) = (step.Slot, earlier[step.Slot.Index], after.Values[step.Slot.Index]);
        List<string> tables =
        [
            .. after
                .ReadBy(step.Formula)
                .ToArray()
                .Distinct()
                .Select(read => after.Ruleset.Slots[read].Table?.Provision)
                .OfType<TableProvision>()
                .Where(table =>
                    before.Ruleset.Slots.OfferedTables.GetValueOrDefault(table.Key).Provision?.File != table.File
                )
                .Select(table => table.Citation),
        ];
        if (slot.Type.Kind != Kind.Number || old.IsGap || now.IsGap || isNovel)
        {
            string Show(Value value) => value.IsGap ? "none" : slot.Show(value);
            return new Cause(step.Clause, slot.Name, isNovel ? null : Show(old), Show(now), tables);
        }

        var shown = Numbers.ShowAlike(slot.Unit.FromBase(old.Number), slot.Unit.FromBase(now.Number));
        return new Cause(step.Clause, slot.Name, shown.First, slot.Unit.Label(shown.Second), tables);
    }

    // Each cause is undone in turn. One that pulls the other way is a difference, but no cause of this change.
    private List<Cause> Ranked(Finding was, Finding now, CheckResult to)
    {
        double Effect(int? slot)
        {
            if (
                slot is not { } index
                || found.Count == 1
                || was.Utilisation is not { } then
                || now.Utilisation is not { } later
            )
            {
                return 0;
            }

            var undone = Checker
                .Check(to.Design, after.Ruleset, new Dictionary<int, Value> { [index] = earlier[index] })
                .FindingOf(now.Check)!;
            return undone.Utilisation is { } utilisation
                ? (utilisation - later) * Math.Sign(then - later)
                : double.MaxValue;
        }

        return
        [
            .. found
                .Select(entry => (entry.Cause, Effect: Effect(entry.Slot)))
                .Where(entry => entry.Effect > -1e-9)
                .OrderByDescending(entry => entry.Effect)
                .Select(entry => entry.Cause),
        ];
    }
}
