namespace CodeCheck.Formulas;

/// <summary>Reading tables.</summary>
internal static class TableFunctions
{
    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["lookup"] = LookUp(Match.Exact);
        functions["lookup_below"] = LookUp(Match.NextLower);
        functions["interpolate"] = LookUp(Match.Interpolated);
        functions["greatest_row"] = new("table, formula, optional condition", 2, 3, GreatestRow, HasOwnWorking: true);
    }

    private static Function LookUp(Match match)
    {
        Formula Compile(Compiler compiler, CallExpr call) => LookUp(compiler, call, match);
        return new Function("table.column, key, ...", 2, Functions.Many, Compile, HasOwnWorking: true);
    }

    private static Formula LookUp(Compiler compiler, CallExpr call, Match match)
    {
        if (call.Operands[0] is not NameExpr target || target.Name.Split('.') is not [var tableName, var columnName])
        {
            throw new FormulaException(call.Operands[0].Offset, "Name a table and its column here, as table.column.");
        }

        var (table, slot) = FindTable(compiler, target, tableName);
        var column = table.IndexOf(columnName);
        if (column < 0)
        {
            throw new FormulaException(
                target.Offset,
                $"Table '{tableName}' has no column {Spelling.Quote(columnName)}. It has {Names(table.Columns)}."
            );
        }

        if (call.Operands.Count - 1 != table.KeyCount)
        {
            var keyNames = Names(table.Columns.Take(table.KeyCount));
            throw new FormulaException(
                call.Offset,
                $"A row of '{tableName}' is found by {keyNames}. Give one key for each."
            );
        }

        var type = table.Columns[column].Type;
        var ordersWords = match != Match.Exact && table.Columns[table.KeyCount - 1].Type.Kind != Kind.Number;
        var interpolatesWords = match == Match.Interpolated && type.Kind == Kind.Word;
        if (ordersWords || interpolatesWords)
        {
            throw new FormulaException(call.Offset, $"'{call.Function}' works on numbers. Use 'lookup' for words.");
        }

        Value Find(Value[] keys, Frame frame)
        {
            frame.Read(slot);
            return table.Find(column, keys, match, frame.Notes);
        }

        var keys = call.Operands.Skip(1).Select((key, i) => compiler.Compile(key, table.Columns[i].Type));
        return new Formula(Functions.WithValues([.. keys], Find), type);
    }

    private static Formula GreatestRow(Compiler compiler, CallExpr call)
    {
        // Nesting would multiply the rows tried without bound.
        if (call.Operands[0] is not NameExpr name || compiler.RowsOf is not null)
        {
            throw new FormulaException(
                call.Offset,
                "'greatest_row' starts with a table's name, and cannot stand inside another."
            );
        }

        var (table, slot) = FindTable(compiler, name, name.Name);
        if (table.KeyCount != 1)
        {
            throw new FormulaException(name.Offset, "'greatest_row' needs a table with one key column.");
        }

        var rowCompiler = new Compiler(compiler.Scope, table);
        var measure = rowCompiler.Compile(call.Operands[1], Kind.Number);
        var condition = call.Operands.Count == 3 ? rowCompiler.Compile(call.Operands[2], Kind.YesNo) : null;
        var unit = UnitToShow(compiler, call.Operands[1], measure.Type.Dimension);

        Value Evaluate(Frame frame)
        {
            frame.Read(slot);
            return Greatest(table, measure, condition, unit, frame);
        }

        return new Formula(Evaluate, table.Columns[0].Type);
    }

    private static Unit UnitToShow(Compiler compiler, Expr measure, Dimension dimension)
    {
        var units = measure.Names().Select(operand => compiler.Scope.Find(operand.Name)?.Unit);
        return units.FirstOrDefault(unit => unit?.Dimension == dimension) ?? Unit.UsualFor(dimension);
    }

    private static Value Greatest(Table table, Formula measure, Formula? condition, Unit unit, Frame frame)
    {
        Value[]? greatestRow = null;
        var greatest = double.NegativeInfinity;
        var tried = frame.Notes is null ? null : new List<string>();
        foreach (var row in table.Rows)
        {
            frame.Row = row;
            var counts = condition?.Evaluate(frame) ?? Value.Yes;
            if (counts.IsNo)
            {
                continue;
            }

            var size = counts.IsGap ? counts : measure.Evaluate(frame);
            if (size.IsGap)
            {
                return size;
            }

            tried?.Add($"{table.Columns[0].Show(row[0])} gives {unit.Show(size.Number)}");
            if (size.Number > greatest)
            {
                greatestRow = row;
                greatest = size.Number;
            }
        }

        frame.Notes?.Add($"{table.Citation}: {string.Join("; ", tried!)}");
        return greatestRow?[0] ?? Gap.Broken($"no row of {table.Citation} applies");
    }

    private static (Table Table, int Slot) FindTable(Compiler compiler, NameExpr at, string name)
    {
        if (compiler.Scope.FindTable(name) is { } found)
        {
            return found;
        }

        var suggestion = Spelling.Suggest(name, compiler.Scope.KnownNames);
        throw new FormulaException(at.Offset, $"There is no table {Spelling.Quote(name)}.{suggestion}", name);
    }

    private static string Names(IEnumerable<TableColumn> columns) =>
        string.Join(", ", columns.Select(column => column.Name));
}
