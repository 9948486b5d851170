using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Everything that some checks or values really depended on in one run: branches that were not taken are no part of it.</summary>
internal sealed class Trace
{
    private readonly Run run;
    private readonly Stack<int> waiting = new();

    private Trace(Run run) => this.run = run;

    public HashSet<int> Slots { get; } = [];

    public HashSet<LinkedClause> Clauses { get; } = [];

    public static Trace Of(Run run, IEnumerable<LinkedClause> checks)
    {
        var trace = new Trace(run);
        foreach (var clause in checks)
        {
            trace.Clauses.Add(clause);
            trace.Follow(clause.When);
            Array.ForEach(clause.Check!.Formulas, trace.Follow);
        }

        return trace.Complete();
    }

    /// <summary>What one value was worked out from. An imposed figure ends its branch.</summary>
    public static Trace Of(Run run, Slot value)
    {
        var trace = new Trace(run);
        trace.waiting.Push(value.Index);
        return trace.Complete();
    }

    private void Follow(LinkedFormula? formula)
    {
        foreach (var slot in formula is null ? [] : run.ReadBy(formula))
        {
            if (Slots.Add(slot))
            {
                waiting.Push(slot);
            }
        }
    }

    private Trace Complete()
    {
        while (waiting.TryPop(out var slot))
        {
            if (run.DefinitionOf(slot) is { } step && run.Imposed?.ContainsKey(slot) != true)
            {
                Clauses.Add(step.Clause);
                Follow(step.Formula);
                Follow(step.Clause.When);
            }
        }

        return this;
    }
}
