using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Proves that two conditions can never both hold, by trying every combination of their parts.</summary>
internal static class Exclusivity
{
    private const int MostParts = 12;

    /// <param name="truths">A bit for each part, which is set where that part holds.</param>
    private delegate bool Condition(int truths);

    public static bool Holds(Expr? first, Expr? second)
    {
        if (first is null || second is null)
        {
            return false;
        }

        var parts = new List<Part>();
        var firstHolds = Compile(first, parts);
        var secondHolds = Compile(second, parts);
        if (parts.Count > MostParts)
        {
            return false;
        }

        for (var truths = 0; truths < 1 << parts.Count; truths++)
        {
            if (firstHolds(truths) && secondHolds(truths) && IsPossible(parts, truths))
            {
                return false;
            }
        }

        return true;
    }

    private static Condition Compile(Expr expr, List<Part> parts)
    {
        if (expr is UnaryExpr { Operator: "not" } negation)
        {
            var operand = Compile(negation.Operand, parts);
            return truths => !operand(truths);
        }

        if (expr is BinaryExpr { Operator: "and" or "or" } joined)
        {
            var left = Compile(joined.Left, parts);
            var right = Compile(joined.Right, parts);
            return joined.Operator == "and"
                ? truths => left(truths) && right(truths)
                : truths => left(truths) || right(truths);
        }

        var (part, isNegated) = Normalise(expr);
        var index = parts.FindIndex(known => known.Text == part.Text);
        if (index < 0)
        {
            index = parts.Count;
            parts.Add(part);
        }

        return truths => IsSet(truths, index) != isNegated;
    }

    // Every comparison is "==" or "<=", or the negation of one, so that a > b is seen to exclude a <= b.
    private static (Part Part, bool IsNegated) Normalise(Expr expr) =>
        expr switch
        {
            BinaryExpr { Operator: "==" } test => (new Part("==", test.Left, test.Right), false),
            BinaryExpr { Operator: "!=" } test => (new Part("==", test.Left, test.Right), true),
            BinaryExpr { Operator: "<=" } test => (new Part("<=", test.Left, test.Right), false),
            BinaryExpr { Operator: ">" } test => (new Part("<=", test.Left, test.Right), true),
            BinaryExpr { Operator: ">=" } test => (new Part("<=", test.Right, test.Left), false),
            BinaryExpr { Operator: "<" } test => (new Part("<=", test.Right, test.Left), true),
            _ => (new Part("", expr, expr), false),
        };

    // One thing cannot equal two different words.
    private static bool IsPossible(List<Part> parts, int truths) =>
        parts
            .Where((part, i) => IsSet(truths, i) && part is { Relation: "==", Right: WordExpr })
            .GroupBy(part => part.Left.ToString())
            .All(words => words.Count() == 1);

    private static bool IsSet(int truths, int index) => ((truths >> index) & 1) == 1;

    private sealed record Part(string Relation, Expr Left, Expr Right)
    {
        public string Text { get; } = $"{Left} {Relation} {Right}";
    }
}
