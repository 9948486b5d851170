using System.Runtime.CompilerServices;
using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Runs designs under one ruleset.</summary>
internal sealed class Runner
{
    private static readonly ConditionalWeakTable<Ruleset, Lazy<Runner>> Runners = [];

    private readonly Ruleset ruleset;
    private readonly Value[] blank;

    private Runner(Ruleset ruleset)
    {
        this.ruleset = ruleset;
        blank = Blank(ruleset);
        Network = new RuleNetwork(ruleset.Clauses);
    }

    public RuleNetwork Network { get; }

    public static Runner For(Ruleset ruleset) => Runners.GetValue(ruleset, key => new(() => new Runner(key))).Value;

    /// <summary>The slots of a design that gives nothing: defaults, and the gaps that stand for the rest.</summary>
    public static Value[] Blank(Ruleset ruleset)
    {
        var values = new Value[ruleset.Slots.Count];
        foreach (var slot in ruleset.Slots.Values)
        {
            var reason = $"{slot.Name} has no value, as no clause that defines it applies";
            values[slot.Index] = Gap.Of(GapKind.Absent, reason);
        }

        foreach (var input in ruleset.Member.Inputs)
        {
            var gap = input.IsOptional ? Gap.Of(GapKind.Absent, $"{input.Name} is not given") : Gap.Missing(input.Name);
            ruleset.Slots.SetInput(values, input, input.Default ?? gap);
        }

        return values;
    }

    /// <summary>A design's run, before any rule has fired.</summary>
    /// <param name="imposed">Figures to use in place of those that the rules give, by slot.</param>
    public Run Start(BoundDesign design, IReadOnlyDictionary<int, Value>? imposed = null)
    {
        Value[] values = [.. blank];
        var inputs = design.Inputs;
        for (var i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].HasValue)
            {
                ruleset.Slots.SetInput(values, ruleset.Member.Inputs[i], inputs[i].Value);
            }
        }

        if (imposed is not null)
        {
            foreach (var (slot, figure) in imposed)
            {
                values[slot] = figure;
            }
        }

        return new Run(ruleset, values) { Imposed = imposed };
    }

    /// <summary>Fires the rules for some runs, as one cohort.</summary>
    public void Fire(params Run[] runs) => Network.Fire(new Cohort(runs));
}
