using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>Lines through marked points, with a legend when there are several.</summary>
internal static class LineChart
{
    private const int MostLines = 12;
    private const int MostLabels = 10;
    private const int LongestLabel = 34;
    private const int Styles = 6;
    private const double Height = 290;
    private const double LegendWidth = 190;
    private const double PlainMargin = 16;
    private const double DotRadius = 2.5;

    public static Markup Of(LineChartBlock chart)
    {
        var points = chart.Lines.SelectMany(line => line.Points).ToList();
        var values = points.Select(point => point.Up).OfType<double>().ToList();
        if (values.Count == 0)
        {
            return Markup.Empty;
        }

        var canvas = new Canvas(Figures.PageWidth, Height);
        var hasLegend = chart.Lines.Count > 1;
        var plot = new Plot(
            canvas,
            ScaleOf(chart.Across, points),
            TitleOf(chart.Across),
            Scale.Over([0, .. values]),
            chart.UpTitle,
            hasLegend ? LegendWidth : PlainMargin
        );
        foreach (var (index, line) in chart.Lines.Take(MostLines).Index())
        {
            DrawLine(canvas, plot, StyleOf(index), line);
            if (hasLegend)
            {
                DrawLegend(canvas, index, Typography.Prose(line.Label));
            }
        }

        var gaps = values.Count < points.Count ? "A line stops where there is no value. " : "";
        var cut =
            chart.Lines.Count > MostLines ? $"These are the first {MostLines} of {chart.Lines.Count} lines. " : "";
        var figure = Figures.Figure(canvas, $"{chart.UpTitle} against {chart.Across.Name}", gaps + cut + chart.Caption);
        return Markup.Of($"<section class=\"figures\">{figure}</section>");
    }

    private static string TitleOf(ChartAxis axis) =>
        axis.Unit.Length == 0 ? axis.Name : $"{axis.Name} ({Typography.UnitName(axis.Unit)})";

    private static Scale ScaleOf(ChartAxis axis, List<ChartPoint> points)
    {
        if (axis.Categories is not { } words)
        {
            return Scale.Over(points.ConvertAll(point => point.Across));
        }

        var stride = ((words.Count - 1) / MostLabels) + 1;
        var ticks = new List<(double At, string Label)>();
        for (var i = 0; i < words.Count; i += stride)
        {
            ticks.Add((i, words[i]));
        }

        return new Scale(-0.5, words.Count - 0.5, ticks);
    }

    // When the styles run out they come round again, with open dots.
    private static string StyleOf(int index) => index < Styles ? $"series s{index}" : $"series s{index % Styles} open";

    private static void DrawLine(Canvas canvas, Plot plot, string style, ChartLine line)
    {
        ChartPoint? previous = null;
        foreach (var point in line.Points)
        {
            if (point.Up is { } up)
            {
                if (previous?.Up is { } previousUp)
                {
                    canvas.Line(style, plot.X(previous.Across), plot.Y(previousUp), plot.X(point.Across), plot.Y(up));
                }

                canvas.Circle(style, plot.X(point.Across), plot.Y(up), DotRadius);
            }

            previous = point;
        }
    }

    private static void DrawLegend(Canvas canvas, int index, string label)
    {
        var x = canvas.Width - LegendWidth + 14;
        var y = 16 + (index * 15.0);
        canvas.Line(StyleOf(index), x, y, x + 28, y);
        canvas.Circle(StyleOf(index), x + 14, y, DotRadius);
        canvas.Text("", x + 33, y + 3, label.Length > LongestLabel ? $"…{label[^LongestLabel..]}" : label);
    }
}
