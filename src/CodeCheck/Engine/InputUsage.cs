using System.Runtime.CompilerServices;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// Finds the inputs that some of a run's formulas lean on. Every design of a batch is asked this, so it is one sweep
/// back through the run's log, in which a formula comes after those whose values it read.
/// </summary>
internal sealed class InputUsage
{
    private static readonly ConditionalWeakTable<Ruleset, InputUsage> ByRuleset = [];

    // By slot: the input or value that reading it makes use of.
    private readonly int[] owners;

    // By formula.
    private readonly Purpose[] purposes;

    private InputUsage(Ruleset ruleset)
    {
        owners = [.. Enumerable.Range(0, ruleset.Slots.Count).Select(slot => ruleset.Slots[slot].Owner)];
        purposes = new Purpose[ruleset.Formulas.Count];
        foreach (var clause in ruleset.Clauses)
        {
            foreach (var remark in clause.Remarks.Where(remark => remark.Source.Kind == RemarkKind.Doubt))
            {
                purposes[remark.When.Index] = new Purpose(Role.Doubts, 0);
            }

            foreach (var formula in (clause.Check?.Formulas ?? []).Append(clause.When).OfType<LinkedFormula>())
            {
                purposes[formula.Index] = new Purpose(Role.Decides, 0);
            }

            foreach (var step in clause.Steps)
            {
                var role = step.Slot.IsNamed ? Role.FeedsOthers : Role.StandsAlone;
                purposes[step.Formula.Index] = new Purpose(role, step.Slot.Index);
            }
        }
    }

    private enum Role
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

    public static InputUsage For(Ruleset ruleset) => ByRuleset.GetValue(ruleset, static key => new InputUsage(key));

    /// <summary>Sets each input that had a bearing on a check, a doubt, or a value given for its own sake.</summary>
    public void MarkUsed(Run run, Span<bool> byInput)
    {
        Span<bool> isNeeded = stackalloc bool[owners.Length];
        var log = run.Log;
        var values = run.Values;
        var matters = false;
        for (var i = log.Length - 1; i >= 0; i--)
        {
            if (log[i] < ReadLog.FirstMark)
            {
                isNeeded[owners[log[i]]] |= matters;
                continue;
            }

            var (role, slot) = purposes[log[i] - ReadLog.FirstMark];
            matters = role switch
            {
                Role.FeedsOthers => isNeeded[slot],
                Role.StandsAlone => !values[slot].IsGap,
                _ => role != Role.Observes,
            };
        }

        Merge(isNeeded, byInput);
    }

    /// <summary>Sets each input that a check or a condition read, or a formula that came to a value.</summary>
    public void MarkRead(Run run, Span<bool> byInput)
    {
        Span<bool> isRead = stackalloc bool[owners.Length];
        var log = run.Log;
        var values = run.Values;
        var matters = false;
        for (var i = log.Length - 1; i >= 0; i--)
        {
            if (log[i] < ReadLog.FirstMark)
            {
                isRead[owners[log[i]]] |= matters;
                continue;
            }

            var (role, slot) = purposes[log[i] - ReadLog.FirstMark];
            matters = role >= Role.FeedsOthers ? !values[slot].IsGap : role == Role.Decides;
        }

        Merge(isRead, byInput);
    }

    // Each input's slot has the input's own index.
    private static void Merge(ReadOnlySpan<bool> bySlot, Span<bool> byInput)
    {
        for (var input = 0; input < byInput.Length; input++)
        {
            byInput[input] |= bySlot[input];
        }
    }

    /// <param name="Slot">For a step, the value that it gives.</param>
    private readonly record struct Purpose(Role Role, int Slot);
}
