namespace CodeCheck.Formulas;

/// <summary>Checks a syntax tree's names and dimensions, and turns it into something that runs.</summary>
/// <param name="rowsOf">Inside <c>greatest_row</c>, the table whose columns stand for the row being tried.</param>
internal sealed class Compiler(IScope scope, Table? rowsOf = null)
{
    public IScope Scope { get; } = scope;

    public Table? RowsOf { get; } = rowsOf;

    public static FormulaType Merge(FormulaType a, FormulaType b, Expr at, string what) =>
        a.Merge(b) ?? throw new FormulaException(at.Offset, $"The dimensions do not match: {what} has {a} and {b}.");

    public static bool IsBuiltIn(string name) => BuiltIn(name) is not null;

    /// <exception cref="FormulaException">A name is unknown, or the dimensions do not match.</exception>
    public Formula Compile(Expr expr) =>
        expr switch
        {
            NumberExpr number => Number(number),
            WordExpr word => Formula.Constant(Value.Of(word.Word), new FormulaType(Kind.Word, Words: [word.Word])),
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

    private static FormulaException Mismatch(Expr expr, string wanted, FormulaType found) =>
        new(
            expr.Offset,
            $"The dimensions do not match: {Spelling.Quote(expr.ToString())} gives {found}, where {wanted} is needed."
        );

    private static Formula Number(NumberExpr number)
    {
        _ = Numbers.TryParse(number.Digits, out var magnitude);
        var isZero = magnitude == 0 && number.Unit.Name.Length == 0;
        return Formula.Constant(
            Value.Of(number.Unit.ToBase(magnitude)),
            new FormulaType(Kind.Number, number.Unit.Dimension, IsZero: isZero)
        );
    }

    // A pack's own names come first, so that a unit added to the language can never change what a pack means.
    private Formula Name(NameExpr name)
    {
        if (Scope.Find(name.Name) is { } binding)
        {
            return Formula.Read(binding.Slot, binding.Type);
        }

        var formula = CellOfRowBeingTried(name.Name) ?? BuiltIn(name.Name);
        if (formula is not null)
        {
            return formula;
        }

        var suggestion = Spelling.Suggest(name.Name, Scope.KnownNames);
        var message = $"{Spelling.Quote(name.Name)} is not an input, a value or a unit.{suggestion}";
        throw new FormulaException(name.Offset, message, name.Name);
    }

    private Formula? CellOfRowBeingTried(string name)
    {
        if (RowsOf is null || name.Split('.') is not [var table, var column] || table != RowsOf.Name)
        {
            return null;
        }

        var index = RowsOf.IndexOf(column);
        return index < 0 ? null : new Formula(frame => frame.Row![index], RowsOf.Columns[index].Type);
    }

    private static Formula? BuiltIn(string name) =>
        name switch
        {
            "pi" => Formula.Constant(Value.Of(Math.PI), FormulaType.Plain),
            "true" or "false" => Formula.Constant(Value.Of(name == "true"), FormulaType.YesNo),
            _ when Unit.Parse(name) is { } unit => Formula.Constant(
                Value.Of(unit.Factor),
                FormulaType.Of(unit.Dimension)
            ),
            _ => null,
        };
}
