using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A comparison's sums. A design counts by its verdict under the last edition.</summary>
/// <param name="editions">As they were named.</param>
internal sealed class CompareTally(IReadOnlyList<string> editions) : VerdictTally
{
    private const int MostChangesInFull = 30;
    private const string ChangesTitle = "Changes by clause";

    private readonly List<Counter<Verdict>> byEdition = [.. editions.Select(_ => new Counter<Verdict>())];
    private readonly Counter<KindOfChange> changes = new();
    private readonly MovementTally movements = new();
    private int newlyFail;
    private int noLongerFail;

    public override string Headline => $"{Phrases.Count(Designs, "design")}, under {editions[^1]}: {VerdictsInWords}";

    protected override string Kind => "Summary of a comparison";

    private string FromFirstToLast => $"From {editions[0]} to {editions[^1]}";

    /// <summary>New fails first, and then the commonest.</summary>
    private List<(KindOfChange Change, int Count)> RankedChanges =>
        [.. changes.CommonestFirst.OrderByDescending(entry => entry.Key.After == Status.Fail)];

    public override void Add(Outcome outcome)
    {
        base.Add(outcome);
        var comparison = (CompareOutcome)outcome;
        foreach (var (index, result) in comparison.Results.Index())
        {
            byEdition[index].Add(result.Verdict);
        }

        foreach (var change in comparison.Changes)
        {
            changes.Add(
                new KindOfChange(change.ToEdition, change.Check, change.Before, change.After, change.Clauses[0])
            );
        }

        foreach (var movement in comparison.Movements)
        {
            movements.Add(movement);
        }

        var first = comparison.Results[0].Verdict;
        var last = comparison.Result.Verdict;
        if (last == Verdict.Fail && Stands(first))
        {
            newlyFail++;
        }

        if (first == Verdict.Fail && Stands(last))
        {
            noLongerFail++;
        }
    }

    public override void WriteFields(IFieldWriter fields)
    {
        fields.StartObject("comparison");
        WriteEditions(fields);
        fields.Put("newly_fail", newlyFail);
        fields.Put("no_longer_fail", noLongerFail);
        WriteChanges(fields);
        movements.WriteFields(fields);
        fields.EndObject();
        base.WriteFields(fields);
    }

    protected override string Sentence(Detail detail) =>
        $"{FromFirstToLast}: {Phrases.Number(newlyFail)} newly fail, "
        + $"and {Phrases.Number(noLongerFail)} no longer fail.";

    protected override IEnumerable<Block> OwnBlocks(Detail detail) =>
        [VerdictsBlock(detail), ChangesBlock(detail), movements.Block(detail)];

    protected override IEnumerable<SumsTable> LeadingTables() =>
        [
            new SumsTable(["Verdict", .. editions], StatusWords.Verdicts.Select(VerdictEntries)),
            SumsTable.OfCounts(
                FromFirstToLast,
                "Designs",
                [("newly fail", newlyFail), ("no longer fail", noLongerFail)]
            ),
            new SumsTable(
                [ChangesTitle, "Edition", "Check", "From", "To", "Designs"],
                RankedChanges.Select(entry => entry.Change.Entries(entry.Count))
            ),
            movements.Sums(),
        ];

    private static bool Stands(Verdict verdict) => verdict is not (Verdict.Fail or Verdict.Error);

    private Entry[] VerdictEntries(Verdict verdict) =>
        [Entry.Of(verdict), .. byEdition.Select(counts => (Entry)counts[verdict])];

    private TableBlock VerdictsBlock(Detail detail)
    {
        List<TableColumn> columns = ["Edition"];
        foreach (var verdict in StatusWords.Verdicts)
        {
            columns.Add(TableColumn.Numeric(detail == Detail.Full ? new VerdictMark(verdict) : verdict.Word()));
        }

        var rows = new List<TableRow>();
        foreach (var (edition, counts) in editions.Zip(byEdition))
        {
            rows.Add(
                new TableRow([edition, .. StatusWords.Verdicts.Select(verdict => Phrases.Number(counts[verdict]))])
            );
        }

        return new TableBlock("Verdicts by edition", columns, rows);
    }

    private TableBlock ChangesBlock(Detail detail)
    {
        TableColumn[] columns = ["Edition", "Clause", "Check", "Change", TableColumn.Numeric("Designs")];
        var rows = RankedChanges.ConvertAll(entry => entry.Change.Row(entry.Count, detail));
        var leftOut = rows.Count - MostChangesInFull;
        if (detail == Detail.Brief || leftOut <= 0)
        {
            return new TableBlock(ChangesTitle, columns, rows);
        }

        return new TableBlock(ChangesTitle, columns, rows[..MostChangesInFull])
        {
            Footnote = $"And {leftOut} more kinds of change, which the designs' rows give.",
        };
    }

    private void WriteEditions(IFieldWriter fields)
    {
        fields.StartList("editions");
        foreach (var (edition, counts) in editions.Zip(byEdition))
        {
            fields.StartSmallObject();
            fields.Put("edition", edition);
            WriteVerdicts(fields, counts);
            fields.EndObject();
        }

        fields.EndList();
    }

    private void WriteChanges(IFieldWriter fields)
    {
        fields.StartList("by_clause");
        foreach (var (change, count) in RankedChanges)
        {
            fields.StartSmallObject();
            fields.Put("edition", change.Edition);
            fields.Put("clause", change.Clause);
            fields.Put("check", change.Check);
            fields.Put("from", change.Before.Word());
            fields.Put("to", change.After.Word());
            fields.Put("designs", count);
            fields.EndObject();
        }

        fields.EndList();
    }

    /// <param name="Clause">The chief cause.</param>
    private sealed record KindOfChange(string Edition, string Check, Status Before, Status After, string Clause)
    {
        public Entry[] Entries(int count) => [Clause, Edition, Check, Entry.Of(Before), Entry.Of(After), count];

        public TableRow Row(int count, Detail detail)
        {
            var change = detail == Detail.Full ? Inline.Of(Before, " → ", After) : $"{Before.Word()} → {After.Word()}";
            return new TableRow(Edition, Clause, Check, change, Phrases.Number(count));
        }
    }
}
