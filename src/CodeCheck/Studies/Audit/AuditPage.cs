using System.Globalization;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One audited sheet: their figures beside ours, and our working for each slip.</summary>
internal sealed class AuditPage(AuditOutcome outcome)
{
    private const string WorkingTitle = "Our working for each slip";

    private static readonly TableColumn Theirs = TableColumn.Numeric("Theirs");
    private static readonly TableColumn Ours = TableColumn.Numeric("Ours");

    private readonly CheckResult result = outcome.Result;
    private readonly IReadOnlyList<Claim> claims = outcome.Claims;
    private readonly List<Claim> slips = [.. outcome.ClaimsThat(ClaimStatus.Differs).OrderBy(slip => slip.Urgency)];
    private readonly int unsafeSlips = outcome.UnsafeSlips.Count();
    private readonly string tolerance = AuditOutcome.ShowPercent(outcome.Tolerance);

    public DesignPage Show(Detail detail)
    {
        var (tone, words) = SlipsInSum();
        return new DesignPage
        {
            Kind = "Audit of a calculation",
            Results = [result],
            Headline = Inline.Of(new Strong(result.Label), ": ", DeparturesInSum(), ". ", ByOurFigures()),
            Banners = [new Banner(tone, Phrases.Capital(words), ""), Banner.Of(result.Verdict, ByOurFigures())],
            Blocks =
            [
                .. detail == Detail.Full ? FullBlocks() : BriefBlocks(),
                .. SheetOrigins.Of(result, detail),
                new CaveatsBlock([result]),
            ],
        };
    }

    public RegisterEntry InRegister()
    {
        var (tone, words) = SlipsInSum();
        var figures = outcome
            .ClaimsThat(ClaimStatus.Differs)
            .Select(slip => $"{TitleOf(slip)}: {slip.Printed} against our {slip.ShownOurs} ({Standing(slip)})");
        return new RegisterEntry(new Badge(tone, words), string.Join("; ", figures));
    }

    // A batch's register may be all that is read of a slip, so it too must be fair.
    private static string Standing(Claim slip) =>
        string.Join(
            "; ",
            [
                slip.SideWord,
                .. slip.Explanations.Select(assumption => $"given by {assumption.Text}"),
                .. slip.RestsOn.Select(rule =>
                    rule.IsReading
                        ? $"rests on our reading of {rule.Numbered}"
                        : $"rests on the unconfirmed {rule.Numbered}"
                ),
            ]
        );

    private static string TitleOf(Claim claim) => claim.Slot.Title.Length > 0 ? claim.Slot.Title : claim.Name;

    private static Tone ToneOfSlip(Claim slip) => slip.IsUnsafeSlip ? Tone.Fail : Tone.Waived;

    private static Badge BadgeOf(Claim claim) =>
        claim.Status switch
        {
            ClaimStatus.Agrees => new Badge(Tone.Pass, "agrees"),
            ClaimStatus.Differs => new Badge(ToneOfSlip(claim), $"slip, {claim.SideWord}"),
            ClaimStatus.Carried => new Badge(Tone.Consequence, $"carried, {claim.SideWord}"),
            _ => new Badge(Tone.Incomplete, "not checked"),
        };

    private static TableRow BriefRow(Claim claim)
    {
        var tone = claim.Status == ClaimStatus.NotChecked ? Tone.None : BadgeOf(claim).Tone;
        var hasSide = claim.Status is ClaimStatus.Differs or ClaimStatus.Carried;
        var side = hasSide ? claim.SideWord : "";
        var source = claim.Status == ClaimStatus.Carried ? $"from {string.Join(", ", claim.Follows)}" : "";
        return new TableRow(claim.Name, claim.Printed, claim.ShownOurs, new Badge(tone, claim.StatusWord), side, source)
        {
            Note = hasSide ? "" : claim.Message,
        };
    }

    private static TableRow FullRow(Claim claim) =>
        new(
            new SlotSymbol(claim.Slot),
            Inline.Of(claim.Slot.Title, " ", new Identifier(claim.Name)),
            new Prose(claim.Printed),
            new Prose(claim.ShownOurs),
            Difference(claim),
            BadgeOf(claim)
        )
        {
            Key = claim.Name,
            Tone = claim.IsSlip ? ToneOfSlip(claim) : Tone.None,
            Note = claim.Message,
        };

    private static string Difference(Claim claim)
    {
        if (claim.Ours is not { } ours || ours == 0)
        {
            return "";
        }

        var percent = (claim.Figure - ours) / Math.Abs(ours) * 100;
        return percent.ToString("+0.0;−0.0;0.0", CultureInfo.InvariantCulture) + "\u00A0%";
    }

