using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Proves that two conditions can never both hold, by trying every combination of their parts.</summary>
internal static class Exclusivity
{
    private const int MostParts = 12;

    public static bool Holds(Expr? first, Expr? second)
    {
        if (first is null || second is null)
        {
            return false;
        }

        var parts = new List<Part>();
        var (a, b) = (Test(first, parts), Test(second, parts));
        return parts.Count <= MostParts
            && !Enumerable
                .Range(0, 1 << parts.Count)
                .Any(truths => a(truths) && b(truths) && IsPossible(parts, truths));
    }

    private static Func<int, bool> Test(Expr expr, List<Part> parts)
    {
        switch (expr)
        {
            case UnaryExpr { Operator: "not" } not:
                var operand = Test(not.Operand, parts);
                return truths => !operand(truths);
            case BinaryExpr { Operator: "and" or "or" } joined:
                var (left, right) = (Test(joined.Left, parts), Test(joined.Right, parts));
                return joined.Operator == "and"
                    ? truths => left(truths) && right(truths)
                    : truths => left(truths) || right(truths);
        }

        var (part, wanted) = expr switch
        {
            BinaryExpr { Operator: "==" or "!=" } equal => (
                new Part("==", equal.Left, equal.Right),
                equal.Operator == "=="
            ),
            BinaryExpr { Operator: "<=" or ">" } order => (
                new Part("<=", order.Left, order.Right),
                order.Operator == "<="
            ),
            BinaryExpr { Operator: ">=" or "<" } order => (
                new Part("<=", order.Right, order.Left),
                order.Operator == ">="
            ),
            _ => (new Part("", expr, expr), true),
        };
        var index = parts.FindIndex(known => known.Text == part.Text);
        if (index < 0)
        {
            index = parts.Count;
            parts.Add(part);
        }

        return truths => ((truths >> index) & 1) == 1 == wanted;
    }

    // One thing cannot equal two different words.
    private static bool IsPossible(List<Part> parts, int truths) =>
        !parts
            .Where((part, i) => ((truths >> i) & 1) == 1 && part is { Relation: "==", Right: WordExpr })
            .GroupBy(part => part.Left.ToString())
            .Any(same => same.Count() > 1);

    private sealed record Part(string Relation, Expr Left, Expr Right)
    {
        public string Text { get; } = $"{Left} {Relation} {Right}";
    }
}
