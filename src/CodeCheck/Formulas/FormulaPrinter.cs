namespace CodeCheck.Formulas;

/// <summary>Prints a syntax tree as text that parses back to the same formula.</summary>
internal static class FormulaPrinter
{
    /// <summary>How tightly an operator binds, loosest first.</summary>
    private enum Precedence
    {
        Or,
        And,
        Not,
        Comparison,
        Sum,
        Product,
        Sign,
        Power,
        Atom,
    }

    public static string Print(Expr expr) =>
        expr switch
        {
            NumberExpr number => number.Unit.Label(number.Digits),
            WordExpr word => $"'{word.Word}'",
            NameExpr name => name.Name,
            CallExpr call => $"{call.Function}({string.Join(", ", call.Operands.Select(Print))})",
            UnaryExpr unary => PrintUnary(unary),
            BinaryExpr binary => PrintBinary(binary),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };

    /// <summary>Whether an operand must be bracketed to keep its meaning, in text or typeset.</summary>
    public static bool NeedsBrackets(Expr parent, Expr operand, bool onRight)
    {
        var outer = PrecedenceOf(parent);
        var inner = PrecedenceOf(operand);
        if (operand is NumberExpr { Unit.Name.Length: > 0 } quantity)
        {
            var isDivisor = onRight && parent is BinaryExpr { Operator: "/" };
            return outer == Precedence.Power || (isDivisor && quantity.Unit.Name.Contains('/'));
        }

        // "a - -b" is legal, but reads as a slip.
        if (inner == Precedence.Sign && onRight && outer > Precedence.Comparison)
        {
            return true;
        }

        if (inner != outer)
        {
            return inner < outer;
        }

        var groupsFromLeft = outer is not (Precedence.Comparison or Precedence.Power);
        return onRight || !groupsFromLeft;
    }

    private static string PrintUnary(UnaryExpr unary)
    {
        var prefix = unary.Operator == "not" ? "not " : "-";
        return prefix + Operand(unary, unary.Operand, onRight: true);
    }

    private static string PrintBinary(BinaryExpr binary)
    {
        var left = Operand(binary, binary.Left, onRight: false);
        var right = Operand(binary, binary.Right, onRight: true);
        return binary.Operator == "^" ? $"{left}^{right}" : $"{left} {binary.Operator} {right}";
    }

    private static string Operand(Expr parent, Expr operand, bool onRight) =>
        NeedsBrackets(parent, operand, onRight) ? $"({Print(operand)})" : Print(operand);

    private static Precedence PrecedenceOf(Expr expr) =>
        expr switch
        {
            BinaryExpr { Operator: "or" } => Precedence.Or,
            BinaryExpr { Operator: "and" } => Precedence.And,
            UnaryExpr { Operator: "not" } => Precedence.Not,
            BinaryExpr { Operator: "+" or "-" } => Precedence.Sum,
            BinaryExpr { Operator: "*" or "/" } => Precedence.Product,
            UnaryExpr => Precedence.Sign,
            BinaryExpr { Operator: "^" } => Precedence.Power,
            BinaryExpr => Precedence.Comparison,
            _ => Precedence.Atom,
        };
}