    private Badge DeparturesInSum()
    {
        if (unsafeSlips > 0)
        {
            return new Badge(Tone.Fail, Phrases.Count(unsafeSlips, "unsafe departure"));
        }

        if (slips.Count > 0)
        {
            return new Badge(Tone.Waived, $"{Phrases.Count(slips.Count, "departure")}, none unsafe");
        }

        return claims.Count == 0
            ? new Badge(Tone.Incomplete, "no claimed figures to audit")
            : new Badge(Tone.Pass, "no departures");
    }

    private (Tone Tone, string Words) SlipsInSum()
    {
        if (unsafeSlips > 0)
        {
            return (Tone.Fail, Phrases.Count(unsafeSlips, "unsafe slip"));
        }

        if (slips.Count > 0)
        {
            return (Tone.Waived, $"{Phrases.Count(slips.Count, "slip")}, none unsafe");
        }

        var notChecked = outcome.ClaimsThat(ClaimStatus.NotChecked).Count();
        if (notChecked > 0)
        {
            return (Tone.Incomplete, $"{Phrases.Count(notChecked, "figure")} not checked");
        }

        return claims.Count == 0 ? (Tone.Incomplete, "no claimed figures") : (Tone.Pass, "no slips");
    }

    /// <summary>Whether the design stands, whatever its sheet says.</summary>
    private string ByOurFigures() =>
        result.Verdict switch
        {
            Verdict.Pass when unsafeSlips > 0 => "By our figures the design passes all the same.",
            Verdict.Pass => "By our figures the design passes.",
            Verdict.Waived => "By our figures the design is overstressed, within its waivers.",
            Verdict.Incomplete =>
                $"By our figures nothing fails, but the check is incomplete: {Phrases.Governs(result)}.",
            Verdict.Fail => $"By our figures the design fails: {Phrases.Governs(result)}.",
            _ => "The design has errors, so it has no verdict.",
        };

    private IEnumerable<Block> BriefBlocks()
    {
        if (claims.Count > 0)
        {
            yield return new WorkedValuesBlock(WorkingTitle, slips.ConvertAll(BriefWorking));
            yield return new TableBlock(
                null,
                ["Figure", Theirs, Ours, "Status", "Side", ""],
                [.. claims.Select(BriefRow)]
            );
            yield return new NotesBlock("Tolerance", [$"{tolerance}, or the rounding of the last printed digit"]);
        }

        yield return new NotesBlock("Verdict", [$"{result.Verdict.Word()}: {Phrases.Governs(result)}"])
        {
            RunsOn = true,
        };

        var overstressed = result
            .Findings.Where(finding => finding.IsOverstressed)
            .Select(finding =>
                $"{finding.Check} ({Phrases.Cite(result, finding.Source)})"
                + $"{Phrases.InCase(finding.CaseTitle)}: {finding.Message}"
            );
        yield return new NotesBlock("Overstressed", [.. overstressed]);
    }

    private IEnumerable<Block> FullBlocks()
    {
        TableColumn[] columns = ["Figure", "", Theirs, Ours, TableColumn.Numeric("Difference"), "Finding"];
        var figures = new TableBlock("Their figures beside ours", columns, [.. claims.Select(FullRow)])
        {
            KeyName = "claim",
            Footnote =
                "A slip is where a departure starts. A carried figure is right, given their own earlier figures. "
                + $"A figure agrees within {tolerance}, or the rounding of its last printed digit.",
        };
        return
        [
            figures,
            new WorkedValuesBlock(WorkingTitle, slips.ConvertAll(FullWorking)),
            .. ResultPage.Calculation(new ChecksBlock(result, "Checks, by our figures")),
        ];
    }

    private static WorkedValue BriefWorking(Claim slip)
    {
        var heading = Inline.Of(new Strong(slip.Name), $": the sheet has {slip.Printed}, and we get {slip.ShownOurs}");
        var badge = new Badge(ToneOfSlip(slip), slip.IsUnsafeSlip ? "UNSAFE" : slip.SideWord);
        return new WorkedValue(heading, badge, slip.Result, StepOf(slip), slip.Message);
    }

    private static WorkedValue FullWorking(Claim slip)
    {
        var heading = new Prose($"{TitleOf(slip)}: they have {slip.Printed}, and we get {slip.ShownOurs}");
        return new WorkedValue(heading, BadgeOf(slip), slip.Result, StepOf(slip), slip.Message);
    }

    private static LinkedStep? StepOf(Claim slip) => slip.Result.Run!.DefinitionOf(slip.Slot.Index);
}
