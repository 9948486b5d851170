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
        var facts = conditions.Of(
            working with
            {
                Conditions = [.. working.Conditions, new Condition(working.Formula, null, working.Result.IsYes)],
            }
        );
        return facts.Count == 0
            ? null
            : new Line(
                Conditions.Name(step.Slot),
                Markup.Empty,
                Markup.Of($"<span class=\"facts\">{Markup.Join(facts, "; ")}</span>"),
                null,
                step.Slot.Show(working.Result),
                "",
                [],
                [.. working.Notes.Select(Typography.Prose)]
            );
    }

    /// <summary>A section is drawn and not written out, but the stress that its solver's notes quote needs its working.</summary>
    public Line? BlockStress(LinkedStep step)
    {
        static Expr? Rectangle(Expr expr) =>
            expr is CallExpr { Function: "rectangle" }
                ? expr
                : expr.Operands.Select(Rectangle).FirstOrDefault(found => found is not null);

        if (Rectangle(step.Formula.Expr) is not { } rectangle)
        {
            return null;
        }

        var (working, unit) = (
            conditions.Work(rectangle.Operands[BlockStressArgument]),
            Unit.UsualFor(Dimension.OfStress)
        );
        var line = Of("Stress in the concrete block", Markup.Empty, working, null);
        return working.Result.IsGap
            ? null
            : line with
            {
                Number = Typography.Number(Numbers.Show(unit.FromBase(working.Result.Number))),
                Unit = unit.Name,
            };
    }

    /// <summary>A value that needs no working, on a line with others: "c = c_exposed = 30 mm".</summary>
    public Markup Brief(LinkedStep step, Working working)
    {
        var source = Conditions.IsLiteral(working.Formula) ? Markup.Empty : maths.Set(working.Formula, "=");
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

    /// <summary>What a check asks, and then how its numbers really stand: one line for each comparison.</summary>
    public IEnumerable<Markup> Comparisons(Criterion criterion, string joint = "") =>
        criterion switch
        {
            Joined joined => Comparisons(joined.First, joint)
                .Concat(Comparisons(joined.Second, joined.EitherWillDo ? "or" : "and")),
            _ => [Comparison((Limit)criterion, joint)],
        };

    private Line Of(string title, Markup symbol, Working working, string? lead)
    {
        var table =
            working.Formula is CallExpr { Function: not "greatest_row", Operands: [NameExpr column, ..] } call
            && Functions.HasOwnWorking(call)
            && run.Ruleset.Slots.OfferedTables.TryGetValue(column.Name.Split('.')[0], out var offered)
                ? new CallExpr(
                    0,
                    call.Function,
                    [new WordExpr(0, offered.Provision.Citation), .. call.Operands.Skip(1)]
                )
                : null;
        var numbers =
            working.WithNumbers is { } substituted
            && !Conditions.IsLiteral(substituted)
            && Conditions.HasNumbers(substituted)
                ? maths.Set(substituted, "=")
                : null;
        return new Line(
            title,
            symbol,
            maths.Set(table ?? working.Formula, lead),
            numbers,
            "",
            "",
            conditions.Of(working),
            [.. working.Notes.Select(Typography.Prose)]
        );
    }

    private Markup Comparison(Limit limit, string joint)
    {
        var (demand, capacity) = (Working.Of(run, limit.Demand), Working.Of(run, limit.Capacity));
        var asked = limit.IsStrict ? "<" : "<=";
        var requirement = Markup.Of(
            $"<span class=\"joint\">{joint}</span>{maths.Set(new BinaryExpr(0, asked, Side(demand), Side(capacity)))}"
        );
        if (demand.Result.IsGap || capacity.Result.IsGap)
        {
            return requirement;
        }

        var (a, b) = (demand.Result.Number, capacity.Result.Number);
        var shown = Numbers.ShowApart(limit.Unit.FromBase(a), limit.Unit.FromBase(b));
        var stands =
            (limit.IsStrict ? Numbers.Below(a, b) : Numbers.AtMost(a, b)) ? asked : Conditions.Opposite(asked)!;
        Markup Figure(Working side, string number, string? lead) =>
            side.WithNumbers is { } numbers && !Conditions.IsLiteral(numbers)
                ? Markup.Of($"{maths.Set(numbers, lead)}{maths.Set(new NumberExpr(0, number, limit.Unit), "=")}")
                : maths.Set(new NumberExpr(0, number, limit.Unit), lead);

        return Markup.Of(
            $"{requirement}<span class=\"so\">:</span> <span class=\"eq\">{Figure(demand, shown.First, null)}{Figure(capacity, shown.Second, Typesetter.Sign(stands))}</span>"
        );
    }

    // Where an input is missing, the branch taken only says so. The name that was wanted reads better.
    private static Expr Side(Working side) => side.Result.IsGap ? side.Written.Rewrite(Wanted) : side.Formula;

    private static Expr? Wanted(Expr expr) =>
        expr is CallExpr { Function: "otherwise", Operands: [var wanted, CallExpr { Function: "missing" }] }
            ? wanted
            : null;
}
