using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>
/// A ruleset's shortcuts, and what its readings sway. They are compiled apart from its clauses, and only when an audit
/// or a validation asks, so they cost a plain check nothing and cannot change what it finds.
/// </summary>
internal sealed class AuditRules
{
    private readonly Ruleset ruleset;
    private readonly Compiler compiler;

    public AuditRules(Ruleset ruleset)
    {
        this.ruleset = ruleset;
        compiler = new Compiler(ruleset.Slots);
        foreach (var clause in ruleset.Clauses)
        {
            foreach (var shortcut in clause.Source.Shortcuts)
            {
                Link(shortcut, clause);
            }

            foreach (var sway in clause.Source.ReadingSways ?? [])
            {
                Link(sway, clause);
            }
        }
    }

    public List<LinkedShortcut> Shortcuts { get; } = [];

    public List<LinkedSway> Sways { get; } = [];

    /// <summary>What has one of these is left out of the lists above.</summary>
    public List<(Place Place, string Message)> Faults { get; } = [];

    private void Link(Shortcut shortcut, LinkedClause clause)
    {
        var slot = ValueNamed(shortcut.Value);
        var formula = Compile(shortcut.Formula, slot?.Type ?? FormulaType.Never);
        var when = Condition(shortcut.When);
        if (slot is not null && formula is not null && when is not null)
        {
            Shortcuts.Add(new LinkedShortcut(clause, slot, formula, when, shortcut.Text));
        }
    }

    private void Link(ReadingSway sway, LinkedClause clause)
    {
        var slots = sway.Values.Select(ValueNamed).OfType<Slot>().ToList();
        if (Condition(sway.When) is { } when)
        {
            Sways.Add(new LinkedSway(clause, slots, when));
        }
    }

    private Slot? ValueNamed(WrittenFormula written)
    {
        var name = written.Expr.ToString();
        if (ruleset.Slots.Named(name) is { IsValue: true } slot)
        {
            return slot;
        }

        var suggestion = Spelling.Suggest(name, ruleset.Slots.Values.Select(known => known.Name));
        AddFault(written, 0, $"{Spelling.Quote(name)} is not a value that a clause works out.{suggestion}");
        return null;
    }

    private Formula? Condition(WrittenFormula? written) =>
        written is null ? Formula.Constant(Value.Yes, FormulaType.YesNo) : Compile(written, FormulaType.YesNo);

    private Formula? Compile(WrittenFormula written, FormulaType wanted)
    {
        try
        {
            return compiler.Compile(written.Expr, wanted);
        }
        catch (FormulaException fault)
        {
            AddFault(written, fault.Offset, fault.Message);
            return null;
        }
    }

    // A user's pack may do away with a value that one of our shortcuts names, and is none the worse for it.
    private void AddFault(WrittenFormula written, int offset, string message)
    {
        if (written.Source.File.IsUsers || ruleset.UsersFiles.Count == 0)
        {
            Faults.Add((written.PlaceOf(offset), message));
        }
    }
}

internal sealed record LinkedShortcut(LinkedClause Clause, Slot Slot, Formula Formula, Formula When, string Text);

internal sealed record LinkedSway(LinkedClause Clause, IReadOnlyList<Slot> Slots, Formula When);
