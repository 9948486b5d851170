namespace CodeCheck.Formulas;

/// <summary>Limits, roots, logarithms and trigonometry.</summary>
internal static class MathFunctions
{
    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["min"] = new("a, b, ...", 2, Functions.Many, Fold<Arithmetic.Least>);
        functions["max"] = new("a, b, ...", 2, Functions.Many, Fold<Arithmetic.Greatest>);
        functions["clamp"] = new("x, least, greatest", 3, 3, Clamp);
        functions["abs"] = Root(1, x => Value.Of(Math.Abs(x)));
        functions["sqrt"] = Root(2, x =>
            x < 0 ? Gap.Broken("the square root of a negative number") : Value.Of(Math.Sqrt(x))
        );
        functions["cbrt"] = Root(3, x => Value.Of(Math.Cbrt(x)));

        functions["exp"] = Plain(Math.Exp);
        functions["ln"] = Plain(Math.Log);
        functions["log10"] = Plain(Math.Log10);
        functions["round"] = Plain(x => Math.Round(Numbers.Tidy(x), MidpointRounding.AwayFromZero));
        functions["floor"] = Plain(x => Math.Floor(Numbers.Tidy(x)));
        functions["ceiling"] = Plain(x => Math.Ceiling(Numbers.Tidy(x)));

        functions["sin"] = OfAngle(x => double.SinPi(x / 180));
        functions["cos"] = OfAngle(x => double.CosPi(x / 180));
        functions["tan"] = OfAngle(x => double.TanPi(x / 180));
        functions["cot"] = OfAngle(x => 1 / double.TanPi(x / 180));
        functions["asin"] = ToAngle(Math.Asin);
        functions["acos"] = ToAngle(Math.Acos);
        functions["atan"] = ToAngle(Math.Atan);
    }

    private static Formula Fold<TOperation>(Compiler compiler, CallExpr call)
        where TOperation : struct, IOperation
    {
        var result = compiler.Compile(call.Operands[0], Kind.Number);
        for (var i = 1; i < call.Operands.Count; i++)
        {
            result = With<TOperation>(result, compiler, call, i);
        }

        return result;
    }

    private static Formula Clamp(Compiler compiler, CallExpr call)
    {
        var value = compiler.Compile(call.Operands[0], Kind.Number);
        var raised = With<Arithmetic.Greatest>(value, compiler, call, operand: 1);
        return With<Arithmetic.Least>(raised, compiler, call, operand: 2);
    }

    private static Formula With<TOperation>(Formula left, Compiler compiler, CallExpr call, int operand)
        where TOperation : struct, IOperation
    {
        var right = compiler.Compile(call.Operands[operand], Kind.Number);
        var type = Compiler.Merge(left.Type, right.Type, call.Operands[operand], call.Function);
        return Arithmetic.Of<TOperation>(left, right, type);
    }

    private static Function Root(int degree, Func<double, Value> operate)
    {
        Formula Compile(Compiler compiler, CallExpr call)
        {
            var operand = compiler.Compile(call.Operands[0], Kind.Number);
            var dimension = operand.Type.Dimension.Power(1.0 / degree);
            return Apply(operand, operand.Type with { Dimension = dimension }, operate);
        }

        return new Function("x", 1, 1, Compile);
    }

    private static Function Plain(Func<double, double> operate) => Between(Dimension.None, Dimension.None, operate);

    private static Function OfAngle(Func<double, double> operate) =>
        Between(Dimension.OfAngle, Dimension.None, operate);

    private static Function ToAngle(Func<double, double> operate) =>
        Between(Dimension.None, Dimension.OfAngle, x => double.RadiansToDegrees(operate(x)));

    private static Function Between(Dimension from, Dimension to, Func<double, double> operate)
    {
        Formula Compile(Compiler compiler, CallExpr call)
        {
            var operand = compiler.Compile(call.Operands[0], FormulaType.Of(from));
            return Apply(operand, FormulaType.Of(to), x => Value.Of(operate(x)));
        }

        return new Function("x", 1, 1, Compile);
    }

    private static Formula Apply(Formula operand, FormulaType type, Func<double, Value> operate)
    {
        Value Evaluate(Frame frame)
        {
            var value = operand.Evaluate(frame);
            return value.IsGap ? value : operate(value.Number);
        }

        return new Formula(Evaluate, type);
    }
}
