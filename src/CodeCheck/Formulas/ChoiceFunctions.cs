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
        functions["has_value"] = new("value", 1, 1, HasValue);
        functions["estimate"] = new("value, input, 'what is taken'", 3, 3, Estimated);
        functions["in_case"] = new("'name'", 1, 1, InCase);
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

    private static Formula HasValue(Compiler compiler, CallExpr call)
    {
        var operand = compiler.Compile(call.Operands[0]);
        return new Formula(frame => Value.Of(!operand.Evaluate(frame).IsGap), FormulaType.YesNo);
    }

    private static Formula Estimated(Compiler compiler, CallExpr call)
    {
        var standIn = compiler.Compile(call.Operands[0]);
        var estimate = new Estimate(RequiredInputOf(compiler, call, call.Operands[1]), Quoted(call.Operands[2]));
        var mark = compiler.Scope.MarkOf(estimate);

        Value Evaluate(Frame frame)
        {
            var value = standIn.Evaluate(frame);
            if (!value.IsGap)
            {
                frame.Read(mark);
                frame.HasEstimate = true;
                frame.Notes?.Add($"This is an estimate, which errs on the safe side, in place of {estimate.Input}");
            }

            return value;
        }

        return new Formula(Evaluate, standIn.Type);
    }

    private static Formula InCase(Compiler compiler, CallExpr call)
    {
        var name = Quoted(call.Operands[0]);
        var slot = compiler.Scope.CaseSlot;
        return new Formula(frame => Value.Of(name.Equals(frame.Slots[slot].Object)), FormulaType.YesNo);
    }

    private static Formula Missing(Compiler compiler, CallExpr call)
    {
        var inputs = call.Operands.Select(operand => RequiredInputOf(compiler, call, operand));
        return Formula.Constant(Gap.Missing(string.Join(" or ", inputs)), FormulaType.Never);
    }

    private static Function Reason(GapKind kind)
    {
        Formula Compile(Compiler compiler, CallExpr call) =>
            Formula.Constant(Gap.Of(kind, Quoted(call.Operands[0])), FormulaType.Never);

        return new Function("'the reason'", 1, 1, Compile);
    }

    private static string Quoted(Expr operand) =>
        (operand as WordExpr)?.Word ?? throw new FormulaException(operand.Offset, "Give the reason in single quotes.");

    private static string RequiredInputOf(Compiler compiler, CallExpr call, Expr operand) =>
        InputOf(compiler, operand)
        ?? HiddenInputOf(compiler, operand)
        ?? throw new FormulaException(
            operand.Offset,
            $"'{call.Function}' takes the names of inputs, and {Spelling.Quote(operand.ToString())} is not one."
        );

    private static string? HiddenInputOf(Compiler compiler, Expr expr) =>
        expr is NameExpr name ? compiler.Scope.Find($"input.{name.Name}")?.Input : null;

    private static string? InputOf(Compiler compiler, Expr expr) =>
        expr is NameExpr name ? compiler.Scope.Find(name.Name)?.Input : null;
}
