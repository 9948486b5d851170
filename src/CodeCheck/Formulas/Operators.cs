namespace CodeCheck.Formulas;

/// <summary>Arithmetic, comparison and logic: their dimensions, and how they carry gaps.</summary>
internal static class Operators
{
    public static Formula Unary(Compiler compiler, UnaryExpr expr)
    {
        var isNot = expr.Operator == "not";
        var (operand, type) = compiler.Compile(expr.Operand, isNot ? Kind.YesNo : Kind.Number);
        return new Formula(
            frame =>
                operand(frame) switch
                {
                    { IsGap: true } gap => gap,
                    var value => isNot ? Value.Of(value.IsNo) : Value.Of(0 - value.Number),
                },
            type
        );
    }

    public static Formula Binary(Compiler compiler, BinaryExpr expr)
    {
        switch (expr.Operator)
        {
            case "and" or "or":
                return Logic(compiler, expr);
            case "==" or "!=":
                return Equality(compiler, expr);
        }

        var (left, right) = (compiler.Compile(expr.Left, Kind.Number), compiler.Compile(expr.Right, Kind.Number));
        FormulaType Alike() => Compiler.Merge(left.Type, right.Type, expr, $"'{expr.Operator}'");
        FormulaType Scaled(Dimension dimension) =>
            left.Type.Kind == Kind.Never || right.Type.Kind == Kind.Never
                ? FormulaType.Never
                : FormulaType.Of(dimension);

        if (expr.IsInequality)
        {
            _ = Alike();
        }

        return expr.Operator switch
        {
            "+" => Of(left, right, Alike(), (a, b) => Value.Of(a + b)),
            "-" => Of(left, right, Alike(), (a, b) => Value.Of(a - b)),
            "*" => Of(left, right, Scaled(left.Type.Dimension * right.Type.Dimension), (a, b) => Value.Of(a * b)),
            "/" => Of(left, right, Scaled(left.Type.Dimension / right.Type.Dimension), (a, b) =>
                b == 0 ? Gap.Broken("division by zero") : Value.Of(a / b)
            ),
            "^" => Of(left, right, Scaled(PowerDimension(expr, left.Type, right.Type)), (a, b) =>
                Value.Of(b == 2 ? a * a : Math.Pow(a, b))
            ),
            "<" => Of(left, right, FormulaType.YesNo, (a, b) => Value.Of(Numbers.Below(a, b))),
            "<=" => Of(left, right, FormulaType.YesNo, (a, b) => Value.Of(Numbers.AtMost(a, b))),
            ">" => Of(left, right, FormulaType.YesNo, (a, b) => Value.Of(Numbers.Below(b, a))),
            _ => Of(left, right, FormulaType.YesNo, (a, b) => Value.Of(Numbers.AtMost(b, a))),
        };
    }

    public static Formula Of(Formula left, Formula right, FormulaType type, Func<double, double, Value> operate)
    {
        var (first, second) = (left.Evaluate, right.Evaluate);
        return new Formula(
            frame =>
            {
                var (a, b) = (first(frame), second(frame));
                return a.Object is null && b.Object is null ? operate(a.Number, b.Number) : Gap.Worse(a.Gap, b.Gap);
            },
            type
        );
    }

    // "No and unknown" is no, and "yes or unknown" is yes: an input that cannot matter is not asked for.
    private static Formula Logic(Compiler compiler, BinaryExpr expr)
    {
        var (first, second) = (
            compiler.Compile(expr.Left, Kind.YesNo).Evaluate,
            compiler.Compile(expr.Right, Kind.YesNo).Evaluate
        );
        var decisive = expr.Operator == "or";
        return new Formula(
            frame =>
            {
                var a = first(frame);
                if (a.Gap?.IsError ?? a.IsYes == decisive)
                {
                    return a;
                }

                var b = second(frame);
                return !a.IsGap || (!b.IsGap && b.IsYes == decisive) ? b : Gap.Worse(a.Gap, b.Gap);
            },
            FormulaType.YesNo
        );
    }

    private static Formula Equality(Compiler compiler, BinaryExpr expr)
    {
        var (left, right) = (compiler.Compile(expr.Left), compiler.Compile(expr.Right));
        _ = Compiler.Merge(left.Type, right.Type, expr, $"'{expr.Operator}'");
        if (left.Type.Words is { } these && right.Type.Words is { } those && !these.Intersect(those).Any())
        {
            throw new FormulaException(
                expr.Right.Offset,
                $"These can never be equal: one is {string.Join(" or ", these)}, and the other is {string.Join(" or ", those)}."
            );
        }

        var wanted = expr.Operator == "==";
        return new Formula(
            frame =>
            {
                var (a, b) = (left.Evaluate(frame), right.Evaluate(frame));
                return a.IsGap || b.IsGap ? Gap.Worse(a.Gap, b.Gap) : Value.Of(a.SameAs(b) == wanted);
            },
            FormulaType.YesNo
        );
    }

    private static Dimension PowerDimension(BinaryExpr expr, FormulaType root, FormulaType exponent)
    {
        if (!exponent.Dimension.IsNone)
        {
            throw new FormulaException(expr.Right.Offset, $"A power must be a plain number, and this is {exponent}.");
        }

        if (root.Dimension.IsNone)
        {
            return Dimension.None;
        }

        return Literal(expr.Right) is { } power && Math.Abs(power) <= 12
            ? root.Dimension.Power(power)
            : throw new FormulaException(
                expr.Right.Offset,
                $"{root} can be raised only to a small written number. Divide the unit out first."
            );
    }

    private static double? Literal(Expr expr) =>
        expr switch
        {
            NumberExpr number when Numbers.TryParse(number.Digits, out var value) => number.Unit.ToBase(value),
            UnaryExpr { Operator: "-" } minus => -Literal(minus.Operand),
            BinaryExpr { Operator: "/" } fraction => Literal(fraction.Left) / Literal(fraction.Right),
            _ => null,
        };
}
