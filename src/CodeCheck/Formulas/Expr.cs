namespace CodeCheck.Formulas;

/// <summary>A formula's syntax tree: the one source of its number, its printed equation and its working.</summary>
internal abstract class Expr(int offset, params Expr[] operands)
{
    /// <summary>Where it stands in the formula's text.</summary>
    public int Offset { get; } = offset;

    public IReadOnlyList<Expr> Operands { get; } = operands;

    public int Depth { get; } = DeepestOf(operands) + 1;

    public List<NameExpr> Names()
    {
        var names = new List<NameExpr>();
        Collect(names);
        return names;
    }

    /// <summary>
    /// A copy in which each node that <paramref name="replace"/> answers for is swapped, outermost first.
    /// </summary>
    public Expr Rewrite(Func<Expr, Expr?> replace) =>
        replace(this)
        ?? this switch
        {
            UnaryExpr unary => new UnaryExpr(Offset, unary.Operator, unary.Operand.Rewrite(replace)),
            BinaryExpr binary => new BinaryExpr(
                Offset,
                binary.Operator,
                binary.Left.Rewrite(replace),
                binary.Right.Rewrite(replace)
            ),
            CallExpr call => new CallExpr(
                Offset,
                call.Function,
                [.. Operands.Select(operand => operand.Rewrite(replace))]
            ),
            _ => this,
        };

    public override string ToString() => FormulaPrinter.Print(this);

    private static int DeepestOf(Expr[] operands)
    {
        var deepest = 0;
        foreach (var operand in operands)
        {
            deepest = Math.Max(deepest, operand.Depth);
        }

        return deepest;
    }

    private void Collect(List<NameExpr> names)
    {
        if (this is NameExpr name)
        {
            names.Add(name);
        }

        foreach (var operand in Operands)
        {
            operand.Collect(names);
        }
    }
}

/// <summary>A number as written, with its unit if it has one. It is never negative: a minus is an operator.</summary>
internal sealed class NumberExpr(int offset, string digits, Unit unit) : Expr(offset)
{
    public string Digits { get; } = digits;

    public Unit Unit { get; } = unit;
}

internal sealed class WordExpr(int offset, string word) : Expr(offset)
{
    public string Word { get; } = word;
}

/// <summary>An input, a value, a unit or a constant; or, with a dot, a table's column or a part of some bars.</summary>
internal sealed class NameExpr(int offset, string name) : Expr(offset)
{
    public string Name { get; } = name;
}

internal sealed class UnaryExpr(int offset, string op, Expr operand) : Expr(offset, operand)
{
    /// <summary>"-" or "not".</summary>
    public string Operator { get; } = op;

    public Expr Operand => Operands[0];
}

internal sealed class BinaryExpr(int offset, string op, Expr left, Expr right) : Expr(offset, left, right)
{
    public string Operator { get; } = op;

    public Expr Left => Operands[0];

    public Expr Right => Operands[1];

    public bool IsInequality => Operator is "<" or "<=" or ">" or ">=";
}

internal sealed class CallExpr(int offset, string function, Expr[] arguments) : Expr(offset, arguments)
{
    public string Function { get; } = function;
}
