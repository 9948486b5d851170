using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A comparison's tables for a spreadsheet.</summary>
internal static class CompareTables
{
    private static readonly string[] DesignHeadings =
    [
        "edition",
        "previous_verdict",
        "changes",
        "changed_clauses",
        "movements",
    ];

    private static readonly string[] ChangeHeadings =
    [
        "id",
        "check",
        "from_edition",
        "to_edition",
        "from",
        "to",
        "from_utilisation",
        "to_utilisation",
        "clauses",
        "cause",
        "source",
        "case",
        "storey",
    ];

    public static DataTable Designs(bool withCaveats) =>
        DesignsTable.Create<CompareOutcome>(withCaveats, DesignHeadings, DesignCells);

    public static DataTable Changes() =>
        DataTable.Of<CompareOutcome>("Changes", ChangeHeadings, outcome => outcome.Changes.Select(ChangeRow));

    public static DataTable Movements() =>
        DataTable.Of<CompareOutcome>("Movements", ChangeHeadings, outcome => outcome.Movements.Select(ChangeRow));

    /// <summary>Each design's verdicts side by side.</summary>
    public static DataTable Verdicts(IReadOnlyList<string> editions)
    {
        string[] headings = ["id", "member", .. editions, "verdict_changes", "changed_checks", "source", "storey"];
        return DataTable.Of<CompareOutcome>("Verdicts", headings, outcome => [VerdictsRow(outcome)]);
    }

    private static Entry[] DesignCells(CompareOutcome outcome, int index)
    {
        var result = outcome.Results[index];
        var changes = outcome.Changes.Where(change => change.To == result).ToList();
        return
        [
            EditionsOf(result, outcome),
            index == 0 ? "" : Entry.Of(outcome.Results[index - 1].Verdict),
            InOneCell(changes),
            Entry.List(changes.SelectMany(change => change.Clauses).Distinct()),
            InOneCell(outcome.Movements.Where(movement => movement.To == result)),
        ];
    }

    // Excel opens CSV in the system's code page, which would garble the arrows.
    private static string InOneCell(IEnumerable<Change> changes) => string.Join(" | ", changes).Replace("→", "->");

    /// <summary>The edition of the member's chief standard, and any other that differs within the comparison.</summary>
    private static Entry EditionsOf(CheckResult result, CompareOutcome outcome)
    {
        bool Differs(string edition) =>
            outcome.Results.Any(other => other.Editions.Count > 0 && !other.Editions.Contains(edition));

        return Entry.List([.. result.Editions.Take(1), .. result.Editions.Skip(1).Where(Differs)]);
    }

    private static List<Entry> ChangeRow(Change change) =>
        [
            change.To.Id,
            change.Check,
            change.FromEdition,
            change.ToEdition,
            Entry.Of(change.Before),
            Entry.Of(change.After),
            Entry.Utilisation(change.Was),
            Entry.Utilisation(change.Now),
            Entry.List(change.Clauses),
            string.Join("; ", change.Causes),
            Provenance.Source(change.To),
            change.Case,
            change.To.Design.Storey,
        ];

    private static List<Entry> VerdictsRow(CompareOutcome outcome)
    {
        var last = outcome.Result;
        var verdictChanges = outcome.Results.Any(result => result.Verdict != last.Verdict);
        return
        [
            last.Id,
            last.Member,
            .. outcome.Results.Select(result => Entry.Of(result.Verdict)),
            verdictChanges ? "yes" : "no",
            Entry.List(outcome.Changes.Select(change => change.Check).Distinct()),
            Provenance.Source(last),
            last.Design.Storey,
        ];
    }
}
