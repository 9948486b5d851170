using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>One design under one edition of each of its standards, with a finding for every check.</summary>
public sealed class CheckResult
{
    internal CheckResult(BoundDesign design, Ruleset? ruleset, Run? run, IReadOnlyList<Problem> errors)
    {
        Design = design;
        Ruleset = ruleset;
        Run = run;
        var (findings, allErrors) = FindingCollector.Collect(this, errors);
        Findings = findings;
        Errors = allErrors;
        Verdict = allErrors.Count > 0 ? Verdict.Error : WorstOf(findings);
        Governing = run is null ? null : GoverningCheck.Among(findings);
    }

    /// <summary>The design's id; its file and line when it has none.</summary>
    public string Id => Design.Id;

    /// <summary>The member type; null when the design names none that is known.</summary>
    public string? Member => Design.Member?.Name;

    /// <summary>The ids of the packs that it was checked under.</summary>
    public IReadOnlyList<string> Editions => Ruleset?.EditionIds ?? [];

    /// <summary>A fingerprint of the rules and tables that were used; null when no edition could be chosen.</summary>
    public string? RulesDigest => Ruleset?.Digest;

    /// <summary>The worst outcome among the findings.</summary>
    public Verdict Verdict { get; }

    /// <summary>The worst failing check, else the most used strength check.</summary>
    public Finding? Governing { get; }

    /// <summary>One for each check of the member.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The numbers that were worked out, by name, unrounded.</summary>
    public IReadOnlyDictionary<string, Quantity> Values =>
        field ??= Worked(Kind.Number)
            .ToDictionary(
                worked => worked.Slot.Name,
                worked => new Quantity(worked.Slot.Unit.FromBase(worked.Value.Number), worked.Slot.Unit.Name)
            );

    /// <summary>Every default that was used.</summary>
    public IReadOnlyList<Assumption> Assumptions => field ??= Run is null ? [] : Caveats.Assumptions(Design, Run);

    /// <summary>Why the design could not be checked, or which formulas broke.</summary>
    public IReadOnlyList<Problem> Errors { get; }

    internal BoundDesign Design { get; }

    internal Ruleset? Ruleset { get; }

    /// <summary>Null when the design was not fit to run.</summary>
    internal Run? Run { get; }

    /// <summary>What the rules have to say about this design, beyond its findings.</summary>
    internal IEnumerable<(LinkedClause Clause, string Text)> Notes =>
        Run?.Remarks.Select(note => (note.Clause, Run.Fill(note.Remark.Text))) ?? [];

    /// <summary>The unconfirmed clauses and tables that the findings depend on, in reading order.</summary>
    internal IReadOnlyList<(Provision Provision, Edition Edition)> Unconfirmed =>
        field ??= Run is null ? [] : Caveats.Unconfirmed(Run);

    internal Finding? FindingOf(string check) => Findings.FirstOrDefault(finding => finding.Check == check);

    /// <summary>The values of one kind that have a result, in reading order.</summary>
    internal IEnumerable<(Slot Slot, Value Value)> Worked(Kind kind)
    {
        if (Run is null)
        {
            yield break;
        }

        foreach (var step in Run.Ruleset.StepsOfKind[kind])
        {
            if (Run.GaveValue(step))
            {
                yield return (step.Slot, Run.Values[step.Slot.Index]);
            }
        }
    }

    // Statuses and verdicts share their order, from worst to best.
    private static Verdict WorstOf(Finding[] findings)
    {
        var worst = Status.Pass;
        foreach (var finding in findings)
        {
            if (finding.Status < worst)
            {
                worst = finding.Status;
            }
        }

        return (Verdict)worst;
    }
}
