using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Compiles each clause's formulas against a ruleset's slots, after the clauses that it needs.</summary>
internal sealed class ClauseCompiler(SlotTable slots, LinkFaults faults)
{
    private static readonly Formula Faulty = Compiler.Constant(
        Gap.Broken("the rule does not validate"),
        FormulaType.Never
    );

    private readonly Compiler compiler = new(slots);
    private readonly HashSet<string> notYetDefined = [];

    public List<LinkedFormula> Formulas { get; } = [];

    public void Compile(LinkedClause clause)
    {
        var source = clause.Source;
        notYetDefined.UnionWith(source.Steps.Select(step => step.Name));
        clause.When = source.When is null ? null : Condition(source.When);
        clause.Steps = [.. source.Steps.Select(step => Link(step, clause))];
        clause.Requirements = [.. source.Requirements.Select(Link)];
        clause.Remarks = [.. source.Remarks.Select(Link)];
        if (source.Check is { } check)
        {
            clause.Check = new LinkedCheck(check, Link(check.That.Expr, check), [.. check.Unless.Select(Link)]);
        }
    }

    private LinkedStep Link(Step step, LinkedClause clause)
    {
        var formula = Link(step.Formula, step.Formula.Expr, compiler.Compile);
        notYetDefined.Remove(step.Name);

        var slot = slots.Named(step.Name)!;
        var type = formula.Type;
        if (step.Unit is { } unit)
        {
            // The declared unit holds even where the formula is at fault, so that one slip is reported once.
            var declared = FormulaType.Of(unit.Dimension);
            if (type.Merge(declared) is null)
            {
                faults.Add(
                    step.Formula.PlaceOf(0),
                    $"The dimensions do not match: this gives {type}, but '{step.Name}' is in {declared}."
                );
            }

            type = declared;
        }

        if (slot.Type.Merge(type) is not { } merged)
        {
            faults.Add(
                step.Formula.PlaceOf(0),
                $"The dimensions do not match: '{step.Name}' is {type} here, and {slot.Type} in {slot.Definitions[0].Clause.Source.File.Path}."
            );
        }
        else
        {
            slot.Type = merged with { IsZero = false };
            slot.Unit = step.Unit ?? (slot.Definitions.Count > 0 ? slot.Unit : Unit.UsualFor(merged.Dimension));
        }

        slot.Symbol = step.Symbol ?? slot.Symbol;
        slot.Title = step.Title ?? slot.Title;
        var linked = new LinkedStep(slot, formula, clause);
        slot.Definitions.Add(linked);
        return linked;
    }

    private LinkedRequirement Link(Requirement requirement)
    {
        CheckPlaceholders(requirement.Message, requirement.That);
        return new LinkedRequirement(Condition(requirement.That), requirement.Input, requirement.Message);
    }

    private LinkedRemark Link(Remark remark)
    {
        CheckPlaceholders(remark.Text, remark.When);
        return new LinkedRemark(Condition(remark.When), remark.Text);
    }

    private Criterion Link(Expr expr, Check check)
    {
        if (expr is BinaryExpr { Operator: "and" or "or" } joined)
        {
            return new Joined(Link(joined.Left, check), Link(joined.Right, check), joined.Operator == "or");
        }

        if (expr is not BinaryExpr { IsInequality: true } comparison)
        {
            var never = Link(check.That, expr, at =>
                at == WrittenFormula.Unparsed
                    ? Faulty
                    : throw new FormulaException(
                        at.Offset,
                        "A check compares a demand with a capacity, as demand <= capacity; several may be joined by 'and' or 'or'."
                    )
            );
            return new Limit(never, never, IsStrict: false, Unit.None);
        }

        var (demand, capacity) =
            comparison.Operator[0] == '<' ? (comparison.Left, comparison.Right) : (comparison.Right, comparison.Left);
        var isSound = Link(check.That, comparison, compiler.Compile).Type.Kind != Kind.Never;
        var sides = new[] { demand, capacity }
            .Select(side => Link(check.That, side, isSound ? compiler.Compile : _ => Faulty))
            .ToList();
        var dimension = (sides[0].Type.Merge(sides[1].Type) ?? FormulaType.Plain).Dimension;
        var unit = new[] { check.Unit, UnitOf(demand), UnitOf(capacity) }.FirstOrDefault(known =>
            known?.Dimension == dimension
        )
            ?? Unit.UsualFor(dimension);
        return new Limit(sides[0], sides[1], comparison.Operator.Length == 1, unit);
    }

    private Unit? UnitOf(Expr expr) =>
        expr switch
        {
            NameExpr name => slots.Named(name.Name)?.Unit,
            NumberExpr number => number.Unit,
            _ => null,
        };

    private LinkedFormula Condition(WrittenFormula written) =>
        Link(written, written.Expr, expr => compiler.Compile(expr, Kind.YesNo));

    private LinkedFormula Link(WrittenFormula written, Expr expr, Func<Expr, Formula> compile)
    {
        var formula = Faulty;
        try
        {
            formula = expr.Names().Find(name => notYetDefined.Contains(name.Name)) is { } early
                ? throw UsedTooEarly(early)
                : compile(expr);
        }
        catch (FormulaException fault) when (fault.UnknownName is { } name)
        {
            faults.UnknownName(written.PlaceOf(fault.Offset), name, fault.Message);
        }
        catch (FormulaException fault)
        {
            faults.Add(written.PlaceOf(fault.Offset), fault.Message);
        }

        var linked = new LinkedFormula(Formulas.Count, expr, formula.Evaluate, formula.Type);
        Formulas.Add(linked);
        return linked;
    }

    private FormulaException UsedTooEarly(NameExpr name) =>
        new(
            name.Offset,
            $"This is a cycle: '{name.Name}' is used before this clause has defined it ({name.Name} -> {name.Name}). Steps run in order"
                + (
                    slots.Named(SlotTable.InputPrefix + name.Name) is null
                        ? "."
                        : $"; for the input of that name, write {SlotTable.InputPrefix}{name.Name}."
                )
        );

    private void CheckPlaceholders(string text, WrittenFormula beside)
    {
        foreach (var name in Placeholders.In(text).Where(name => slots.Named(name) is null))
        {
            faults.UnknownName(
                beside.Source.Place,
                name,
                $"The message names {{{name}}}, which is not an input or a value.{Spelling.Suggest(name, slots.KnownNames)}"
            );
        }
    }
}
