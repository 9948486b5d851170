using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>One design under one edition of each of its standards. Every check of the member is accounted for.</summary>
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

    /// <summary>A fingerprint of exactly the rules and tables that were used; null when no edition could be chosen.</summary>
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
    public IReadOnlyList<Assumption> Assumptions => field ??= Run is null ? [] : AssumptionsAmong(SlotsRead(Run));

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
        field ??= Run is null ? [] : UnconfirmedIn(Trace.Of(Run, Run.Ruleset.Checks));

    internal Finding? FindingOf(string check) => Findings.FirstOrDefault(finding => finding.Check == check);

    /// <summary>The values of one kind that have a result, in reading order.</summary>
    internal IEnumerable<(Slot Slot, Value Value)> Worked(Kind kind) =>
        Run is not { } run
            ? []
            : run
                .Ruleset.Clauses.SelectMany(clause => clause.Steps)
                .Where(step =>
                    step.Slot.Type.Kind == kind
                    && run.DefinitionOf(step.Slot.Index) == step
                    && !run.Values[step.Slot.Index].IsGap
                )
                .Select(step => (step.Slot, run.Values[step.Slot.Index]));

    internal List<Assumption> AssumptionsAmong(IEnumerable<int> slots) =>
        [
            .. slots
                .Select(slot => Ruleset!.Slots[slot].Input)
                .OfType<InputSpec>()
                .Distinct()
                .Where(input =>
                    Design.Inputs[input.Index].Origin == Origin.NotGiven
                    && (input.Default is not null || input.Assumed is not null)
                )
                .OrderBy(input => input.Index)
                .Select(input => new Assumption(input.Name, input.Show(Run!.Values[input.Index]))),
        ];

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

    // A default that only fed a value which came to nothing was not used.
    private static HashSet<int> SlotsRead(Run run)
    {
        var slots = new HashSet<int>(run.Values.Length);
        void Add(LinkedFormula? formula)
        {
            foreach (var slot in formula is null ? [] : run.ReadBy(formula))
            {
                slots.Add(slot);
            }
        }

        foreach (var clause in run.Ruleset.Clauses)
        {
            Add(clause.When);
            foreach (var step in clause.Steps)
            {
                Add(run.Values[step.Slot.Index].IsGap ? null : step.Formula);
            }

            foreach (var formula in clause.Check?.Formulas ?? [])
            {
                Add(formula);
            }
        }

        return slots;
    }

    private List<(Provision, Edition)> UnconfirmedIn(Trace trace) =>
        [
            .. trace
                .Clauses.Where(clause => !Run!.StoodAside(clause))
                .OrderBy(clause => clause.Index)
                .Select(clause => (Provision: (Provision)clause.Source, clause.Edition))
                .Concat(
                    Ruleset!
                        .Slots.Tables.Where(slot => trace.Slots.Contains(slot.Index))
                        .Select(slot => (Provision: (Provision)slot.Table!.Value.Provision, slot.Table!.Value.Edition))
                )
                .Where(used => used.Provision.Confidence == Confidence.Unconfirmed)
                .DistinctBy(used => used.Provision.File),
        ];
}

/// <summary>A number and its unit.</summary>
public sealed class Quantity
{
    internal Quantity(double value, string unit) => (Value, Unit) = (value, unit);

    /// <summary>The number, unrounded.</summary>
    public double Value { get; }

    /// <summary>Its unit; empty for a plain number.</summary>
    public string Unit { get; }

    /// <summary>Rounded for reading, with its unit.</summary>
    public override string ToString() => $"{Numbers.Show(Value)} {Unit}".TrimEnd();
}

/// <summary>A default that stood in for an input which the design does not give.</summary>
public sealed class Assumption
{
    internal Assumption(string input, string value) => (Input, Value) = (input, value);

    /// <summary>The input's name.</summary>
    public string Input { get; }

    /// <summary>What it was taken to be, with its unit.</summary>
    public string Value { get; }

    /// <summary>As "input = value".</summary>
    public override string ToString() => $"{Input} = {Value}";
}
