using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>One design under one ruleset: its values, and what each clause came to.</summary>
internal sealed class Run
{
    private readonly Frame frame;
    private readonly ClauseState[] states;
    private readonly bool[] wasEvaluated;
    private Dictionary<LinkedClause, Gap>? undecidedConditions;

    public Run(Ruleset ruleset, Value[] values)
    {
        Ruleset = ruleset;
        frame = new Frame(values);
        states = new ClauseState[ruleset.Clauses.Count];
        wasEvaluated = new bool[ruleset.Formulas.Count];
        Judgements = new Judgement?[ruleset.Clauses.Count];
    }

    private enum ClauseState : byte
    {
        Untested,
        StoodAside,
        Applies,
        Fired,
    }

    public Ruleset Ruleset { get; }

    /// <summary>By slot.</summary>
    public Value[] Values => frame.Slots;

    /// <summary>Figures that stand in place of what the rules give, by slot, as a sheet's do in an audit.</summary>
    public IReadOnlyDictionary<int, Value>? Imposed { get; init; }

    /// <summary>By clause; null for one that judges nothing or did not fire.</summary>
    public Judgement?[] Judgements { get; }

    /// <summary>The requirements that the design does not meet.</summary>
    public IReadOnlyList<LinkedRequirement> Refusals { get; private set; } = [];

    public IReadOnlyList<(LinkedClause Clause, LinkedRemark Remark)> Remarks { get; private set; } = [];

    /// <summary>Each formula that broke, with the clause that it is in.</summary>
    public IReadOnlyList<Gap> Breakages { get; private set; } = [];

    // Few runs are ever asked what they read, so it is found when first wanted, which must be after the last rule.
    private ReadLog Log => field ??= ReadLog.Replay(Ruleset.Formulas, wasEvaluated, Values);

    /// <summary>The step that gave a slot its value, if one did.</summary>
    public LinkedStep? DefinitionOf(int slot)
    {
        foreach (var step in Ruleset.Slots[slot].Definitions)
        {
            if (HasFired(step.Clause))
            {
                return step;
            }
        }

        return null;
    }

    /// <summary>The slots that a formula read: none if it was not evaluated.</summary>
    public ReadOnlySpan<ushort> ReadBy(LinkedFormula formula) => Log.ReadBy(formula.Index);

    /// <summary>Every slot that was read, formula by formula.</summary>
    public ReadOnlySpan<ushort> AllReads() => Log.All;

    /// <summary>
    /// A rule's own condition. One that cannot be decided counts as holding, so that its gap reaches the checks.
    /// </summary>
    public bool Applies(LinkedClause clause)
    {
        if (clause.When is null)
        {
            return true;
        }

        if (states[clause.Index] == ClauseState.Untested)
        {
            var holds = Evaluate(clause.When, clause);
            states[clause.Index] = holds.IsNo ? ClauseState.StoodAside : ClauseState.Applies;
            if (holds.Gap is { } gap)
            {
                undecidedConditions ??= [];
                undecidedConditions[clause] = gap;
            }
        }

        return !StoodAside(clause);
    }

    public bool StoodAside(LinkedClause clause) => states[clause.Index] == ClauseState.StoodAside;

    public bool HasFired(LinkedClause clause) => states[clause.Index] == ClauseState.Fired;

    public bool GaveValue(LinkedStep step) => HasFired(step.Clause) && !Values[step.Slot.Index].IsGap;

    /// <param name="name">The value that the formula gives, for the message if it breaks.</param>
    public Value Evaluate(LinkedFormula formula, LinkedClause clause, string? name = null)
    {
        wasEvaluated[formula.Index] = true;
        var value = formula.Evaluate(frame);
        return value.Gap is { IsError: true, Origin: null } broken ? Locate(broken, formula, clause, name) : value;
    }

    /// <summary>A rule's action: works out the clause's values, and judges its check.</summary>
    public void Fire(LinkedClause clause)
    {
        states[clause.Index] = ClauseState.Fired;
        var undecided = undecidedConditions?.GetValueOrDefault(clause);
        var values = Values;
        foreach (var step in clause.Steps)
        {
            var slot = step.Slot.Index;
            if (Imposed is not null && Imposed.TryGetValue(slot, out var figure))
            {
                values[slot] = figure;
            }
            else
            {
                values[slot] = undecided ?? Evaluate(step.Formula, clause, step.Slot.Name);
            }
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

    private Gap Locate(Gap broken, LinkedFormula formula, LinkedClause clause, string? name)
    {
        var equation = name is null ? formula.Expr.ToString() : $"{name} = {formula.Expr}";
        var located = broken with { Origin = $"{equation} ({clause.Citation})" };
        Breakages = [.. Breakages, located];
        return located;
    }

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
