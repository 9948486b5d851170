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

        var parts = new Evaluator[call.Operands.Count];
        var type = FormulaType.Never;
        for (var i = 0; i < parts.Length; i++)
        {
            var isCondition = i % 2 == 0 && i < parts.Length - 1;
            var part = isCondition
                ? compiler.Compile(call.Operands[i], Kind.YesNo)
                : compiler.Compile(call.Operands[i]);
            type = isCondition ? type : Compiler.Merge(type, part.Type, call.Operands[i], "if");
            parts[i] = part.Evaluate;
        }

        return new Formula(
            frame =>
            {
                for (var i = 0; i < parts.Length - 1; i += 2)
                {
                    var condition = parts[i](frame);
                    if (!condition.IsNo)
                    {
                        return condition.IsGap ? condition : parts[i + 1](frame);
                    }
                }

                return parts[^1](frame);
            },
            type
        );
    }

    // Of a worked-out value only absence is a "no": one that waits on an input stays unknown, or its check would be skipped.
    private static Formula Given(Compiler compiler, CallExpr call)
    {
        var operand = compiler.Compile(call.Operands[0]).Evaluate;
        var isInput = InputOf(compiler, call.Operands[0]) is not null;
        return new Formula(
            frame =>
                operand(frame).Gap switch
                {
                    null => Value.Yes,
                    var gap => isInput || gap.Kind == GapKind.Absent ? Value.No : gap,
                },
            FormulaType.YesNo
        );
    }

    private static Formula Otherwise(Compiler compiler, CallExpr call)
    {
        var (first, fallback) = (compiler.Compile(call.Operands[0]), compiler.Compile(call.Operands[1]));
        return new Formula(
            frame =>
                first.Evaluate(frame) switch
                {
                    { Gap.Kind: GapKind.Absent } => fallback.Evaluate(frame),
                    var value => value,
                },
            Compiler.Merge(first.Type, fallback.Type, call.Operands[1], "otherwise")
        );
    }

    private static Formula Missing(Compiler compiler, CallExpr call)
    {
        var inputs = call.Operands.Select(operand =>
            InputOf(compiler, operand)
            ?? throw new FormulaException(
                operand.Offset,
                $"'missing' takes the names of inputs, and {Spelling.Quote(operand.ToString())} is not one."
            )
        );
        return Compiler.Constant(Gap.Missing(string.Join(" or ", inputs)), FormulaType.Never);
    }

    private static Function Reason(GapKind kind) =>
        new("'the reason'", 1, 1, (_, call) =>
            call.Operands[0] is WordExpr reason
                ? Compiler.Constant(Gap.Of(kind, reason.Word), FormulaType.Never)
                : throw new FormulaException(call.Operands[0].Offset, "Give the reason in single quotes.")
        );

    private static string? InputOf(Compiler compiler, Expr expr) =>
        expr is NameExpr name ? compiler.Scope.Find(name.Name)?.Input : null;
}
