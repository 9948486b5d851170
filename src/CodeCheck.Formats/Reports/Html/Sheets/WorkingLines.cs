using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One line of working.</summary>
/// <param name="Conditions">What chose this formula over the others.</param>
internal sealed record Line(
    string Title,
    Markup Symbol,
    Markup Formula,
    Markup? WithNumbers,
    string Number,
    string Unit,
    IReadOnlyList<Markup> Conditions,
    IReadOnlyList<string> Notes
);

/// <summary>Turns the steps and checks of one run into lines of typeset working.</summary>
internal sealed class WorkingLines(Run run, Conditions conditions)
{
    private const int BlockStressArgument = 2;

    private readonly Typesetter maths = new(run.Ruleset.Slots);

    public Line Of(LinkedStep step, Working working)
    {
        var (number, unit) = Typography.Split(step.Slot, working.Result);
        return Of(step.Slot.Title, Symbol.Of(step.Slot).ToMath(), working, "=") with { Number = number, Unit = unit };
    }

    /// <summary>A yes or no, with the facts that decide it; null when there are none worth reading.</summary>
    public Line? Answer(LinkedStep step, Working working)
    {
        var itself = new Condition(working.Formula, null, working.Result.IsYes);
        var facts = conditions.Of(working with { Conditions = [.. working.Conditions, itself] });
        if (facts.Count == 0)
        {
            return null;
        }

        return new Line(
            Title: Conditions.Name(step.Slot),
            Symbol: Markup.Empty,
            Formula: Markup.Of($"<span class=\"facts\">{Markup.Join(facts, "; ")}</span>"),
            WithNumbers: null,
            Number: step.Slot.Show(working.Result),
            Unit: "",
            Conditions: [],
            Notes: [.. working.Notes.Select(Typography.Prose)]
        );
    }

    /// <summary>A section is drawn and not written out, but the stress in its block needs working.</summary>
    public Line? BlockStress(LinkedStep step)
    {
        if (FindRectangle(step.Formula.Expr) is not { } rectangle)
        {
            return null;
        }

        var working = conditions.Work(rectangle.Operands[BlockStressArgument]);
        if (working.Result.IsGap)
        {
            return null;
        }

        var unit = Unit.UsualFor(Dimension.OfStress);
        var number = Typography.Number(Numbers.Show(unit.FromBase(working.Result.Number)));
        var line = Of("Stress in the concrete block", Markup.Empty, working, null);
        return line with { Number = number, Unit = unit.Name };
    }

    /// <summary>A value that needs no working, on a line with others: "c = c_exposed = 30 mm".</summary>
    public Markup Brief(LinkedStep step, Working working) =>
        WithResult(
            step,
            working,
            Conditions.IsLiteral(working.Formula) ? Markup.Empty : maths.Set(working.Formula, "=")
        );

    /// <summary>The same, without saying what it is a copy of.</summary>
    public static Markup Value(LinkedStep step, Working working) => WithResult(step, working, Markup.Empty);

    /// <summary>What a check asks, and then how its numbers really stand: one line for each comparison.</summary>
    public IEnumerable<Markup> Comparisons(Criterion criterion, string joint = "") =>
        criterion switch
        {
            Joined joined => Comparisons(joined.First, joint)
                .Concat(Comparisons(joined.Second, joined.EitherWillDo ? "or" : "and")),
            _ => [Comparison((Limit)criterion, joint)],
        };

    private static Markup WithResult(LinkedStep step, Working working, Markup source)
    {
        var result = Box.Row(
            Box.Operator("="),
            step.Slot.Type.Kind == Kind.Number
                ? Box.Number(Typography.Quantity(step.Slot.Unit, working.Result.Number))
                : Box.Word(step.Slot.Show(working.Result))
        );
        return Markup.Of(
            $"<span title=\"{step.Slot.Title}\">{Symbol.Of(step.Slot).ToMath()}{source}{result.ToMath()}</span>"
        );
    }

    private static Expr? FindRectangle(Expr expr) =>
        expr is CallExpr { Function: "rectangle" }
            ? expr
            : expr.Operands.Select(FindRectangle).OfType<Expr>().FirstOrDefault();

    /// <summary>The formula with numbers in; null where that would only be its result.</summary>
    private static Expr? Arithmetic(Working working) =>
        working.WithNumbers is { } numbers && !Conditions.IsLiteral(numbers) ? numbers : null;

    private Line Of(string title, Markup symbol, Working working, string? lead)
    {
        var numbers = Arithmetic(working);
        return new Line(
            title,
            symbol,
            Formula: maths.Set(WithTableCited(working.Formula), lead),
            WithNumbers: numbers is not null && Conditions.HasNumbers(numbers) ? maths.Set(numbers, "=") : null,
            Number: "",
            Unit: "",
            conditions.Of(working),
            Notes: [.. working.Notes.Select(Typography.Prose)]
        );
    }

    /// <summary>A look-up names its table as the standard does, and not by its file.</summary>
    private Expr WithTableCited(Expr formula)
    {
        if (formula is not CallExpr { Function: not "greatest_row", Operands: [NameExpr column, ..] } call)
        {
            return formula;
        }

        var tableName = column.Name.Split('.')[0];
        if (!Functions.HasOwnWorking(call) || !run.Ruleset.Slots.OfferedTables.TryGetValue(tableName, out var table))
        {
            return formula;
        }

        return new CallExpr(0, call.Function, [new WordExpr(0, table.Provision.Citation), .. call.Operands.Skip(1)]);
    }

    private Markup Comparison(Limit limit, string joint)
    {
        var demand = Working.Of(run, limit.Demand);
        var capacity = Working.Of(run, limit.Capacity);
        var asked = limit.IsStrict ? "<" : "<=";
        var inequality = maths.Set(new BinaryExpr(0, asked, Side(demand), Side(capacity)));
        var requirement = Markup.Of($"<span class=\"joint\">{joint}</span>{inequality}");
        if (demand.Result.IsGap || capacity.Result.IsGap)
        {
            return requirement;
        }

        var needed = demand.Result.Number;
        var provided = capacity.Result.Number;
        var holds = limit.IsStrict ? Numbers.Below(needed, provided) : Numbers.AtMost(needed, provided);
        var sign = Typesetter.Sign(holds ? asked : Conditions.Opposite(asked)!);
        var shown = Numbers.ShowApart(limit.Unit.FromBase(needed), limit.Unit.FromBase(provided));
        var left = Figure(demand, new NumberExpr(0, shown.First, limit.Unit), null);
        var right = Figure(capacity, new NumberExpr(0, shown.Second, limit.Unit), sign);
        return Markup.Of($"{requirement}<span class=\"so\">:</span> <span class=\"eq\">{left}{right}</span>");
    }

    private Markup Figure(Working side, NumberExpr result, string? lead) =>
        Arithmetic(side) is { } numbers
            ? Markup.Of($"{maths.Set(numbers, lead)}{maths.Set(result, "=")}")
            : maths.Set(result, lead);

    // Where an input is missing, the branch taken only says so. The name that was wanted reads better.
    private static Expr Side(Working side) => side.Result.IsGap ? side.Written.Rewrite(Wanted) : side.Formula;

    private static Expr? Wanted(Expr expr) =>
        expr is CallExpr { Function: "otherwise", Operands: [var wanted, CallExpr { Function: "missing" }] }
            ? wanted
            : null;
}
