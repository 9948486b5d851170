using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// A ruleset's rules in two networks, for trying one design at many values of one input: those that the input can reach, and the rest,
/// which need fire only once.
/// </summary>
internal sealed class Sweep
{
    private readonly Runner runner;
    private readonly InputSpec input;
    private readonly RuleNetwork steady;
    private readonly RuleNetwork moving;

    public Sweep(Runner runner, Ruleset ruleset, InputSpec input)
    {
        var reached = new HashSet<LinkedClause>();
        foreach (var clause in ruleset.Clauses)
        {
            var names = clause.Source.Formulas.SelectMany(formula => formula.Expr.Names());
            if (
                clause.Needs.Exists(reached.Contains)
                || names.Any(name => ruleset.Slots.Named(name.Name)?.Input == input)
            )
            {
                reached.Add(clause);
            }
        }

        (this.runner, this.input) = (runner, input);
        steady = new RuleNetwork([.. ruleset.Clauses.Except(reached)]);
        moving = new RuleNetwork([.. ruleset.Clauses.Where(reached.Contains)]);
    }

    /// <summary>Runs designs that differ from this one in the input alone.</summary>
    public Func<BoundDesign, Run> From(BoundDesign design)
    {
        var shared = runner.Start(design);
        steady.Fire(shared);
        return varied =>
        {
            var run = shared.Copy();
            run.Ruleset.Slots.SetInput(run.Values, input, varied.Inputs[input.Index].Value);
            moving.Fire(run);
            return run;
        };
    }
}
