using System.Collections.Concurrent;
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
    private readonly ConcurrentDictionary<InputSpec, Lazy<Sweep>> sweeps = [];

    private Runner(Ruleset ruleset)
    {
        this.ruleset = ruleset;
        blank = Blank(ruleset);
        Network = new RuleNetwork(ruleset.Clauses);
    }

    public RuleNetwork Network { get; }

    public static Runner For(Ruleset ruleset) => Runners.GetValue(ruleset, key => new(() => new Runner(key))).Value;

    /// <summary>The slots of a design that gives nothing: defaults, and the gaps that stand for everything else.</summary>
    public static Value[] Blank(Ruleset ruleset)
    {
        var values = new Value[ruleset.Slots.Count];
        foreach (var slot in ruleset.Slots.Values)
        {
            values[slot.Index] = Gap.Of(
                GapKind.Absent,
                $"{slot.Name} has no value, as no clause that defines it applies"
            );
        }

        foreach (var input in ruleset.Member.Inputs)
        {
            ruleset.Slots.SetInput(
                values,
                input,
                input.Default
                    ?? (
                        input.IsOptional
                            ? Gap.Of(GapKind.Absent, $"{input.Name} is not given")
                            : Gap.Missing(input.Name)
                    )
            );
        }

        return values;
    }

    public Sweep SweepOf(InputSpec input) =>
        sweeps.GetOrAdd(input, key => new(() => new Sweep(this, ruleset, key))).Value;

    /// <param name="imposed">Figures to use in place of those that the rules give, by slot.</param>
    public Run Run(BoundDesign design, IReadOnlyDictionary<int, Value>? imposed = null)
    {
        var run = Start(design, imposed);
        Network.Fire(run);
        return run;
    }

    /// <summary>The design as a fact, before any rule has fired.</summary>
    public Run Start(BoundDesign design, IReadOnlyDictionary<int, Value>? imposed = null)
    {
        var values = (Value[])blank.Clone();
        for (var i = 0; i < design.Inputs.Length; i++)
        {
            if (design.Inputs[i].HasValue)
            {
                ruleset.Slots.SetInput(values, ruleset.Member.Inputs[i], design.Inputs[i].Value);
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
}
