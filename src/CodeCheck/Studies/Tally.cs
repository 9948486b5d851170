namespace CodeCheck.Studies;

/// <summary>The sums of a batch, kept as it streams past, in the same memory however long it is.</summary>
internal sealed class Tally(Study study)
{
    public const int WorstKept = 10;
    public const int ErrorsKept = 20;
    public const int NotReadKept = 20;
    private const int MostUnusedColumns = 200;

    private readonly int[] verdicts = new int[StatusWords.Verdicts.Count];
    private readonly int[] resultVerdicts = new int[StatusWords.Verdicts.Count];
    private readonly Dictionary<(int Column, Verdict Verdict), int> columnVerdicts = [];
    private readonly Dictionary<(string Check, Status Status), int> findings = [];
    private readonly Dictionary<ChangeGroup, int> changes = [];
    private readonly Dictionary<(ClaimStatus Status, Side Side), int> claims = [];
    private readonly List<CheckResult> worst = [];
    private readonly List<Problem> errors = [];
    private readonly List<string> notRead = [];
    private readonly List<(string Id, string Figures)> unsafeDesigns = [];
    private readonly HashSet<Rulebooks.Ruleset> rulesets = [];

    public int Designs { get; private set; }

    /// <summary>Of a comparison: designs that fail under the last edition, and did not under the first.</summary>
    public int NewlyFail { get; private set; }

    public int NoLongerFail { get; private set; }

    /// <summary>Of an audit: designs with a figure that departs on the unsafe side.</summary>
    public int UnsafeDesigns { get; private set; }

    /// <summary>The first few of those, each with the figures at fault.</summary>
    public IReadOnlyList<(string Id, string Figures)> Unsafe => unsafeDesigns;

    /// <summary>The designs whose governing check is most overstressed, worst first.</summary>
    public IReadOnlyList<CheckResult> Worst => worst;

    /// <summary>The first few; <see cref="ErrorCount"/> counts them all.</summary>
    public IReadOnlyList<Problem> Errors => errors;

    public int ErrorCount { get; private set; }

    /// <summary>The columns that took no part in some design's check.</summary>
    public SortedSet<string> UnusedColumns { get; } = new(StringComparer.Ordinal);

    /// <summary>The first few titles, notes and sheets that were passed over.</summary>
    public IEnumerable<string> NotRead =>
        notRead.Count > NotReadKept ? [.. notRead[..NotReadKept], "and others"] : notRead;

    /// <summary>Each set of rules that was used.</summary>
    public IEnumerable<Rulebooks.Ruleset> Rulesets =>
        rulesets.OrderBy(
            ruleset => $"{ruleset.Member.Name} {string.Join(' ', ruleset.EditionIds)}",
            StringComparer.Ordinal
        );

    /// <summary>Of a comparison: how many checks changed in each way, commonest first.</summary>
    public IEnumerable<(ChangeGroup Group, int Count)> Changes =>
        changes
            .Select(entry => (Group: entry.Key, Count: entry.Value))
            .OrderByDescending(entry => entry.Group.After == Status.Fail)
            .ThenByDescending(entry => entry.Count);

    /// <summary>2 when a design could not be used; else 1 when something fails; else 3 when something is incomplete; else 0.</summary>
    public int ExitCode =>
        Count(Verdict.Error) > 0 || (study is Solver && ErrorCount > 0) ? 2
        : study is Solver ? 0
        : Count(Verdict.Fail) > 0 || UnsafeDesigns > 0 ? 1
        : Count(Verdict.Incomplete) > 0 ? 3
        : 0;

    /// <summary>Designs; in a comparison, under the last edition.</summary>
    public int Count(Verdict verdict) => verdicts[(int)verdict];

    /// <summary>Of a comparison: designs under one of its editions.</summary>
    public int Count(int column, Verdict verdict) => columnVerdicts.GetValueOrDefault((column, verdict));

