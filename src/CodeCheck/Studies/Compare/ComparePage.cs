using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One design's editions side by side, the clauses behind each change, and the working of the last.</summary>
internal sealed class ComparePage
{
    private readonly IReadOnlyList<CheckResult> results;
    private readonly IReadOnlyList<Change> changes;
    private readonly IReadOnlyList<Change> movements;
    private readonly CheckResult last;

    // The editions of the other standards that all the results have, which tell none of them apart.
    private readonly List<string> shared;

    public ComparePage(CompareOutcome outcome)
    {
        results = outcome.DistinctResults;
        changes = outcome.Changes;
        movements = outcome.Movements;
        last = outcome.Result;
        shared = [.. results.Select(result => result.Editions.Skip(1)).Aggregate(Enumerable.Intersect)];
    }

    private IEnumerable<TableColumn> EditionColumns => results.Select(result => new TableColumn(NameOf(result)));

    /// <summary>One for each check that any edition has.</summary>
    private IEnumerable<Finding> Checks =>
        results.SelectMany(result => result.Findings).DistinctBy(finding => finding.Check);

    private TableRow VerdictRow => new([new Strong("Verdict"), .. results.Select(result => result.Verdict)]);

    public DesignPage Show(Detail detail)
    {
        var verdicts = Inline.Join(" → ", results.Select(result => (Inline)result.Verdict));
        var sentence = $"Under {NameOf(last)}, {Phrases.Governs(last)}. {ChangesInSum()}{MovementsInSum()}";
        return new DesignPage
        {
            Kind = "Comparison of editions",
            Results = results,
            Editions = shared,
            Headline = Inline.Of(verdicts, "  ", new Strong(last.Label)),
            Banners = [Banner.Of(last.Verdict, sentence)],
            Blocks = [.. detail == Detail.Full ? FullBlocks() : BriefBlocks(), new CaveatsBlock(results)],
        };
    }

    private static Inline BriefCell(Finding? finding)
    {
        if (finding is null)
        {
            return "";
        }

        return finding.Utilisation is null ? finding.Status : Inline.Of(finding.Status, " ", finding.ShownUtilisation);
    }

    private static Inline Sides(Finding finding)
    {
        var sides = finding.ShownSides;
        var areKnown = sides.Demand.Length > 0 && sides.Capacity.Length > 0;
        return areKnown
            ? Inline.Of(new Amount(sides.Demand), "\u00A0/\u00A0", new Amount(sides.Capacity, finding.Unit))
            : "";
    }

    private static TableRow ChangeRow(Change change) =>
        new(
            (change.Now ?? change.Was)!.Title,
            Inline.Of(FromAndTo(change), new SmallPrint(change.Editions)),
            Inline.Of(change.Causes.Select(cause => CauseLine(change.To, cause)))
        );

    private static Inline FromAndTo(Change change) =>
        change.IsMovement
            ? Inline.Of(change.After, " ", new Strong(change.FromAndTo))
            : Inline.Of(change.Before, " → ", change.After);

    private static ListBlock ByEditions(IEnumerable<Change> changes, string heading = "")
    {
        var steps = changes.GroupBy(change => change.Editions, change => change.ToString());
        return new ListBlock([.. steps.Select(step => new ListGroup(step.Key + heading, [.. step]))]);
    }

    private static OwnLine CauseLine(CheckResult result, Cause cause)
    {
        var provisions = string.Join(" with ", cause.Tables.Prepend(Phrases.Cite(result, cause.Clause)).Distinct());
        var slot = result.Ruleset!.Slots.Named(cause.Name);
        Inline name = slot is { IsValue: true } ? new SlotSymbol(slot) : new PlainText(cause.Name);
        var title = cause.Clause.Source.Title;
        return new OwnLine(Inline.Of(new Strong(provisions), $" {title}: ", name, " ", new Prose(cause.Movement)));
    }

    // A cause may be a clause of an edition between the first and the last, which the last then inherits.
    private static bool IsSameClause(LinkedClause one, LinkedClause other) =>
        one.Source.File == other.Source.File && one.Source.Title == other.Source.Title;

    private string NameOf(CheckResult result) =>
        result.Editions.Count == 0 ? "no edition" : string.Join(" + ", result.Editions.Except(shared));

