using CodeCheck.Formulas;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>One audited sheet: the unsafe departures first, with our working, and then every figure.</summary>
internal static class AuditText
{
    public static void Write(TextPage page, Audit audit, Outcome outcome)
    {
        var (result, claims) = (outcome.Result, outcome.Claims);
        var (slips, unsafeSlips) = (
            claims.Count(claim => claim.Status == ClaimStatus.Differs),
            claims.Count(claim => claim.IsUnsafeSlip)
        );
        var headline =
            unsafeSlips > 0 ? new Inked(Phrases.Count(unsafeSlips, "unsafe departure"), Ink.Red)
            : slips > 0 ? new Inked($"{Phrases.Count(slips, "departure")}, none unsafe", Ink.Yellow)
            : claims.Count == 0 ? new Inked("no claimed figures to audit", Ink.Yellow)
            : new Inked("no departures", Ink.Green);
        page.Line(new Inked(result.Id, Ink.Bold), ": ", headline, ". ", Phrases.StandsAnyway(outcome));
        ResultText.Identity(page, result, result.Editions);
        ResultText.Errors(page, result.Errors);

        foreach (
            var claim in claims.Where(claim => claim.Status == ClaimStatus.Differs).OrderBy(claim => claim.Urgency)
        )
        {
            Departure(page, result, claim);
        }

        if (claims.Count > 0)
        {
            page.Line();
            page.Table(["Figure", ">Theirs", ">Ours", "Status", "Side", ""], claims.Select(Row));
            page.Line();
            page.Labelled(
                "Tolerance",
                $"{Numbers.Show(audit.Tolerance * 100)} %, or the rounding of the last printed digit"
            );
        }

        page.Labelled("Verdict", $"{result.Verdict.Word()}: {Phrases.Governs(result)}");
        page.Labelled(
            "Overstressed",
            result
                .Findings.Where(finding => finding.IsOverstressed)
                .Select(finding => $"{finding.Check} ({Phrases.Cite(result, finding.Source)}): {finding.Message}")
        );
        ResultText.Caveats(page, [result]);
    }

    private static void Departure(TextPage page, CheckResult result, Claim claim)
    {
        var step = result.Run!.DefinitionOf(claim.Slot.Index);
        page.Line();
        page.Line(
            "  ",
            new Inked(claim.IsUnsafeSlip ? "UNSAFE" : claim.SideWord, claim.IsUnsafeSlip ? Ink.Red : Ink.Yellow),
            "  ",
            new Inked(claim.Name, Ink.Bold),
            $": the sheet has {claim.Printed}, and we get {claim.ShownOurs}",
            step is null ? "" : $"  [{step.Clause.Citation}]"
        );
        foreach (var line in step is null ? [] : WorkingText.WithinClause(result.Run, step))
        {
            page.Line("      ", line);
        }

        if (claim.Message.Length > 0)
        {
            page.Paragraph("      ", claim.Message);
        }
    }

    private static TextRow Row(Claim claim)
    {
        var ink = claim.Status switch
        {
            ClaimStatus.Agrees => Ink.Green,
            ClaimStatus.Differs => claim.IsUnsafeSlip ? Ink.Red : Ink.Yellow,
            _ => Ink.Plain,
        };
        var hasSide = claim.Status is ClaimStatus.Differs or ClaimStatus.Carried;
        return new TextRow(
            [
                claim.Name,
                claim.Printed,
                claim.ShownOurs,
                new Inked(claim.StatusWord, ink),
                hasSide ? claim.SideWord : "",
                claim.Status == ClaimStatus.Carried ? $"from {string.Join(", ", claim.Follows)}" : "",
            ],
            hasSide ? "" : claim.Message
        );
    }
}
