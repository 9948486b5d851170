using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A table of limits as lines: one varied input runs across, and each mix of the others is a line.</summary>
internal static class SolveChart
{
    public static LineChartBlock Of(IReadOnlyList<Solution> solutions, string sought)
    {
        List<string> ValuesOf(int axis) => [.. solutions.Select(solution => solution.Varied[axis].Shown).Distinct()];
        bool IsNumeric(int axis) => solutions.All(solution => solution.Varied[axis].Number is not null);

        // Best across is an input that does vary, then one that is a number, then the one with the most values.
        var sample = solutions.FirstOrDefault(solution => solution.Value is not null) ?? solutions[0];
        var axes = Enumerable.Range(0, sample.Varied.Count);
        var across = axes.MaxBy(axis => (ValuesOf(axis).Count > 1, IsNumeric(axis), ValuesOf(axis).Count));
        var categories = IsNumeric(across) ? null : ValuesOf(across);

        ChartPoint PointOf(Solution solution)
        {
            var varied = solution.Varied[across];
            return new ChartPoint(categories?.IndexOf(varied.Shown) ?? varied.Number!.Value, solution.Value);
        }

        var lines = solutions
            .GroupBy(solution => LabelOf(solution, across), PointOf)
            .Select(line => new ChartLine(line.Key, [.. line.OrderBy(point => point.Across)]));
        var input = sample.Varied[across];
        var unit = categories is null ? input.Input!.Unit.Name : "";
        return new LineChartBlock(new ChartAxis(input.Name, unit, categories), sought, [.. lines])
        {
            Caption = "Only the marked points were solved.",
        };
    }

    private static string LabelOf(Solution solution, int across)
    {
        var others = solution.Varied.Where((_, axis) => axis != across);
        return string.Join(", ", others.Select(other => $"{other.Name} {other.Shown}"));
    }
}
