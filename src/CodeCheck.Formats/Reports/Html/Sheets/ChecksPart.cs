using CodeCheck.Formulas;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>A line for each finding, which links to its working.</summary>
internal static class ChecksPart
{
    public static Markup Of(ChecksBlock block, string anchor)
    {
        var result = block.Result;
        if (result.Run is null)
        {
            return Markup.Empty;
        }

        var marked = block.Marked ?? new MarkedCheck(result.Governing?.Check, "governs");
        var model = new
        {
            Heading = block.Title,
            MarksGoverning = block.Marked is null,
            marked.Reason,
            Rows = result.Findings.Select(finding => Row(result, finding, anchor, marked)).ToList(),
        };
        return Template.Render("checks", model);
    }

    private static object Row(CheckResult result, Finding finding, string anchor, MarkedCheck marked)
    {
        var sides = finding.ShownSides;
        var titleSaysId = Spelling.Fold(finding.Title) == Spelling.Fold(finding.Check);
        return new
        {
            Anchor = $"{anchor}-{finding.Check}",
            finding.Check,
            Id = titleSaysId ? null : finding.Check,
            finding.Title,
            Case = finding.CaseTitle,
            Clause = Phrases.Cite(result, finding.Source),
            HasFigures = sides is not ("", ""),
            Demand = Typography.Number(sides.Demand),
            Capacity = Typography.Number(sides.Capacity),
            Unit = Typography.UnitName(finding.Unit),
            Utilisation = finding.ShownUtilisation,
            Bar = Marks.Bar(finding),
            Status = Marks.Of(finding.Status),
            Tone = finding.Status.Word(),
            IsMarked = finding.Check == marked.Check,
            Explanation = Typography.Prose(finding.Explanation),
        };
    }
}
