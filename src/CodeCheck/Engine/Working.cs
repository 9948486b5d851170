using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>One formula as it was applied to one design.</summary>
/// <param name="Written">As the pack has it.</param>
/// <param name="Formula">With each choice reduced to the branch that was taken.</param>
/// <param name="WithNumbers">The same with values in place of names; null where that would only repeat the formula or the result.</param>
/// <param name="Conditions">The conditions that chose the branches, in the order in which they were tried.</param>
/// <param name="Notes">The table cells that were read, and the forces that a solver balanced.</param>
/// <param name="Uses">The inputs, values and tables that it read.</param>
internal sealed record Working(
    Expr Written,
    Expr Formula,
    Expr? WithNumbers,
    Value Result,
    IReadOnlyList<Condition> Conditions,
    IReadOnlyList<string> Notes,
    IReadOnlyList<Slot> Uses
)
{
    public static Working Of(Run run, LinkedFormula formula) => new Workbench(run).Work(formula.Expr);

    /// <summary>A step whose clause could not be decided has its gap for a result.</summary>
    public static Working Of(Run run, LinkedStep step) =>
        Of(run, step.Formula) with
        {
            Result = run.Values[step.Slot.Index],
        };

    /// <summary>Each clause that applied to the design, in reading order, with the steps that gave a value.</summary>
    public static IEnumerable<(LinkedClause Clause, List<LinkedStep> Steps)> InReadingOrder(Run run) =>
        run
            .Ruleset.Clauses.Select(clause =>
                (
                    Clause: clause,
                    Steps: clause
                        .Steps.Where(step =>
                            run.DefinitionOf(step.Slot.Index) == step && !run.Values[step.Slot.Index].IsGap
                        )
                        .ToList()
                )
            )
            .Where(worked => worked.Steps.Count > 0 || worked.Clause.Check is not null);

    private sealed class Workbench(Run run)
    {
        private static readonly int[] DigitsToTry = [Numbers.UsualDigits, 5, 6, 8, 11, Numbers.AllDigits];

        private readonly Compiler compiler = new(run.Ruleset.Slots);
        private readonly List<Condition> conditions = [];

        public Working Work(Expr written)
        {
            var frame = new Frame(run.Values) { Notes = [], Reads = [] };
            var result = compiler.Compile(written).Evaluate(frame);
            var uses = frame.Reads.Distinct().Select(slot => run.Ruleset.Slots[slot]).ToList();
            var formula = Resolve(written);
            return new Working(
                written,
                formula,
                NumbersIn(formula, result),
                result,
                conditions,
                [.. frame.Notes.Distinct()],
                uses
            );
        }

        private static Expr Literal(Value value, FormulaType type, Unit unit, int digits)
        {
            if (type.Kind != Kind.Number)
            {
                return type.Kind == Kind.Word
                    ? new WordExpr(0, value.Text)
                    : new NameExpr(0, value.IsYes ? "true" : "false");
            }

            var size = new NumberExpr(0, Numbers.Show(Math.Abs(unit.FromBase(value.Number)), digits), unit);
            return value.Number < 0 ? new UnaryExpr(0, "-", size) : size;
        }

        // A unit such as N·s/mm has no spelling that a formula can hold, so that value keeps its name.
        private static bool CanBeWritten(Value value, FormulaType type, Unit unit) =>
            !value.IsGap && type.Kind is Kind.Number or Kind.Word or Kind.YesNo && Unit.Parse(unit.Name) is not null;

        private Value Evaluate(Expr expr) => compiler.Compile(expr).Evaluate(new Frame(run.Values));

        private Expr Resolve(Expr formula) =>
            formula.Rewrite(expr =>
                expr switch
                {
                    CallExpr { Function: "greatest_row" } => expr,
                    CallExpr { Function: "if" } choice => Branch(choice),
                    CallExpr { Function: "otherwise" } fallback => Resolve(
                        fallback.Operands[Evaluate(fallback.Operands[0]).Gap?.Kind == GapKind.Absent ? 1 : 0]
                    ),
                    _ => null,
                }
            );

        private Expr Branch(CallExpr choice)
        {
            for (var i = 0; i < choice.Operands.Count - 1; i += 2)
            {
                var holds = Evaluate(choice.Operands[i]);
                if (holds.IsGap)
                {
                    return choice;
                }

                conditions.Add(new Condition(choice.Operands[i], NumbersIn(choice.Operands[i], holds), holds.IsYes));
                if (holds.IsYes)
                {
                    return Resolve(choice.Operands[i + 1]);
                }
            }

            return Resolve(choice.Operands[^1]);
        }

        // Someone will key the line into a calculator, so it has as many digits as it takes to give the printed result.
        private Expr? NumbersIn(Expr formula, Value result)
        {
            if (
                result.IsGap
                || formula is NameExpr
                || (formula is CallExpr call && (Functions.HasOwnWorking(call) || call.Function == "given"))
            )
            {
                return null;
            }

            Expr? substituted = null;
            foreach (var digits in DigitsToTry)
            {
                substituted = formula.Rewrite(expr => Substitute(expr, digits));
                if (result.Object is not null || Reproduces(substituted, result.Number))
                {
                    break;
                }
            }

            return substituted!.ToString() == formula.ToString() ? null : substituted;
        }

        private bool Reproduces(Expr substituted, double result)
        {
            try
            {
                return Evaluate(substituted) is { Object: null } value
                    && Math.Abs(value.Number - result) <= 5e-4 * Math.Abs(result);
            }
            catch (FormulaException)
            {
                // Two words that differ can no longer be compared once both are written out; no digits would change that.
                return true;
            }
        }

        private Expr? Substitute(Expr expr, int digits)
        {
            // An empirical formula divides a unit out, and "60 MPa / MPa" is just 60.
            if (
                expr is BinaryExpr { Operator: "/", Right: NameExpr divisor } quotient
                && run.Ruleset.Slots.Named(divisor.Name) is null
                && WithoutUnit(quotient.Left, divisor, digits) is { } plain
            )
            {
                return plain;
            }

            if (expr is NameExpr name && run.Ruleset.Slots.Named(name.Name) is { } slot)
            {
                return CanBeWritten(run.Values[slot.Index], slot.Type, slot.Unit)
                    ? Literal(run.Values[slot.Index], slot.Type, slot.Unit, digits)
                    : expr;
            }

            if (expr is not CallExpr call || !(Functions.HasOwnWorking(call) || call.Function is "given" or "missing"))
            {
                return null;
            }

            var (value, type) = (Evaluate(call), compiler.Compile(call).Type);
            var unit = ColumnUnit(call) ?? Unit.UsualFor(type.Dimension);
            return CanBeWritten(value, type, unit) ? Literal(value, type, unit, digits) : expr;
        }

        private Expr? WithoutUnit(Expr dividend, NameExpr unitName, int digits) =>
            dividend switch
            {
                BinaryExpr { Operator: "*" } product when WithoutUnit(product.Right, unitName, digits) is { } last =>
                    new BinaryExpr(0, "*", product.Left.Rewrite(expr => Substitute(expr, digits)), last),
                NameExpr name
                    when run.Ruleset.Slots.Named(name.Name) is { Type.Kind: Kind.Number } slot
                        && !run.Values[slot.Index].IsGap
                        && Unit.Parse(unitName.Name) is { } unit
                        && unit.Dimension == slot.Type.Dimension => Literal(
                    Value.Of(unit.FromBase(run.Values[slot.Index].Number)),
                    FormulaType.Plain,
                    Unit.None,
                    digits
                ),
                _ => null,
            };

        private Unit? ColumnUnit(CallExpr call) =>
            call.Operands[0] is NameExpr target
            && target.Name.Split('.') is [var name, var column]
            && run.Ruleset.Slots.OfferedTables.TryGetValue(name, out var table)
                ? table.Provision.Data.Columns.FirstOrDefault(known => known.Name == column)?.Unit
                : null;
    }
}

/// <param name="WithNumbers">Null where it would say nothing more.</param>
internal sealed record Condition(Expr Formula, Expr? WithNumbers, bool Holds);
