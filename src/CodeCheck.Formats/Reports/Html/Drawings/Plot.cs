using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>One axis of a chart: its ends, and its ticks with their labels.</summary>
internal sealed record Scale(double Least, double Greatest, IReadOnlyList<(double At, string Label)> Ticks)
{
    private const int UsualSteps = 6;

    /// <summary>Covers the values, and ends on round numbers.</summary>
    public static Scale Over(IReadOnlyCollection<double> values, double finestStep = 0)
    {
        var least = values.Min();
        var greatest = values.Max();
        var range = Numbers.Same(least, greatest) ? Math.Max(Math.Abs(least), 1) : greatest - least;
        var step = RoundStep(Math.Max(range / UsualSteps, finestStep));
        var first = Math.Floor(Numbers.Tidy(least / step));
        var steps = Math.Max((int)(Math.Ceiling(Numbers.Tidy(greatest / step)) - first), 1);
        var ticks = Enumerable.Range(0, steps + 1).Select(i => Numbers.Tidy((first + i) * step));
        return new Scale(
            first * step,
            (first + steps) * step,
            [.. ticks.Select(at => (at, Typography.Number(Numbers.Show(at, 8))))]
        );
    }

    public double Share(double value) => (value - Least) / (Greatest - Least);

    /// <summary>Rounds up to 1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double rough)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var multiple = (rough / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * multiple;
    }
}

/// <summary>A chart's grid and axes, and where a value falls on them.</summary>
internal sealed class Plot
{
    private const double Left = 52;
    private const double Top = 10;
    private const double Below = 32;

    private readonly Scale across;
    private readonly Scale up;
    private readonly double right;
    private readonly double bottom;

    /// <param name="margin">Room to leave on the right.</param>
    public Plot(Canvas canvas, Scale across, string acrossTitle, Scale up, string upTitle, double margin = 16)
    {
        this.across = across;
        this.up = up;
        right = canvas.Width - margin;
        bottom = canvas.Height - Below;
        foreach (var (at, label) in across.Ticks)
        {
            canvas.Line("grid", X(at), Top, X(at), bottom);
            canvas.Text("middle", X(at), bottom + 12, label);
        }

        foreach (var (at, label) in up.Ticks)
        {
            canvas.Line(at == 0 ? "thin" : "grid", Left, Y(at), right, Y(at));
            canvas.Text("end", Left - 4, Y(at) + 3, label);
        }

        canvas.Polyline("thin", [(Left, Top), (Left, bottom), (right, bottom)]);
        canvas.Text("middle", (Left + right) / 2, canvas.Height - 5, acrossTitle);
        canvas.TextUp(11, (Top + bottom) / 2, upTitle);
    }

    public double X(double value) => double.Lerp(Left, right, across.Share(value));

    public double Y(double value) => double.Lerp(bottom, Top, up.Share(value));
}
