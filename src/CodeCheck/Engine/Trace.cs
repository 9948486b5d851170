using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What some checks or values really depended on in one run: not the branches that were not taken.</summary>
internal sealed class Trace
{
    private readonly Run run;
    private readonly bool[] hasSlot;
    private readonly bool[] hasClause;

    private Trace(Run run)
    {
        this.run = run;
        hasSlot = new bool[run.Values.Length];
        hasClause = new bool[run.Ruleset.Clauses.Count];
        Slots = new List<int>(hasSlot.Length);
    }

    /// <summary>The inputs, values and tables that were read.</summary>
    public List<int> Slots { get; }

    public static Trace Of(Run run, IReadOnlyList<LinkedClause> checks)
    {
        var trace = new Trace(run);
        foreach (var clause in checks)
        {
            trace.Enter(clause);
            foreach (var formula in clause.Check!.Formulas)
            {
                trace.Follow(formula);
            }
        }

        trace.FollowWhatWasRead();
        return trace;
    }

    /// <summary>What one value was worked out from. An imposed figure ends its branch.</summary>
    public static Trace Of(Run run, Slot value)
    {
        var trace = new Trace(run);
        trace.FollowDefinition(value.Index);
        trace.FollowWhatWasRead();
        return trace;
    }

    public bool Has(Slot slot) => hasSlot[slot.Index];

    public bool Has(LinkedClause clause) => hasClause[clause.Index];

    // The list grows as it is walked.
    private void FollowWhatWasRead()
    {
        for (var i = 0; i < Slots.Count; i++)
        {
            FollowDefinition(Slots[i]);
        }
    }

    private void FollowDefinition(int slot)
    {
        var isImposed = run.Imposed is not null && run.Imposed.ContainsKey(slot);
        if (!isImposed && run.DefinitionOf(slot) is { } step)
        {
            Enter(step.Clause);
            Follow(step.Formula);
        }
    }

    private void Enter(LinkedClause clause)
    {
        if (!Has(clause) && clause.When is not null)
        {
            Follow(clause.When);
        }

        hasClause[clause.Index] = true;
    }

    private void Follow(LinkedFormula formula)
    {
        foreach (var slot in run.ReadBy(formula))
        {
            if (!hasSlot[slot])
            {
                hasSlot[slot] = true;
                Slots.Add(slot);
            }
        }
    }
}
