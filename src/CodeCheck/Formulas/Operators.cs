namespace CodeCheck.Formulas;

/// <summary>Compiles arithmetic, comparison and logic, checking their dimensions.</summary>
internal static class Operators
{
    private const int GreatestPowerOfAUnit = 12;

    public static Formula Unary(Compiler compiler, UnaryExpr expr)
    {
        var isNot = expr.Operator == "not";
        var operand = compiler.Compile(expr.Operand, isNot ? Kind.YesNo : Kind.Number);

        Value Evaluate(Frame frame)
        {
            var value = operand.Evaluate(frame);
            if (value.IsGap)
            {
                return value;
            }

            // Taken from 0, so that no value is ever -0.
            return isNot ? Value.Of(value.IsNo) : Value.Of(0 - value.Number);
        }

        return new Formula(Evaluate, operand.Type);
    }

    public static Formula Binary(Compiler compiler, BinaryExpr expr) =>
        expr.Operator switch
        {
            "and" or "or" => Logic(compiler, expr),
            "==" or "!=" => Equality(compiler, expr),
            "*" or "/" or "^" => Product(compiler, expr),
            _ => SumOrInequality(compiler, expr),
        };

    private static Formula SumOrInequality(Compiler compiler, BinaryExpr expr)
    {
        var left = compiler.Compile(expr.Left, Kind.Number);
        var right = compiler.Compile(expr.Right, Kind.Number);
        var type = Compiler.Merge(left.Type, right.Type, expr, $"'{expr.Operator}'");
        return expr.Operator switch
        {
            "+" => Arithmetic.Of<Arithmetic.Add>(left, right, type),
            "-" => Arithmetic.Of<Arithmetic.Subtract>(left, right, type),
            "<" => Arithmetic.Of<Arithmetic.Below>(left, right, FormulaType.YesNo),
            "<=" => Arithmetic.Of<Arithmetic.AtMost>(left, right, FormulaType.YesNo),
            ">" => Arithmetic.Of<Arithmetic.Above>(left, right, FormulaType.YesNo),
            _ => Arithmetic.Of<Arithmetic.AtLeast>(left, right, FormulaType.YesNo),
        };
    }

    private static Formula Product(Compiler compiler, BinaryExpr expr)
    {
        var left = compiler.Compile(expr.Left, Kind.Number);
        var right = compiler.Compile(expr.Right, Kind.Number);
        var dimension = expr.Operator switch
        {
            "*" => left.Type.Dimension * right.Type.Dimension,
            "/" => left.Type.Dimension / right.Type.Dimension,
            _ => PowerDimension(expr, left.Type, right.Type),
        };
        var givesOnlyGaps = left.Type.Kind == Kind.Never || right.Type.Kind == Kind.Never;
        var type = givesOnlyGaps ? FormulaType.Never : FormulaType.Of(dimension);
        return expr.Operator switch
        {
            "*" => Arithmetic.Of<Arithmetic.Multiply>(left, right, type),
            "/" => Arithmetic.Of<Arithmetic.Divide>(left, right, type),
            _ => Arithmetic.Of<Arithmetic.Power>(left, right, type),
        };
    }

    // "No and unknown" is no, and "yes or unknown" is yes: an input that cannot matter is not asked for.
    private static Formula Logic(Compiler compiler, BinaryExpr expr)
    {
        var left = compiler.Compile(expr.Left, Kind.YesNo);
        var right = compiler.Compile(expr.Right, Kind.YesNo);
        var decisive = expr.Operator == "or";

        bool Decides(Value value) => !value.IsGap && value.IsYes == decisive;

        Value Evaluate(Frame frame)
        {
            var a = left.Evaluate(frame);
            if (Decides(a) || a.Gap is { IsError: true })
            {
                return a;
            }

            var b = right.Evaluate(frame);
            return !a.IsGap || Decides(b) ? b : Gap.Worse(a.Gap, b.Gap);
        }

        return new Formula(Evaluate, FormulaType.YesNo);
    }

    private static Formula Equality(Compiler compiler, BinaryExpr expr)
    {
        var left = compiler.Compile(expr.Left);
        var right = compiler.Compile(expr.Right);
        Compiler.Merge(left.Type, right.Type, expr, $"'{expr.Operator}'");
        if (left.Type.Words is { } these && right.Type.Words is { } those && !these.Intersect(those).Any())
        {
            throw new FormulaException(
                expr.Right.Offset,
                $"These can never be equal: one is {string.Join(" or ", these)}, "
                    + $"and the other is {string.Join(" or ", those)}."
            );
        }

        var wantsSame = expr.Operator == "==";

        Value Evaluate(Frame frame)
        {
            var a = left.Evaluate(frame);
            var b = right.Evaluate(frame);
            return a.IsGap || b.IsGap ? Gap.Worse(a.Gap, b.Gap) : Value.Of(a.SameAs(b) == wantsSame);
        }

        return new Formula(Evaluate, FormulaType.YesNo);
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

        if (Literal(expr.Right) is { } power && Math.Abs(power) <= GreatestPowerOfAUnit)
        {
            return root.Dimension.Power(power);
        }

        throw new FormulaException(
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
