using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>A table of limits as lines: one varied input runs across, and each combination of the others is a line.</summary>
internal static class SolveChart
{
    private const int MostLines = 12;
    private const int MostLabels = 10;
    private const int LongestLabel = 34;
    private const int Styles = 6;
    private const double Legend = 190;

    public static Markup Of(IReadOnlyList<Solution> solutions, string sought)
    {
        var solved = solutions.Where(solution => solution.Value is not null).ToList();
        if (solved.Count == 0)
        {
            return Markup.Empty;
        }

        List<string> ValuesOf(int axis) => [.. solutions.Select(solution => solution.Varied[axis].Shown).Distinct()];
        bool IsNumeric(int axis) => solutions.All(solution => solution.Varied[axis].Number is not null);

        var axis = Enumerable
            .Range(0, solved[0].Varied.Count)
            .MaxBy(axis => (ValuesOf(axis).Count > 1, IsNumeric(axis), ValuesOf(axis).Count));
        var (names, isNumeric, varied) = (ValuesOf(axis), IsNumeric(axis), solved[0].Varied[axis]);
        double Position(Solution solution) =>
            isNumeric ? solution.Varied[axis].Number!.Value : names.IndexOf(solution.Varied[axis].Shown);

        var lines = solutions
            .GroupBy(solution =>
                string.Join(
                    ", ",
                    solution
                        .Varied.Where((_, i) => i != axis)
                        .Select(other => $"{other.Name} {Typography.Prose(other.Shown)}")
                )
            )
            .ToList();
        var across = isNumeric
            ? Scale.Over([.. solutions.Select(Position)])
            : new Scale(
                -0.5,
                names.Count - 0.5,
                [
                    .. names
                        .Select((name, i) => ((double)i, name))
                        .Where((_, i) => i % (((names.Count - 1) / MostLabels) + 1) == 0),
                ]
            );
        var unit =
            isNumeric && varied.Input?.Unit.Name is { Length: > 0 } name ? $" ({Typography.UnitName(name)})" : "";
        var canvas = new Canvas(Figures.PageWidth, 290);
        var plot = new Plot(
            canvas,
            across,
            varied.Name + unit,
            Scale.Over([0, .. solved.Select(solution => solution.Value!.Value)]),
            sought,
            lines.Count > 1 ? Legend : 16
        );
        foreach (var (i, line) in lines.Take(MostLines).Index())
        {
            var style = $"series s{(char)('0' + (i % Styles))}{(i < Styles ? "" : " open")}";
            Draw(
                canvas,
                style,
                line.OrderBy(Position)
                    .Select(solution =>
                        solution.Value is { } value
                            ? (plot.X(Position(solution)), plot.Y(value))
                            : ((double, double)?)null
                    )
            );
            if (lines.Count > 1)
            {
                var (x, y) = (canvas.Width - Legend + 14, 16 + (i * 15.0));
                canvas.Line(style, x, y, x + 28, y);
                canvas.Circle(style, x + 14, y, 2.5);
                canvas.Text(
                    "",
                    x + 33,
                    y + 3,
                    line.Key.Length > LongestLabel ? $"…{line.Key[^LongestLabel..]}" : line.Key
                );
            }
        }

        var note =
            (solved.Count < solutions.Count ? "A line stops where there is no value. " : "")
            + (lines.Count > MostLines ? $"These are the first {MostLines} of {lines.Count} lines. " : "");
        return Figures.Figure(canvas, $"{sought} against {varied.Name}", $"{note}Only the marked points were solved.");
    }

    private static void Draw(Canvas canvas, string style, IEnumerable<(double X, double Y)?> points)
    {
        (double X, double Y)? last = null;
        foreach (var point in points)
        {
            if ((last, point) is ({ } from, { } to))
            {
                canvas.Line(style, from.X, from.Y, to.X, to.Y);
            }

            if (point is { } at)
            {
                canvas.Circle(style, at.X, at.Y, 2.5);
            }

            last = point;
        }
    }
}
