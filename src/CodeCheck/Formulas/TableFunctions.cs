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

    private static Function LookUp(Match match) =>
        new(
            "table.column, key, ...",
            2,
            Functions.Many,
            (compiler, call) => LookUp(compiler, call, match),
            HasOwnWorking: true
        );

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
            throw new FormulaException(
                call.Offset,
                $"A row of '{tableName}' is found by {Names(table.Columns.Take(table.KeyCount))}. Give one key for each."
            );
        }

        var type = table.Columns[column].Type;
        if (
            (match != Match.Exact && table.Columns[table.KeyCount - 1].Type.Kind != Kind.Number)
            || (match == Match.Interpolated && type.Kind == Kind.Word)
        )
        {
            throw new FormulaException(call.Offset, $"'{call.Function}' works on numbers. Use 'lookup' for words.");
        }

        var keys = call
            .Operands.Skip(1)
            .Select((key, i) => compiler.Compile(key, table.Columns[i].Type).Evaluate)
            .ToArray();
        return new Formula(Functions.WithValues(keys, (values, frame) =>
            {
                _ = frame.Read(slot);
                return table.Find(column, values, match, frame.Notes);
            }), type);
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

        var inner = new Compiler(compiler.Scope, table);
        var measure = inner.Compile(call.Operands[1], Kind.Number);
        var counts = call.Operands.Count == 3 ? inner.Compile(call.Operands[2], Kind.YesNo).Evaluate : _ => Value.Yes;
        var unit = call.Operands[1]
            .Names()
            .Select(operand => compiler.Scope.Find(operand.Name)?.Unit)
            .FirstOrDefault(known => known?.Dimension == measure.Type.Dimension)
            ?? Unit.UsualFor(measure.Type.Dimension);
        return new Formula(
            frame =>
            {
                _ = frame.Read(slot);
                return Greatest(table, measure.Evaluate, counts, unit, frame);
            },
            table.Columns[0].Type
        );
    }

    private static Value Greatest(Table table, Evaluator measure, Evaluator counts, Unit unit, Frame frame)
    {
        Value[]? greatest = null;
        var most = double.NegativeInfinity;
        var tried = frame.Notes is null ? null : new List<string>();
        for (var i = 0; i < table.Rows.Count; i++)
        {
            var row = frame.Row = table.Rows[i];
            var counted = counts(frame);
            if (counted.IsNo)
            {
                continue;
            }

            var size = counted.IsGap ? counted : measure(frame);
            if (size.IsGap)
            {
                return size;
            }

            tried?.Add($"{table.Columns[0].Show(row[0])} gives {unit.Show(size.Number)}");
            (greatest, most) = size.Number > most ? (row, size.Number) : (greatest, most);
        }

        frame.Notes?.Add($"{table.Citation}: {string.Join("; ", tried!)}");
        return greatest?[0] ?? Gap.Broken($"no row of {table.Citation} applies");
    }

    private static (Table Table, int Slot) FindTable(Compiler compiler, NameExpr at, string name) =>
        compiler.Scope.FindTable(name)
        ?? throw new FormulaException(
            at.Offset,
            $"There is no table {Spelling.Quote(name)}.{Spelling.Suggest(name, compiler.Scope.KnownNames)}",
            name
        );

    private static string Names(IEnumerable<TableColumn> columns) =>
        string.Join(", ", columns.Select(column => column.Name));
}
