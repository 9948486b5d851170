using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>Their figures beside ours, the working of each slip, and then our own sheet.</summary>
internal static class AuditSheet
{
    public static IEnumerable<Markup> Of(Audit audit, Outcome outcome, ReportOptions options, string anchor)
    {
        var (result, (tone, headline)) = (outcome.Result, Headline(outcome));
        var figures = Template.Render(
            "audit",
            new
            {
                Tolerance = Numbers.Show(audit.Tolerance * 100),
                Claims = outcome.Claims.Select(Row).ToList(),
                Slips = outcome
                    .Claims.Where(claim => claim.Status == ClaimStatus.Differs)
                    .OrderBy(claim => claim.Urgency)
                    .Select(claim => Slip(result, claim))
                    .ToList(),
            }
        );
        return
        [
            Parts.TitleBlock(options, "Audit of a calculation", [result]),
            Parts.Banner(tone, Typography.Capital(headline), "", []),
            Parts.Banner(result, Phrases.StandsAnyway(outcome), [result]),
            figures,
            .. CheckSheet.Body(result, anchor, "Checks, by our figures"),
            Parts.Caveats([result]),
        ];
    }

    public static (string Tone, string Text) Headline(Outcome outcome)
    {
        int Count(ClaimStatus status) => outcome.Claims.Count(claim => claim.Status == status);

        var unsafeSlips = outcome.Claims.Count(claim => claim.IsUnsafeSlip);
        return unsafeSlips > 0 ? ("fail", Phrases.Count(unsafeSlips, "unsafe slip"))
            : Count(ClaimStatus.Differs) > 0
                ? ("waived", $"{Phrases.Count(Count(ClaimStatus.Differs), "slip")}, none unsafe")
            : outcome.Claims.Count == 0 ? ("incomplete", "no claimed figures")
            : Count(ClaimStatus.NotChecked) > 0
                ? ("incomplete", $"{Phrases.Count(Count(ClaimStatus.NotChecked), "figure")} not checked")
            : ("pass", "no slips");
    }

    private static Markup Badge(Claim claim) =>
        claim.Status switch
        {
            ClaimStatus.Agrees => Marks.Badge("pass", "agrees"),
            ClaimStatus.Differs => Marks.Badge(claim.IsUnsafeSlip ? "fail" : "waived", $"slip, {claim.SideWord}"),
            ClaimStatus.Carried => Marks.Badge("carried", $"carried, {claim.SideWord}"),
            _ => Marks.Badge("incomplete", "not checked"),
        };

    private static object Row(Claim claim) =>
        new
        {
            claim.Name,
            claim.Slot.Title,
            Symbol = Symbol.Of(claim.Slot).ToMath(),
            Theirs = Typography.Prose(claim.Printed),
            Ours = Typography.Prose(claim.ShownOurs),
            Difference = claim.Ours is { } ours and not 0
                ? Markup.Of($"{(claim.Figure - ours) / Math.Abs(ours) * 100:+0.0;−0.0;0.0}\u00A0%")
                : Markup.Empty,
            Status = Badge(claim),
            Tone = claim.Status == ClaimStatus.Differs
                ? claim.IsUnsafeSlip
                    ? "fail"
                    : "waived"
                : "",
            Message = Typography.Prose(claim.Message),
        };

    private static object Slip(CheckResult result, Claim claim)
    {
        var step = result.Run!.DefinitionOf(claim.Slot.Index);
        return new
        {
            Clause = step is null ? "Input" : Phrases.Cite(result, step.Clause),
            Heading = Typography.Prose($"{claim.Name}: they have {claim.Printed}, and we get {claim.ShownOurs}"),
            Status = Badge(claim),
            Lines = step is null ? Markup.Empty : WorkingPart.Of(result, step),
            Message = Typography.Prose(claim.Message),
        };
    }
}
