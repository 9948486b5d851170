using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>The sums of a study that gives verdicts: the checks that fail most, and the worst designs.</summary>
internal class VerdictTally : Tally
{
    protected const int WorstKept = 10;

    private const string FailingTitle = "Checks that fail most";
    private const string IncompleteTitle = "Checks left incomplete";
    private const string WorstTitle = "Worst designs";

    private readonly Counter<Verdict> resultVerdicts = new();
    private readonly Counter<(string Check, Status Status)> findings = new();
    private readonly UtilisationCounts utilisations = new();

    // Those whose governing check is most overstressed, worst first.
    private readonly List<CheckResult> worst = [];

    public override string Headline => $"{Phrases.Count(Designs, "design")}: {VerdictsInWords}";

    public override int ExitCode
    {
        get
        {
            if (Count(Verdict.Error) > 0)
            {
                return ExitCodes.Unusable;
            }

            if (Count(Verdict.Fail) > 0 || HasOwnFailure)
            {
                return ExitCodes.Fails;
            }

            return Count(Verdict.Incomplete) > 0 ? ExitCodes.Incomplete : ExitCodes.Success;
        }
    }

    /// <summary>What kind of document the summary is.</summary>
    protected virtual string Kind => "Summary of checks";

    /// <summary>The study has found something that fails the batch, whatever the verdicts.</summary>
    protected virtual bool HasOwnFailure => false;

    /// <summary>The verdicts that occur: "3 pass, 1 fail".</summary>
    protected string VerdictsInWords
    {
        get
        {
            var occurring = StatusWords.Verdicts.Where(verdict => Count(verdict) > 0);
            return string.Join(", ", occurring.Select(verdict => $"{Phrases.Number(Count(verdict))} {verdict.Word()}"));
        }
    }

    public override void Add(Outcome outcome)
    {
        base.Add(outcome);
        foreach (var result in outcome.DistinctResults)
        {
            resultVerdicts.Add(result.Verdict);
        }

        foreach (var finding in outcome.Result.EachFinding)
        {
            if (finding.Status is Status.Fail or Status.Waived or Status.Incomplete)
            {
                findings.Add((finding.Check, finding.Status));
            }
        }

        utilisations.Add(outcome.Result);
        KeepIfAmongWorst(outcome.Result);
    }

    public override void WriteFields(IFieldWriter fields)
    {
        fields.StartSmallObject("summary");
        WriteVerdicts(fields, resultVerdicts);
        fields.EndObject();
    }

    protected static void WriteVerdicts(IFieldWriter fields, Counter<Verdict> counts)
    {
        foreach (var verdict in StatusWords.Verdicts)
        {
            fields.Put(verdict.Word(), counts[verdict]);
        }
    }

    /// <summary>What the study has to say under the headline.</summary>
    protected virtual string Sentence(Detail detail) => "";

    protected virtual IEnumerable<Block> OwnBlocks(Detail detail) => [];

    /// <summary>The counts of verdicts, and then any tables of the study's own.</summary>
    protected virtual IEnumerable<SumsTable> LeadingTables()
    {
        var rows = StatusWords.Verdicts.Select(verdict => new Entry[] { Entry.Of(verdict), Count(verdict) });
        return [new SumsTable(["Verdict", "Designs"], rows)];
    }

    protected sealed override BatchPage Page(Detail detail)
    {
        var worstVerdict = StatusWords.Verdicts.LastOrDefault(verdict => Count(verdict) > 0, Verdict.Incomplete);
        var tone = HasOwnFailure ? Tone.Fail : worstVerdict.ToTone();
        List<Block> blocks =
            detail == Detail.Full ? [Charts(), .. OwnBlocks(detail)] : [.. OwnBlocks(detail), .. Rankings()];
        return new BatchPage(Kind, tone, Sentence(detail), blocks);
    }

    protected sealed override IEnumerable<SumsTable> Tables() =>
        [
            .. LeadingTables(),
            SumsTable.OfCounts(FailingTitle, "Designs", ChecksThat(Status.Fail)),
            SumsTable.OfCounts(IncompleteTitle, "Designs", ChecksThat(Status.Incomplete)),
            SumsTable.OfCounts("Checks waived", "Designs", ChecksThat(Status.Waived)),
            new SumsTable([WorstTitle, "Verdict", "Governing", "Utilisation", "Source"], worst.Select(WorstEntries)),
        ];

    private static Entry[] WorstEntries(CheckResult result) =>
        [
            result.Label,
            Entry.Of(result.Verdict),
            result.Governing!.Check,
            Entry.Utilisation(result.Governing),
            Provenance.Source(result),
        ];

    private static TableRow WorstRow(CheckResult result)
    {
        var governing = result.Governing!;
        var utilisation = governing.Utilisation is null ? "no capacity" : governing.ShownUtilisation;
        return new TableRow(result.Label, result.Verdict, governing.Check, utilisation, result.Design.Place.ToString());
    }

    /// <summary>How many designs each check left with a status, commonest first.</summary>
    private IEnumerable<(string Check, int Count)> ChecksThat(Status status) =>
        findings
            .CommonestFirst.Where(entry => entry.Key.Status == status)
            .Select(entry => (entry.Key.Check, entry.Count));

    private VerdictChartsBlock Charts()
    {
        var verdicts = StatusWords.Verdicts.Select(verdict => (verdict, Count(verdict)));
        return new VerdictChartsBlock([.. verdicts], [.. ChecksThat(Status.Fail)], utilisations);
    }

    private IEnumerable<Block> Rankings()
    {
        yield return TableBlock.OfCounts(FailingTitle, "Check", ChecksThat(Status.Fail));
        yield return TableBlock.OfCounts(IncompleteTitle, "Check", ChecksThat(Status.Incomplete));
        TableColumn[] columns = ["Design", "Verdict", "Governing", TableColumn.Numeric("Utilisation"), "Source"];
        yield return new TableBlock(WorstTitle, columns, worst.ConvertAll(WorstRow));
    }

    private void KeepIfAmongWorst(CheckResult result)
    {
        if (result.Governing is not { IsOverstressed: true } governing)
        {
            return;
        }

        var rank = worst.Count;
        while (rank > 0 && worst[rank - 1].Governing!.Severity < governing.Severity)
        {
            rank--;
        }

        worst.Insert(rank, result);
        if (worst.Count > WorstKept)
        {
            worst.RemoveAt(WorstKept);
        }
    }
}