    private string ChangesInSum()
    {
        if (results.Count == 1)
        {
            return "For this design these are the same edition, so there is nothing to compare.";
        }

        return changes.Count == 0
            ? "No check changes its status."
            : $"The editions bring {Phrases.Count(changes.Count, "change")} of status, marked below.";
    }

    private string MovementsInSum() =>
        movements.Count switch
        {
            0 => "",
            1 => $" 1 utilisation moves {MovementTally.HowFar}.",
            var count => $" {Phrases.Number(count)} utilisations move {MovementTally.HowFar}.",
        };

    private IEnumerable<Block> BriefBlocks()
    {
        yield return new TableBlock(null, ["Check", .. EditionColumns, ""], [.. Checks.Select(BriefRow), VerdictRow]);

        yield return changes.Count == 0 ? new ParagraphBlock(ChangesInSum()) : ByEditions(changes);
        if (movements.Count > 0)
        {
            yield return ByEditions(movements, $": utilisations that move {MovementTally.HowFar}");
        }
    }

    private string MarkOf(Func<Change, bool> isOfInterest)
    {
        if (changes.Any(isOfInterest))
        {
            return "changed";
        }

        return movements.Any(isOfInterest) ? "moved" : "";
    }

    private TableRow BriefRow(Finding first)
    {
        var cells = results.Select(result => BriefCell(result.FindingOf(first.Check)));
        var cases = results.Select(result => result.FindingOf(first.Check)?.CaseTitle).OfType<string>().Distinct();
        var remarks = cases.Select(name => $"({name})").Prepend(MarkOf(change => change.Check == first.Check));
        return new TableRow([first.Check, .. cells, string.Join(' ', remarks).Trim()]);
    }

    private IEnumerable<Block> FullBlocks()
    {
        TableColumn[] checkColumns = ["Check: demand / capacity [clause]", .. EditionColumns];
        yield return new TableBlock("Checks by edition", checkColumns, [.. Checks.Select(FullRow), VerdictRow])
        {
            IsSideBySide = true,
            KeyName = "check",
        };

        TableColumn[] changeColumns = ["Check", "Change", "Clauses behind it, the chief one first"];
        yield return new TableBlock("What changed, and why", changeColumns, [.. changes.Select(ChangeRow)]);
        yield return new TableBlock(
            $"Utilisations that move {MovementTally.HowFar}",
            changeColumns,
            [.. movements.Select(ChangeRow)]
        );

        var causes = changes.Concat(movements).SelectMany(change => change.Causes).ToList();
        var values = new DifferingValues(results, causes).Rows();
        yield return new TableBlock("Values that differ", ["Value [clause]", .. EditionColumns], values)
        {
            IsSideBySide = true,
            Footnote = last.Case is null ? null : "Each edition's values are those of its own governing case.",
        };

        yield return new DrawingsBlock(last);
        yield return new InputsBlock(results);

        var clauses = last.Ruleset?.Clauses ?? [];
        var changed = clauses.Where(clause => causes.Exists(cause => IsSameClause(cause.Clause, clause)));
        yield return new WorkingBlock(last, $"Working under {NameOf(last)}") { Changed = [.. changed] };
    }

    private TableRow FullRow(Finding first)
    {
        var name = Inline.Of(first.Title, " ", new Identifier(first.Check));
        return new TableRow([name, .. results.Select(result => FullCell(result, first.Check))]) { Key = first.Check };
    }

    private Inline FullCell(CheckResult result, string check)
    {
        var finding = result.FindingOf(check);
        Inline standing = "not in this edition";
        Inline detail = "";
        if (finding is not null)
        {
            var clause = new Faint($"[{Phrases.Cite(result, finding.Source)}]");
            standing = Inline.Of(finding.Status, " ", new Strong(finding.ShownUtilisation));
            var inCase = finding.CaseTitle is null ? "" : $" ({finding.CaseTitle})";
            detail = new SmallPrint(Inline.Of(Sides(finding), " ", clause, inCase));
        }

        var mark = MarkOf(change => change.To == result && change.Check == check);
        return mark.Length > 0
            ? new Highlighted(Inline.Of(standing, " ", new Tag(mark), detail))
            : Inline.Of(standing, detail);
    }
}
