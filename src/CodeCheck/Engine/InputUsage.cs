using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// Finds the inputs that had a bearing on a run: on a check, a doubt, or a value that is given for its own sake.
/// Every design is asked this, so it is one sweep back through the clauses.
/// </summary>
internal readonly ref struct InputUsage
{
    private readonly Run run;
    private readonly Span<bool> isNeeded;

    private InputUsage(Run run, Span<bool> isNeeded)
    {
        this.run = run;
        this.isNeeded = isNeeded;
    }

    /// <param name="isUsed">By input. Those that were used are set, and the rest left alone.</param>
    public static void Mark(Run run, Span<bool> isUsed)
    {
        var ruleset = run.Ruleset;
        var usage = new InputUsage(run, new bool[ruleset.Slots.Count]);
        for (var i = ruleset.Clauses.Count - 1; i >= 0; i--)
        {
            usage.Sweep(ruleset.Clauses[i]);
        }

        for (var input = 0; input < isUsed.Length; input++)
        {
            isUsed[input] |= usage.isNeeded[input];
        }
    }

    private void Sweep(LinkedClause clause)
    {
        var hasBearing = clause.Check is not null;
        foreach (var formula in clause.Decisions)
        {
            NeedWhatWasReadBy(formula);
            hasBearing = true;
        }

        for (var i = clause.Steps.Length - 1; i >= 0; i--)
        {
            var step = clause.Steps[i];
            if (isNeeded[step.Slot.Index] || (!step.Slot.IsNamed && run.GaveValue(step)))
            {
                NeedWhatWasReadBy(step.Formula);
                hasBearing = true;
            }
        }

        if (hasBearing && clause.When is not null)
        {
            NeedWhatWasReadBy(clause.When);
        }
    }

    private void NeedWhatWasReadBy(LinkedFormula formula)
    {
        var owners = run.Ruleset.Owners;
        foreach (var slot in run.ReadBy(formula))
        {
            isNeeded[owners[slot]] = true;
        }
    }
}
