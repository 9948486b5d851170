using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Puts a difference between two editions into words and figures.</summary>
internal static class Causes
{
    /// <summary>The check's own clause differs: in its limit, its demand, or whether it judges at all.</summary>
    public static Cause InCheck(Finding was, Finding now)
    {
        var limitDiffers = Differ(was.Capacity, now.Capacity);
        var first = limitDiffers ? was.Capacity : was.Demand;
        var second = limitDiffers ? now.Capacity : now.Demand;
        if (!Differ(first, second) || was.Unit != now.Unit)
        {
            return new Cause(now.Source, "check", was.Status.Word(), now.Status.Word(), []);
        }

        var shown = Numbers.ShowAlike(first!.Value, second!.Value);
        var name = limitDiffers ? "limit" : "demand";
        return new Cause(now.Source, name, shown.First, now.Judgement.Limit!.Unit.Label(shown.Second), []);
    }

    /// <param name="step">Of the later run.</param>
    /// <param name="earlier">Null for a value that only the later edition has.</param>
    public static Cause InStep(LinkedStep step, Value? earlier, Run before, Run after)
    {
        var slot = step.Slot;
        var now = after.Values[slot.Index];
        var tables = ChangedTables(step, before, after);
        if (slot.Type.Kind == Kind.Number && earlier is { IsGap: false } old && !now.IsGap)
        {
            var shown = Numbers.ShowAlike(slot.Unit.FromBase(old.Number), slot.Unit.FromBase(now.Number));
            return new Cause(step.Clause, slot.Name, shown.First, slot.Unit.Label(shown.Second), tables);
        }

        string Show(Value value) => value.IsGap ? "none" : slot.Show(value);
        return new Cause(step.Clause, slot.Name, earlier is null ? null : Show(earlier.Value), Show(now), tables);
    }

    private static bool Differ(double? one, double? other) =>
        one is not null && other is not null && !Numbers.Same(one.Value, other.Value);

    private static List<string> ChangedTables(LinkedStep step, Run before, Run after)
    {
        var citations = new List<string>();
        foreach (var read in after.ReadBy(step.Formula).ToArray().Distinct())
        {
            if (after.Ruleset.Slots[read].Table?.Provision is not { } table)
            {
                continue;
            }

            var earlier = before.Ruleset.Slots.OfferedTables.GetValueOrDefault(table.Key).Provision;
            if (earlier?.File != table.File)
            {
                citations.Add(table.Citation);
            }
        }

        return citations;
    }
}
