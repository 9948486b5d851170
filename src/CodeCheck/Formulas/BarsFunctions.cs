namespace CodeCheck.Formulas;

/// <summary>What formulas can ask of bars that may be of several sizes and grades.</summary>
internal static class BarsFunctions
{
    public static void AddTo(Dictionary<string, Function> functions)
    {
        functions["steel_area"] = new("bars, width", 2, 2, SteelArea, HasOwnWorking: true);
        functions["together"] = new("bars, bars", 2, 2, Together);
        functions["least_for"] = new("bars, table.column, ...", 2, Functions.Many, LeastFor, HasOwnWorking: true);
        functions["any_is"] = new("bars, 'word', table.column, ...", 3, Functions.Many, AnyIs, HasOwnWorking: true);
    }

    private static Formula SteelArea(Compiler compiler, CallExpr call)
    {
        Formula[] arguments =
        [
            compiler.Compile(call.Operands[0], Kind.Bars),
            compiler.Compile(call.Operands[1], FormulaType.Of(Dimension.OfLength)),
        ];
        return new Formula(Functions.WithValues(arguments, AreaAcross), FormulaType.Of(Dimension.OfArea));
    }

    private static Value AreaAcross(ReadOnlySpan<Value> arguments, Frame frame)
    {
        var bars = (Bars)arguments[0].Object!;
        var width = arguments[1].Number;
        foreach (var group in bars.Groups)
        {
            if (group.Row is { } row)
            {
                frame.Read(row.TableSlot);
                frame.Notes?.Add(row.Note);
            }

            frame.Notes?.Add(DescribeArea(group, width));
        }

        return Value.Of(bars.AreaAcross(width));
    }

    private static string DescribeArea(BarGroup group, double width)
    {
        var count = group.Count is { } counted
            ? Numbers.Show(counted)
            : $"{Numbers.Show(width)} / {Numbers.Show(group.Spacing!.Value)}";
        return $"{group}: {count} × {Numbers.Show(group.AreaOfOne)} mm2";
    }

    private static Formula Together(Compiler compiler, CallExpr call)
    {
        static Value Join(ReadOnlySpan<Value> arguments, Frame frame)
        {
            var first = (Bars)arguments[0].Object!;
            var second = (Bars)arguments[1].Object!;
            var areAlike = first.ByArea is null && second.ByArea is null && first.IsSpaced == second.IsSpaced;
            return areAlike
                ? new Value(0, new Bars([.. first.Groups, .. second.Groups]))
                : Gap.Broken($"{first} and {second} must both be counted, or both be at a spacing");
        }

        var arguments = call.Operands.Select(operand => compiler.Compile(operand, Kind.Bars)).ToArray();
        return new Formula(Functions.WithValues(arguments, Join), arguments[0].Type);
    }

    private static Formula LeastFor(Compiler compiler, CallExpr call)
    {
        var bars = compiler.Compile(call.Operands[0], Kind.Bars);
        var columns = GradeColumns(compiler, call.Operands.Skip(1), Kind.Number);

        Value Evaluate(Frame frame)
        {
            var value = bars.Evaluate(frame);
            if (value.Object is not Bars steel)
            {
                return value;
            }

            var least = double.PositiveInfinity;
            foreach (var grade in steel.Grades)
            {
                var cell = CellOf(grade, columns, frame);
                if (cell.IsGap)
                {
                    return cell;
                }

                least = Math.Min(least, cell.Number);
            }

            return Value.Of(least);
        }

        return new Formula(Evaluate, columns[0].Type);
    }

    private static Formula AnyIs(Compiler compiler, CallExpr call)
    {
        var bars = compiler.Compile(call.Operands[0], Kind.Bars);
        var columns = GradeColumns(compiler, call.Operands.Skip(2), Kind.Word);
        if (call.Operands[1] is not WordExpr wanted)
        {
            throw new FormulaException(call.Operands[1].Offset, "Give the word in single quotes.");
        }

        Value Evaluate(Frame frame)
        {
            var value = bars.Evaluate(frame);
            if (value.Object is not Bars steel)
            {
                return value;
            }

            foreach (var grade in steel.Grades)
            {
                var cell = CellOf(grade, columns, frame);
                if (cell.IsGap || cell.Text == wanted.Word)
                {
                    return cell.IsGap ? cell : Value.Yes;
                }
            }

            return Value.No;
        }

        return new Formula(Evaluate, FormulaType.YesNo);
    }

    private static NamedColumn[] GradeColumns(Compiler compiler, IEnumerable<Expr> operands, Kind kind)
    {
        var columns = new List<NamedColumn>();
        foreach (var operand in operands)
        {
            var column = NamedColumn.Of(compiler, operand);
            var isByGrade = column.Table is { KeyCount: 1, Columns: [{ Type.Kind: Kind.Word }, ..] };
            if (!isByGrade || column.Type.Kind != kind)
            {
                var holds = kind == Kind.Word ? "words" : "numbers";
                throw new FormulaException(operand.Offset, $"Name a column of {holds}, in a table of bar grades.");
            }

            columns.Add(column);
            Compiler.Merge(columns[0].Type, column.Type, operand, "the list of columns");
        }

        return [.. columns];
    }

    // Only the table that has the grade is read, so that a design does not rest on the others.
    private static Value CellOf(string grade, NamedColumn[] columns, Frame frame)
    {
        foreach (var column in columns)
        {
            if (column.Table.RowOf(grade) is { } row)
            {
                frame.Read(column.Slot);
                return frame.Notes is null
                    ? row[column.Index]
                    : column.Table.Find(column.Index, [Value.Of(grade)], Match.Exact, frame.Notes);
            }
        }

        return Gap.Of(GapKind.OutsideTable, $"{columns[0].Table.Citation} has no row for grade {grade}");
    }
}
