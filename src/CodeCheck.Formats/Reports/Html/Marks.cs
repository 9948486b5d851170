using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>The small signs that recur. Each says in words or shape what its colour says.</summary>
internal static class Marks
{
    // A bar runs on past 1, so that an overstress shows beyond the limit's tick.
    private const double FullBar = 1.25;

    public static Markup Of(Status status) =>
        Badge(status.ToTone(), Markup.Text(status == Status.NotApplicable ? "n/a" : status.Word()));

    public static Markup Of(Verdict verdict) => Of((Status)verdict);

    public static Markup Badge(Tone tone, Markup content) =>
        Markup.Of($"<span class=\"status {ClassOf(tone)}\">{content}</span>");

    /// <summary>The class in the style sheet that gives a tone its colour and sign.</summary>
    public static string ClassOf(Tone tone) =>
        tone switch
        {
            Tone.Pass => "pass",
            Tone.Waived => "waived",
            Tone.Incomplete => "incomplete",
            Tone.Fail => "fail",
            Tone.Error => "error",
            Tone.NotApplicable => "not-applicable",
            Tone.Consequence => "carried",
            Tone.Answer => "limit",
            _ => "",
        };

    public static Markup Bar(Finding? finding)
    {
        if (finding is null or { Utilisation: null, IsOverstressed: false })
        {
            return Markup.Empty;
        }

        var percent = Math.Clamp(finding.Severity / FullBar, 0, 1) * 100;
        return Markup.Of($"<span class=\"bar {finding.Status.Word()}\"><i style=\"width:{percent:0}%\"></i></span>");
    }
}
