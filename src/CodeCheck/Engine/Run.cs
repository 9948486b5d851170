using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>One design under one ruleset: the design fact of its session. It holds the values, and a record of what each formula read.</summary>
internal sealed class Run
{
    private readonly Frame frame;
    private readonly (int Start, int End)[] reads;
    private readonly Value?[] conditions;
    private readonly LinkedStep?[] definitions;

    public Run(Ruleset ruleset, Value[] values)
    {
        Ruleset = ruleset;
        frame = new Frame(values, expectedReads: (ruleset.FormulaCount * 3) + 8);
        reads = new (int, int)[ruleset.FormulaCount];
        conditions = new Value?[ruleset.Clauses.Count];
        definitions = new LinkedStep?[values.Length];
        Judgements = new Judgement?[ruleset.Clauses.Count];
    }

    private Run(Run other)
    {
        (Ruleset, frame, Imposed) = (other.Ruleset, other.frame.Copy(), other.Imposed);
        (reads, conditions, definitions, Judgements) = (
            [.. other.reads],
            [.. other.conditions],
            [.. other.definitions],
            [.. other.Judgements]
        );
        (Refusals, Remarks, Breakages) = (other.Refusals, other.Remarks, other.Breakages);
    }

    public Ruleset Ruleset { get; }

    /// <summary>By slot.</summary>
    public Value[] Values => frame.Slots;

    /// <summary>Figures that stand in place of what the rules give, by slot. An audit puts a sheet's own figures in this way.</summary>
    public IReadOnlyDictionary<int, Value>? Imposed { get; init; }

    /// <summary>By clause; null for one that judges nothing or did not fire.</summary>
    public Judgement?[] Judgements { get; }

    /// <summary>The requirements that the design does not meet.</summary>
    public IReadOnlyList<LinkedRequirement> Refusals { get; private set; } = [];

    public IReadOnlyList<(LinkedClause Clause, LinkedRemark Remark)> Remarks { get; private set; } = [];

    /// <summary>Each formula that broke, with the clause that it is in.</summary>
    public IReadOnlyList<Gap> Breakages { get; private set; } = [];

    /// <summary>The run as it stands, to be carried on apart from this one.</summary>
    public Run Copy() => new(this);

    /// <summary>The step that gave a slot its value, if one did.</summary>
    public LinkedStep? DefinitionOf(int slot) => definitions[slot];

    public ReadOnlySpan<ushort> ReadBy(LinkedFormula formula) =>
        frame.Reads(reads[formula.Index].Start, reads[formula.Index].End);

    public ReadOnlySpan<ushort> AllReads() => frame.Reads(0, frame.ReadCount);

    /// <summary>A rule's own condition. One that cannot be decided counts as holding, so that its gap reaches the checks.</summary>
    public bool Applies(LinkedClause clause) =>
        clause.When is null || !(conditions[clause.Index] ??= Evaluate(clause.When, clause)).IsNo;

    public bool StoodAside(LinkedClause clause) => conditions[clause.Index] is { IsNo: true };

    public Value Evaluate(LinkedFormula formula, LinkedClause clause, string? name = null)
    {
        var start = frame.ReadCount;
        var value = formula.Evaluate(frame);
        reads[formula.Index] = (start, frame.ReadCount);
        if (value.Gap is not { IsError: true, Origin: null } broken)
        {
            return value;
        }

        var located = broken with
        {
            Origin = $"{(name is null ? "" : name + " = ")}{formula.Expr} ({clause.Citation})",
        };
        Breakages = [.. Breakages, located];
        return located;
    }

    /// <summary>A rule's action: works out the clause's values, and judges its check.</summary>
    public void Fire(LinkedClause clause)
    {
        var undecided = conditions[clause.Index]?.Gap;
        foreach (var step in clause.Steps)
        {
            var slot = step.Slot.Index;
            definitions[slot] = step;
            Values[slot] =
                Imposed is not null && Imposed.TryGetValue(slot, out var figure)
                    ? figure
                    : undecided ?? Evaluate(step.Formula, clause, step.Slot.Name);
        }

        if (undecided is null)
        {
            Observe(clause);
        }

        if (clause.Check is not null)
        {
            Judgements[clause.Index] = undecided is null ? Judgement.Of(clause, this) : new Judgement(undecided);
        }
    }

    /// <summary>A rule's message with this design's values in place of its <c>{name}</c> marks.</summary>
    public string Fill(string text) =>
        Placeholders.Fill(text, name => Ruleset.Slots.Named(name) is { } slot ? slot.Show(Values[slot.Index]) : name);

    private void Observe(LinkedClause clause)
    {
        foreach (var requirement in clause.Requirements)
        {
            if (Evaluate(requirement.That, clause).IsNo)
            {
                Refusals = [.. Refusals, requirement];
            }
        }

        foreach (var remark in clause.Remarks)
        {
            if (Evaluate(remark.When, clause).IsYes)
            {
                Remarks = [.. Remarks, (clause, remark)];
            }
        }
    }
}
