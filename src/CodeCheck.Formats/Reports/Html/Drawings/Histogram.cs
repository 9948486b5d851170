using CodeCheck.Formulas;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>How many designs have their governing check in each tenth of utilisation.</summary>
internal sealed class Histogram
{
    private const int Bins = 16;
    private const int WithinLimit = 10;

    private readonly int[] counts = new int[Bins];

    // The judgement, and never the rounding, decides which side of 1 a design falls. The last bin takes all that are beyond the chart.
    public void Add(CheckResult result)
    {
        if (result is { Verdict: not Verdict.Error, Governing: { } governing })
        {
            var bin = Math.Ceiling(governing.Severity * WithinLimit) - 1;
            counts[
                (int)(
                    governing.IsOverstressed
                        ? Math.Clamp(bin, WithinLimit, Bins - 1)
                        : Math.Clamp(bin, 0, WithinLimit - 1)
                )
            ]++;
        }
    }

    public Markup Draw()
    {
        var canvas = new Canvas(400, 190);
        var across = new Scale(
            0,
            Bins,
            [.. Enumerable.Range(0, 4).Select(i => (i * 5.0, Numbers.Show(i / 2.0))), (Bins, "∞")]
        );
        var up = Scale.Over([0, counts.Max()], finestStep: 1);
        var plot = new Plot(canvas, across, "Utilisation of the governing check", up, "Designs");
        for (var i = 0; i < Bins; i++)
        {
            canvas.Rectangle(
                i < WithinLimit ? "column" : "column over",
                plot.X(i) + 1,
                plot.Y(0),
                plot.X(i + 1) - 1,
                plot.Y(counts[i])
            );
        }

        canvas.Line("outline", plot.X(WithinLimit), plot.Y(0), plot.X(WithinLimit), plot.Y(up.Greatest));
        canvas.Text("halo", plot.X(WithinLimit) + 4, 8, $"{Phrases.Number(counts[WithinLimit..].Sum())} overstressed");
        canvas.Text("halo end", plot.X(WithinLimit) - 4, 8, $"{Phrases.Number(counts[..WithinLimit].Sum())} within");
        return canvas.ToSvg("Designs by the utilisation of the governing check");
    }
}
