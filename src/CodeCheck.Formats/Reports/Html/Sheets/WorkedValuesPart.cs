using CodeCheck.Engine;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>The working of a few values, each under a heading of the study's.</summary>
internal static class WorkedValuesPart
{
    public static Markup Of(WorkedValuesBlock block)
    {
        var values = block.Values.Select(Row).ToList();
        return values.Count == 0
            ? Markup.Empty
            : Template.Render("worked-values", new { block.Title, Values = values });
    }

    private static object Row(WorkedValue value) =>
        new
        {
            Clause = value.Step is null ? "Input" : Phrases.Cite(value.Result, value.Step.Clause),
            Heading = value.Heading.ToHtml(),
            Badge = value.Badge.ToHtml(),
            Lines = value.Step is null ? Markup.Empty : WorkingOf(value.Result.Run!, value.Step),
            Remark = Typography.Prose(value.Remark),
        };

    private static Markup WorkingOf(Run run, LinkedStep step)
    {
        var line = new WorkingLines(run, new Conditions(run)).Of(step, Working.Of(run, step));
        return Template.Render("lines", new { Lines = new[] { line } });
    }
}
