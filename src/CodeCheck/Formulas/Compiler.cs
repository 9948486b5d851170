namespace CodeCheck.Formulas;

/// <summary>Checks a syntax tree's names and dimensions, and turns it into something that runs.</summary>
/// <param name="rowsOf">Inside <c>greatest_row</c>, the table whose columns stand for the row being tried.</param>
internal sealed class Compiler(IScope scope, Table? rowsOf = null)
{
    public IScope Scope { get; } = scope;

    public Table? RowsOf { get; } = rowsOf;

    public static Formula Constant(Value value, FormulaType type) => new(_ => value, type);

    public static FormulaType Merge(FormulaType a, FormulaType b, Expr at, string what) =>
        a.Merge(b) ?? throw new FormulaException(at.Offset, $"The dimensions do not match: {what} has {a} and {b}.");

    /// <exception cref="FormulaException">A name is unknown, or the dimensions do not match.</exception>
    public Formula Compile(Expr expr) =>
        expr switch
        {
            NumberExpr number => Number(number),
            WordExpr word => Constant(Value.Of(word.Word), new FormulaType(Kind.Word, Words: [word.Word])),
            NameExpr name => Name(name),
            UnaryExpr unary => Operators.Unary(this, unary),
            BinaryExpr binary => Operators.Binary(this, binary),
            CallExpr call => Functions.Compile(this, call),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };

    public Formula Compile(Expr expr, Kind kind)
    {
        var formula = Compile(expr);
        return formula.Type.Kind == kind || formula.Type.Kind == Kind.Never
            ? formula
            : throw Mismatch(expr, kind == Kind.Number ? "a number" : new FormulaType(kind).ToString(), formula.Type);
    }

    public Formula Compile(Expr expr, FormulaType wanted)
    {
        var formula = Compile(expr);
        return formula.Type.Merge(wanted) is not null ? formula : throw Mismatch(expr, wanted.ToString(), formula.Type);
    }

    public FormulaException Unknown(NameExpr name) =>
        new(
            name.Offset,
            $"{Spelling.Quote(name.Name)} is not an input, a value or a unit.{Spelling.Suggest(name.Name, Scope.KnownNames)}",
            name.Name
        );

    private static FormulaException Mismatch(Expr expr, string wanted, FormulaType found) =>
        new(
            expr.Offset,
            $"The dimensions do not match: {Spelling.Quote(expr.ToString())} gives {found}, where {wanted} is needed."
        );

    private static Formula Number(NumberExpr number)
    {
        _ = Numbers.TryParse(number.Digits, out var magnitude);
        var isZero = magnitude == 0 && number.Unit.Name.Length == 0;
        return Constant(
            Value.Of(number.Unit.ToBase(magnitude)),
            new FormulaType(Kind.Number, number.Unit.Dimension, IsZero: isZero)
        );
    }

    // A pack's own names come first, so that a unit added to the language can never change what a pack means.
    private Formula Name(NameExpr name)
    {
        if (Scope.Find(name.Name) is { Slot: var slot } binding)
        {
            return new Formula(frame => frame.Read(slot), binding.Type);
        }

        if (
            RowsOf is not null
            && name.Name.Split('.') is [var table, var column]
            && table == RowsOf.Name
            && RowsOf.IndexOf(column) is >= 0 and var index
        )
        {
            return new Formula(frame => frame.Row![index], RowsOf.Columns[index].Type);
        }

        return name.Name switch
        {
            "pi" => Constant(Value.Of(Math.PI), FormulaType.Plain),
            "true" or "false" => Constant(Value.Of(name.Name == "true"), FormulaType.YesNo),
            _ when Unit.Parse(name.Name) is { } unit => Constant(Value.Of(unit.Factor), FormulaType.Of(unit.Dimension)),
            _ => throw Unknown(name),
        };
    }
}
