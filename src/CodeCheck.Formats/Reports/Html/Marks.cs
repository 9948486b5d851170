namespace CodeCheck.Formats.Reports.Html;

/// <summary>The small signs that recur. Each says in words or shape what its colour says.</summary>
internal static class Marks
{
    // A bar runs on past 1, so that an overstress shows beyond the limit's tick.
    private const double FullBar = 1.25;

    public static Markup Of(Status status) =>
        Badge(status.Word(), status == Status.NotApplicable ? "n/a" : status.Word());

    public static Markup Of(Verdict verdict) => Badge(verdict.Word(), verdict.Word());

    /// <param name="tone">The word of the status whose colour and sign it takes.</param>
    public static Markup Badge(string tone, string text) => Markup.Of($"<span class=\"status {tone}\">{text}</span>");

    public static Markup Bar(Finding? finding) =>
        finding is { Utilisation: not null } or { IsOverstressed: true }
            ? Markup.Of(
                $"<span class=\"bar {finding.Status.Word()}\"><i style=\"width:{Math.Clamp(finding.Severity / FullBar, 0, 1) * 100:0}%\"></i></span>"
            )
            : Markup.Empty;
}
