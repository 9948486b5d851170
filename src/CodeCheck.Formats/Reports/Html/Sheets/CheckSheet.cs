using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One design's calculation sheet.</summary>
internal static class CheckSheet
{
    public static IEnumerable<Markup> Of(CheckResult result, ReportOptions options, string anchor) =>
        [
            Parts.TitleBlock(options, "Calculation sheet", [result]),
            Parts.Verdict(result),
            .. Body(result, anchor, "Checks"),
            Parts.Caveats([result]),
        ];

    public static IEnumerable<Markup> Body(CheckResult result, string anchor, string heading, Solution? limit = null) =>
        [
            Parts.Checks(result, anchor, heading, limit),
            Figures.Of(result),
            Parts.Inputs([result]),
            WorkingPart.Of(result, anchor),
        ];
}