    /// <summary>Results, of which a comparison has several for a design.</summary>
    public int CountResults(Verdict verdict) => resultVerdicts[(int)verdict];

    public int Count(ClaimStatus status, Side? side = null) =>
        claims
            .Where(entry => entry.Key.Status == status && (side ?? entry.Key.Side) == entry.Key.Side)
            .Sum(entry => entry.Value);

    /// <summary>How many designs each check left failing, waived or incomplete, commonest first.</summary>
    public IEnumerable<(string Check, int Count)> Checks(Status status) =>
        findings
            .Where(entry => entry.Key.Status == status)
            .Select(entry => (entry.Key.Check, Count: entry.Value))
            .OrderByDescending(entry => entry.Count);

    public void Add(Outcome outcome)
    {
        var result = outcome.Result;
        Designs++;
        verdicts[(int)result.Verdict]++;
        AddResults(outcome);
        for (var i = 0; i < result.Findings.Count; i++)
        {
            if (result.Findings[i] is { Status: Status.Fail or Status.Waived or Status.Incomplete } finding)
            {
                Raise(findings, (finding.Check, finding.Status));
            }
        }

        if (
            result.Governing is { IsOverstressed: true } governing
            && (worst.Count < WorstKept || governing.Severity > worst[^1].Governing!.Severity)
        )
        {
            worst.Insert(worst.FindLastIndex(other => other.Governing!.Severity >= governing.Severity) + 1, result);
            worst.RemoveRange(Math.Min(worst.Count, WorstKept), Math.Max(worst.Count - WorstKept, 0));
        }

        foreach (var column in outcome.Design.Unused)
        {
            _ = UnusedColumns.Count < MostUnusedColumns && UnusedColumns.Add(column.Heading.Text);
        }

        if (outcome.Design.NotRead.Count > 0 && notRead.Count <= NotReadKept)
        {
            notRead.AddRange(outcome.Design.NotRead);
        }

        if (study is not Inspection)
        {
            AddStudy(outcome);
        }
    }

    private static void Raise<TKey>(Dictionary<TKey, int> counts, TKey key)
        where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;

    private void AddResults(Outcome outcome)
    {
        for (var i = 0; i < outcome.Results.Count; i++)
        {
            var result = outcome.Results[i];
            Raise(columnVerdicts, (i, result.Verdict));
            if (i > 0 && result == outcome.Results[i - 1])
            {
                continue;
            }

            resultVerdicts[(int)result.Verdict]++;
            _ = result.Ruleset is not null && rulesets.Add(result.Ruleset);
            foreach (var problem in result.Errors)
            {
                if (ErrorCount++ < ErrorsKept)
                {
                    errors.Add(problem);
                }
            }
        }
    }

    private void AddStudy(Outcome outcome)
    {
        var (first, last) = (outcome.Results[0].Verdict, outcome.Result.Verdict);
        NewlyFail += last == Verdict.Fail && first is not (Verdict.Fail or Verdict.Error) ? 1 : 0;
        NoLongerFail += first == Verdict.Fail && last is not (Verdict.Fail or Verdict.Error) ? 1 : 0;
        if (outcome.Claims.Any(claim => claim.IsUnsafeSlip) && UnsafeDesigns++ < WorstKept)
        {
            unsafeDesigns.Add(
                (
                    outcome.Result.Id,
                    string.Join(", ", outcome.Claims.Where(claim => claim.IsUnsafeSlip).Select(claim => claim.Name))
                )
            );
        }

        foreach (var change in outcome.Changes)
        {
            Raise(
                changes,
                new ChangeGroup(change.ToEdition, change.Check, change.Before, change.After, change.Clauses[0])
            );
        }

        foreach (var claim in outcome.Claims)
        {
            Raise(claims, (claim.Status, claim.Side));
        }
    }
}

/// <param name="Clause">The chief cause.</param>
internal sealed record ChangeGroup(string Edition, string Check, Status Before, Status After, string Clause);
