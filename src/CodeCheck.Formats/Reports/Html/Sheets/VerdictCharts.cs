using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>A batch at a glance: bars for its verdicts and its commonest fails, beside a histogram.</summary>
internal static class VerdictCharts
{
    private const int MostBars = 6;

    public static Markup Of(VerdictChartsBlock block)
    {
        var designs = Math.Max(block.Verdicts.Sum(entry => entry.Count), 1);
        Markup Bar(Markup label, Verdict verdict, int count) =>
            Markup.Of(
                $"<tr><td>{label}<td class=\"n\">{Phrases.Number(count)}"
                    + $"<td><i class=\"{verdict.Word()}\" style=\"width:{Math.Ceiling(100.0 * count / designs)}%\"></i>"
            );

        var verdicts = block.Verdicts.Select(entry => Bar(Marks.Of(entry.Verdict), entry.Verdict, entry.Count));
        var failing = block.Failing.Select(entry => Bar(Markup.Text(entry.Check), Verdict.Fail, entry.Count));
        var model = new
        {
            Verdicts = Markup.Join(verdicts),
            Failing = Markup.Join(failing.Take(MostBars)),
            Histogram = Histogram.Of(block.Utilisations),
        };
        return Template.Render("charts", model);
    }
}
