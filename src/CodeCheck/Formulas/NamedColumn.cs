namespace CodeCheck.Formulas;

/// <summary>A column that a formula names as <c>table.column</c>.</summary>
/// <param name="Slot">The slot that is read to record the table's use.</param>
internal sealed record NamedColumn(Table Table, int Slot, int Index)
{
    public FormulaType Type => Table.Columns[Index].Type;

    /// <exception cref="FormulaException">There is no such table or column.</exception>
    public static NamedColumn Of(Compiler compiler, Expr operand)
    {
        if (operand is not NameExpr target || target.Name.Split('.') is not [var tableName, var columnName])
        {
            throw new FormulaException(operand.Offset, "Name a table and its column here, as table.column.");
        }

        var (table, slot) = FindTable(compiler, target, tableName);
        var index = table.IndexOf(columnName);
        if (index < 0)
        {
            var names = string.Join(", ", table.Columns.Select(column => column.Name));
            throw new FormulaException(
                target.Offset,
                $"Table '{tableName}' has no column {Spelling.Quote(columnName)}. It has {names}."
            );
        }

        return new NamedColumn(table, slot, index);
    }

    /// <exception cref="FormulaException">There is no such table.</exception>
    public static (Table Table, int Slot) FindTable(Compiler compiler, NameExpr at, string name)
    {
        if (compiler.Scope.FindTable(name) is { } found)
        {
            return found;
        }

        var suggestion = Spelling.Suggest(name, compiler.Scope.KnownNames);
        throw new FormulaException(at.Offset, $"There is no table {Spelling.Quote(name)}.{suggestion}", name);
    }
}
