using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>What a result leans on: the defaults that were taken, and the rules that are unconfirmed.</summary>
internal static class Caveats
{
    /// <summary>Every default that was used. One that only fed a value which came to nothing was not.</summary>
    public static List<Assumption> Assumptions(BoundDesign design, Run run)
    {
        var wasRead = new bool[design.Inputs.Length];
        foreach (var clause in run.Ruleset.Clauses)
        {
            if (clause.When is not null)
            {
                MarkInputs(run, clause.When, wasRead);
            }

            foreach (var step in clause.Steps)
            {
                if (!run.Values[step.Slot.Index].IsGap)
                {
                    MarkInputs(run, step.Formula, wasRead);
                }
            }

            foreach (var formula in clause.Check?.Formulas ?? [])
            {
                MarkInputs(run, formula, wasRead);
            }
        }

        return DefaultsAmong(design, run, wasRead);
    }

    /// <summary>The defaults that one check's outcome depends on.</summary>
    public static List<Assumption> AssumptionsBehind(BoundDesign design, Run run, LinkedClause check)
    {
        var wasRead = new bool[design.Inputs.Length];
        foreach (var slot in Trace.Of(run, [check]).Slots)
        {
            MarkInput(run, slot, wasRead);
        }

        return DefaultsAmong(design, run, wasRead);
    }

    /// <summary>The unconfirmed clauses and tables that the findings depend on, in reading order.</summary>
    public static List<(Provision Provision, Edition Edition)> Unconfirmed(Run run)
    {
        var trace = Trace.Of(run, run.Ruleset.Checks);
        var used = new List<(Provision Provision, Edition Edition)>();

        void AddIfUnconfirmed(Provision provision, Edition edition)
        {
            // A repeated clause is in the ruleset twice.
            if (
                provision.Confidence == Confidence.Unconfirmed
                && !used.Exists(old => old.Provision.File == provision.File)
            )
            {
                used.Add((provision, edition));
            }
        }

        foreach (var clause in run.Ruleset.Clauses)
        {
            if (trace.Has(clause) && !run.StoodAside(clause))
            {
                AddIfUnconfirmed(clause.Source, clause.Edition);
            }
        }

        foreach (var slot in run.Ruleset.Slots.Tables.Where(trace.Has))
        {
            var (table, edition) = slot.Table!.Value;
            AddIfUnconfirmed(table, edition);
        }

        return used;
    }

    /// <summary>The doubts or the cautions that the rules raise, in reading order.</summary>
    public static List<Concern> Raised(Run run, RemarkKind kind)
    {
        if (run.Remarks.Count == 0)
        {
            return [];
        }

        var remarks = run.Remarks.OrderBy(each => each.Clause.Index).Select(each => each.Remark.Source);
        return
        [
            .. remarks
                .Where(remark => remark.Kind == kind)
                .Select(remark => new Concern(remark.About, run.Fill(remark.Text), remark.Text)),
        ];
    }

    /// <summary>A doubt that cannot be ruled out is one all the same.</summary>
    public static List<Concern> UndecidedDoubts(Run run)
    {
        var doubts = new List<Concern>();
        foreach (var (doubt, gap) in run.UndecidedDoubts.OrderBy(each => each.Doubt.When.Index))
        {
            var about = doubt.Source.About;
            doubts.Add(new Concern(about, $"A doubt about {about} cannot be ruled out: {run.Fill(gap.Describe())}."));
        }

        return doubts;
    }

    private static void MarkInputs(Run run, LinkedFormula formula, bool[] wasRead)
    {
        foreach (var slot in run.ReadBy(formula))
        {
            MarkInput(run, slot, wasRead);
        }
    }

    private static void MarkInput(Run run, int slot, bool[] wasRead)
    {
        if (run.Ruleset.Slots[slot] is { Input: { } input, IsStatedFlag: false })
        {
            wasRead[input.Index] = true;
        }
    }

    private static List<Assumption> DefaultsAmong(BoundDesign design, Run run, bool[] wasRead)
    {
        var assumptions = new List<Assumption>();
        foreach (var input in run.Ruleset.Member.Inputs)
        {
            var isLeftOut = design.Inputs[input.Index].Origin == Origin.NotGiven;
            if (wasRead[input.Index] && isLeftOut && input.ShownDefault is { } shown)
            {
                assumptions.Add(new Assumption(input.Name, shown));
            }
        }

        return assumptions;
    }
}
