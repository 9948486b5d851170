using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>Writes a formula out with one run's values in place of its names.</summary>
internal sealed class Substitution(Run run)
{
    private const double ReproducedWithin = 5e-4;

    private static readonly int[] DigitsToTry = [Numbers.UsualDigits, 5, 6, 8, 11, Numbers.AllDigits];

    private readonly SlotTable slots = run.Ruleset.Slots;
    private readonly Compiler compiler = new(run.Ruleset.Slots);

    public Value Evaluate(Expr expr) => compiler.Compile(expr).Evaluate(new Frame(run.Values));

    /// <summary>
    /// Someone will key the line into a calculator, so it has as many digits as it takes to give the printed result.
    /// Null where it would only repeat the formula or the result.
    /// </summary>
    public Expr? NumbersIn(Expr formula, Value result)
    {
        if (result.IsGap || formula is NameExpr || (formula is CallExpr call && StandsAsItsResult(call)))
        {
            return null;
        }

        var substituted = formula;
        foreach (var digits in DigitsToTry)
        {
            substituted = formula.Rewrite(expr => Substitute(expr, digits));
            if (result.Object is not null || Reproduces(substituted, result.Number))
            {
                break;
            }
        }

        return substituted.ToString() == formula.ToString() ? null : substituted;
    }

    private static bool StandsAsItsResult(CallExpr call) =>
        Functions.HasOwnWorking(call) || call.Function is "given" or "missing" or "has_value" or "in_case";

    /// <summary>Null for a value that a formula cannot hold, as one in N·s/mm, which keeps its name.</summary>
    private static Expr? Literal(Value value, FormulaType type, Unit unit, int digits)
    {
        if (value.IsGap || Unit.Parse(unit.Name) is null)
        {
            return null;
        }

        return type.Kind switch
        {
            Kind.Number => NumberLiteral(value.Number, unit, digits),
            Kind.Word => new WordExpr(0, value.Text),
            Kind.YesNo => new NameExpr(0, value.IsYes ? "true" : "false"),
            _ => null,
        };
    }

    private static Expr NumberLiteral(double value, Unit unit, int digits)
    {
        var size = new NumberExpr(0, Numbers.Show(Math.Abs(unit.FromBase(value)), digits), unit);
        return value < 0 ? new UnaryExpr(0, "-", size) : size;
    }

    private bool Reproduces(Expr substituted, double result)
    {
        try
        {
            var value = Evaluate(substituted);
            return value.Object is null && Math.Abs(value.Number - result) <= ReproducedWithin * Math.Abs(result);
        }
        catch (FormulaException)
        {
            // Two words that differ cannot be compared once both are written out, and no digits would change that.
            return true;
        }
    }

    private Expr? Substitute(Expr expr, int digits)
    {
        switch (expr)
        {
            // An empirical formula divides a unit out, and "60 MPa / MPa" is just 60.
            case BinaryExpr { Operator: "/", Right: NameExpr divisor } quotient when slots.Named(divisor.Name) is null:
                return Unit.Parse(divisor.Name) is { } divided ? WithoutUnit(quotient.Left, divided, digits) : null;
            case NameExpr name when slots.Named(name.Name) is { } slot:
                return Literal(run.Values[slot.Index], slot.Type, slot.Unit, digits) ?? expr;
            case CallExpr call when StandsAsItsResult(call):
                var type = compiler.Compile(call).Type;
                var unit = ColumnUnit(call) ?? Unit.UsualFor(type.Dimension);
                return Literal(Evaluate(call), type, unit, digits) ?? expr;
            default:
                return null;
        }
    }

    private Expr? WithoutUnit(Expr dividend, Unit unit, int digits)
    {
        if (dividend is BinaryExpr { Operator: "*" } product)
        {
            var last = WithoutUnit(product.Right, unit, digits);
            return last is null
                ? null
                : new BinaryExpr(0, "*", product.Left.Rewrite(expr => Substitute(expr, digits)), last);
        }

        var slot = dividend is NameExpr name ? slots.Named(name.Name) : null;
        if (slot?.Type.Kind != Kind.Number || slot.Type.Dimension != unit.Dimension || run.Values[slot.Index].IsGap)
        {
            return null;
        }

        return NumberLiteral(unit.FromBase(run.Values[slot.Index].Number), Unit.None, digits);
    }

    private Unit? ColumnUnit(CallExpr call)
    {
        if (call.Operands[0] is not NameExpr target || target.Name.Split('.') is not [var name, var column])
        {
            return null;
        }

        var columns = slots.OfferedTables.GetValueOrDefault(name).Provision?.Data.Columns;
        return columns?.FirstOrDefault(known => known.Name == column)?.Unit;
    }
}
