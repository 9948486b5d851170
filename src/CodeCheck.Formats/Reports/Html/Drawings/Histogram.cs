using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Drawings;

/// <summary>How many designs have their governing check in each tenth of utilisation.</summary>
internal static class Histogram
{
    private const int Bins = UtilisationCounts.Bins;
    private const int Limit = UtilisationCounts.BinsWithinLimit;

    private static readonly Scale Across = new(0, Bins, [(0, "0"), (5, "0.5"), (10, "1"), (15, "1.5"), (Bins, "∞")]);

    public static Markup Of(UtilisationCounts utilisations)
    {
        var counts = utilisations.Counts;
        var canvas = new Canvas(400, 190);
        var up = Scale.Over([0, counts.Max()], finestStep: 1);
        var plot = new Plot(canvas, Across, "Utilisation of the governing check", up, "Designs");
        for (var i = 0; i < Bins; i++)
        {
            var style = i < Limit ? "column" : "column over";
            canvas.Rectangle(style, plot.X(i) + 1, plot.Y(0), plot.X(i + 1) - 1, plot.Y(counts[i]));
        }

        canvas.Line("outline", plot.X(Limit), plot.Y(0), plot.X(Limit), plot.Y(up.Greatest));
        canvas.Text("halo", plot.X(Limit) + 4, 8, $"{Phrases.Number(counts.Skip(Limit).Sum())} overstressed");
        canvas.Text("halo end", plot.X(Limit) - 4, 8, $"{Phrases.Number(counts.Take(Limit).Sum())} within");
        return canvas.ToSvg("Designs by the utilisation of the governing check");
    }
}
