using System.Runtime.CompilerServices;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What each entry of a run's log stands for, laid out flat for the sweeps that every design needs.</summary>
internal sealed class FormulaMap
{
    private static readonly ConditionalWeakTable<Ruleset, FormulaMap> ByRuleset = [];

    private FormulaMap(Ruleset ruleset)
    {
        Owners = [.. Enumerable.Range(0, ruleset.Slots.Count).Select(slot => ruleset.Slots[slot].Owner)];
        Purposes = new Purpose[ruleset.Formulas.Count];
        foreach (var clause in ruleset.Clauses)
        {
            Add(clause);
        }
    }

    /// <summary>By slot: the input or value that reading it makes use of.</summary>
    public int[] Owners { get; }

    /// <summary>By formula.</summary>
    public Purpose[] Purposes { get; }

    public static FormulaMap For(Ruleset ruleset) => ByRuleset.GetValue(ruleset, static key => new FormulaMap(key));

    private void Add(LinkedClause clause)
    {
        var condition = clause.When?.Index;
        if (condition is not null)
        {
            Purposes[condition.Value] = new Purpose(FormulaRole.Decides, 0, null);
        }

        foreach (var formula in clause.Check?.Formulas ?? [])
        {
            Purposes[formula.Index] = new Purpose(FormulaRole.Decides, 0, condition);
        }

        foreach (var remark in clause.Remarks.Where(remark => remark.Source.Kind == RemarkKind.Doubt))
        {
            Purposes[remark.When.Index] = new Purpose(FormulaRole.Doubts, 0, condition);
        }

        foreach (var step in clause.Steps)
        {
            var role = step.Slot.IsNamed ? FormulaRole.FeedsOthers : FormulaRole.StandsAlone;
            Purposes[step.Formula.Index] = new Purpose(role, step.Slot.Index, condition);
        }
    }
}

/// <param name="Slot">For a step, the value that it gives.</param>
/// <param name="Condition">The index of its clause's condition, if that has one.</param>
internal readonly record struct Purpose(FormulaRole Role, int Slot, int? Condition)
{
    public bool GivesAValue => Role is FormulaRole.FeedsOthers or FormulaRole.StandsAlone;
}

internal enum FormulaRole
{
    /// <summary>A requirement, a caution or a note, which only looks on.</summary>
    Observes,

    /// <summary>A part of a check, or a clause's condition.</summary>
    Decides,
    Doubts,
    FeedsOthers,

    /// <summary>It gives a value for its own sake.</summary>
    StandsAlone,
}
