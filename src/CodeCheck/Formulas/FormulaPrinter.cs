namespace CodeCheck.Formulas;

/// <summary>Prints a syntax tree as text that parses back to the same formula.</summary>
internal static class FormulaPrinter
{
    private const int NotLevel = 3;
    private const int ComparisonLevel = 4;
    private const int ProductLevel = 6;
    private const int SignLevel = 7;
    private const int PowerLevel = 8;
    private const int AtomLevel = 9;

    public static string Print(Expr expr) =>
        expr switch
        {
            NumberExpr number => number.Unit.Label(number.Digits),
            WordExpr word => $"'{word.Word}'",
            NameExpr name => name.Name,
            CallExpr call => $"{call.Function}({string.Join(", ", call.Operands.Select(Print))})",
            UnaryExpr unary => (unary.Operator == "not" ? "not " : "-") + Operand(unary, unary.Operand, onRight: true),
            BinaryExpr binary => Operand(binary, binary.Left, onRight: false)
                + (binary.Operator == "^" ? "^" : $" {binary.Operator} ")
                + Operand(binary, binary.Right, onRight: true),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };

    /// <summary>Whether an operand must be bracketed to keep its meaning, in text or typeset.</summary>
    public static bool NeedsBrackets(Expr parent, Expr operand, bool onRight)
    {
        var (outer, inner) = (Level(parent), Level(operand));
        if (operand is NumberExpr { Unit.Name.Length: > 0 } quantity)
        {
            return outer == PowerLevel
                || (
                    outer == ProductLevel
                    && onRight
                    && parent is BinaryExpr { Operator: "/" }
                    && quantity.Unit.Name.Contains('/')
                );
        }

        // "a - -b" is legal, but reads as a slip.
        if (inner == SignLevel && onRight && outer > ComparisonLevel)
        {
            return true;
        }

        return inner < outer || (inner == outer && (onRight || outer is ComparisonLevel or PowerLevel));
    }

    private static string Operand(Expr parent, Expr operand, bool onRight) =>
        NeedsBrackets(parent, operand, onRight) ? $"({Print(operand)})" : Print(operand);

    private static int Level(Expr expr) =>
        expr switch
        {
            BinaryExpr { Operator: "or" } => 1,
            BinaryExpr { Operator: "and" } => 2,
            UnaryExpr { Operator: "not" } => NotLevel,
            BinaryExpr { Operator: "+" or "-" } => 5,
            BinaryExpr { Operator: "*" or "/" } => ProductLevel,
            UnaryExpr => SignLevel,
            BinaryExpr { Operator: "^" } => PowerLevel,
            BinaryExpr => ComparisonLevel,
            _ => AtomLevel,
        };
}
