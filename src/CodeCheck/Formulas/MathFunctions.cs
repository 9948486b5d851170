namespace CodeCheck.Formulas;

/// <summary>Limits, roots, logarithms and trigonometry.</summary>
internal static class MathFunctions
{
    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["min"] = new("a, b, ...", 2, Functions.Many, (compiler, call) => Fold(compiler, call, _ => Math.Min));
        functions["max"] = new("a, b, ...", 2, Functions.Many, (compiler, call) => Fold(compiler, call, _ => Math.Max));
        functions["clamp"] = new("x, least, greatest", 3, 3, (compiler, call) =>
            Fold(compiler, call, i => i == 1 ? Math.Max : Math.Min)
        );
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

    private static Formula Fold(Compiler compiler, CallExpr call, Func<int, Func<double, double, double>> stepAt)
    {
        var result = compiler.Compile(call.Operands[0], Kind.Number);
        for (var i = 1; i < call.Operands.Count; i++)
        {
            var (next, step) = (compiler.Compile(call.Operands[i], Kind.Number), stepAt(i));
            var type = Compiler.Merge(result.Type, next.Type, call.Operands[i], call.Function);
            result = Operators.Of(result, next, type, (a, b) => Value.Of(step(a, b)));
        }

        return result;
    }

    private static Function Root(int degree, Func<double, Value> operate) => new("x", 1, 1, (compiler, call) =>
        {
            var operand = compiler.Compile(call.Operands[0], Kind.Number);
            return Apply(
                operand,
                operand.Type with
                {
                    Dimension = operand.Type.Dimension.Power(1.0 / degree),
                },
                operate
            );
        });

    private static Function Plain(Func<double, double> operate) => Between(Dimension.None, Dimension.None, operate);

    private static Function OfAngle(Func<double, double> operate) =>
        Between(Dimension.OfAngle, Dimension.None, operate);

    private static Function ToAngle(Func<double, double> operate) =>
        Between(Dimension.None, Dimension.OfAngle, x => double.RadiansToDegrees(operate(x)));

    private static Function Between(Dimension from, Dimension to, Func<double, double> operate) =>
        new("x", 1, 1, (compiler, call) =>
            Apply(compiler.Compile(call.Operands[0], FormulaType.Of(from)), FormulaType.Of(to), x =>
                Value.Of(operate(x))
            )
        );

    private static Formula Apply(Formula operand, FormulaType type, Func<double, Value> operate) =>
        new(
            frame =>
                operand.Evaluate(frame) switch
                {
                    { IsGap: true } gap => gap,
                    var value => operate(value.Number),
                },
            type
        );
}
