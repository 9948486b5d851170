using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Which estimates each formula of a run rests on, so far: one sweep through its log.</summary>
internal sealed class EstimateFlow
{
    private readonly Ruleset ruleset;

    // A bit for each of the ruleset's estimates.
    private readonly ulong[] byFormula;

    public EstimateFlow(Run run)
    {
        ruleset = run.Ruleset;
        byFormula = new ulong[ruleset.Formulas.Count];
        var map = FormulaMap.For(ruleset);
        Span<ulong> bySlot = stackalloc ulong[ruleset.Slots.Count];
        for (var bit = 0; bit < ruleset.Slots.Estimates.Count; bit++)
        {
            bySlot[ruleset.Slots.Estimates[bit].Index] = 1UL << bit;
        }

        var behind = 0UL;
        foreach (var entry in run.Log)
        {
            if (entry < ReadLog.FirstMark)
            {
                behind |= bySlot[map.Owners[entry]];
                continue;
            }

            var formula = entry - ReadLog.FirstMark;
            var purpose = map.Purposes[formula];
            byFormula[formula] = purpose.Condition is { } condition ? behind | byFormula[condition] : behind;
            if (purpose.GivesAValue)
            {
                bySlot[purpose.Slot] = byFormula[formula];
            }

            behind = 0;
        }
    }

    public IReadOnlyList<Estimate> Behind(ReadOnlySpan<LinkedFormula> formulas)
    {
        var bits = 0UL;
        foreach (var formula in formulas)
        {
            bits |= byFormula[formula.Index];
        }

        return bits == 0 ? [] : Listed(bits);
    }

    private List<Estimate> Listed(ulong bits) =>
        [.. ruleset.Slots.Estimates.Where((_, bit) => ((bits >> bit) & 1) == 1).Select(mark => mark.Estimate!)];
}
