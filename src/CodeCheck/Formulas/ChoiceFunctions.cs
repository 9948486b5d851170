namespace CodeCheck.Formulas;

/// <summary>Conditions, and the ways a rule says that there is no value and why.</summary>
internal static class ChoiceFunctions
{
    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["if"] = new("condition, value, ..., otherwise", 3, Functions.Many, If);
        functions["given"] = new("name", 1, 1, Given);
        functions["otherwise"] = new("value, fallback", 2, 2, Otherwise);
        functions["missing"] = new("input, ...", 1, Functions.Many, Missing);
        functions["none"] = Reason(GapKind.Absent);
        functions["incomplete"] = Reason(GapKind.Incomplete);
        functions["not_applicable"] = Reason(GapKind.NotApplicable);
        functions["fail"] = Reason(GapKind.Fails);
    }

    private static Formula If(Compiler compiler, CallExpr call)
    {
        if (call.Operands.Count % 2 == 0)
        {
            throw new FormulaException(call.Offset, "'if' needs a last value, for when no condition holds.");
        }

        var parts = new Formula[call.Operands.Count];
        var type = FormulaType.Never;
        for (var i = 0; i < parts.Length; i++)
        {
            var isCondition = i % 2 == 0 && i < parts.Length - 1;
            if (isCondition)
            {
                parts[i] = compiler.Compile(call.Operands[i], Kind.YesNo);
            }
            else
            {
                parts[i] = compiler.Compile(call.Operands[i]);
                type = Compiler.Merge(type, parts[i].Type, call.Operands[i], "if");
            }
        }

        Value Evaluate(Frame frame)
        {
            for (var i = 0; i < parts.Length - 1; i += 2)
            {
                var condition = parts[i].Evaluate(frame);
                if (!condition.IsNo)
                {
                    return condition.IsGap ? condition : parts[i + 1].Evaluate(frame);
                }
            }

            return parts[^1].Evaluate(frame);
        }

        return new Formula(Evaluate, type);
    }

    private static Formula Given(Compiler compiler, CallExpr call)
    {
        var operand = compiler.Compile(call.Operands[0]);
        var isInput = InputOf(compiler, call.Operands[0]) is not null;

        Value Evaluate(Frame frame)
        {
            if (operand.Evaluate(frame).Gap is not { } gap)
            {
                return Value.Yes;
            }

            // A worked-out value that waits on an input stays unknown, or its check would be skipped.
            return isInput || gap.Kind == GapKind.Absent ? Value.No : gap;
        }

        return new Formula(Evaluate, FormulaType.YesNo);
    }

    private static Formula Otherwise(Compiler compiler, CallExpr call)
    {
        var first = compiler.Compile(call.Operands[0]);
        var fallback = compiler.Compile(call.Operands[1]);

        Value Evaluate(Frame frame)
        {
            var value = first.Evaluate(frame);
            return value.Gap?.Kind == GapKind.Absent ? fallback.Evaluate(frame) : value;
        }

        return new Formula(Evaluate, Compiler.Merge(first.Type, fallback.Type, call.Operands[1], "otherwise"));
    }

    private static Formula Missing(Compiler compiler, CallExpr call)
    {
        var inputs = call.Operands.Select(operand => RequiredInputOf(compiler, call, operand));
        return Formula.Constant(Gap.Missing(string.Join(" or ", inputs)), FormulaType.Never);
    }

    private static Function Reason(GapKind kind)
    {
        Formula Compile(Compiler compiler, CallExpr call) =>
            call.Operands[0] is WordExpr reason
                ? Formula.Constant(Gap.Of(kind, reason.Word), FormulaType.Never)
                : throw new FormulaException(call.Operands[0].Offset, "Give the reason in single quotes.");

        return new Function("'the reason'", 1, 1, Compile);
    }

    private static string RequiredInputOf(Compiler compiler, CallExpr call, Expr operand) =>
        InputOf(compiler, operand)
        ?? throw new FormulaException(
            operand.Offset,
            $"'{call.Function}' takes the names of inputs, and {Spelling.Quote(operand.ToString())} is not one."
        );

    private static string? InputOf(Compiler compiler, Expr expr) =>
        expr is NameExpr name ? compiler.Scope.Find(name.Name)?.Input : null;
}
