using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One value, input or check in a tree of working, with what it was worked out from.</summary>
internal sealed record Explanation(string Name, string Title, string Shown)
{
    /// <summary>The clause that gives it; null for an input.</summary>
    public LinkedClause? Clause { get; init; }

    /// <summary>For a check.</summary>
    public Finding? Finding { get; init; }

    /// <summary>For a value, its formula; for a check, each condition and side that was evaluated.</summary>
    public IReadOnlyList<Working> Workings { get; init; } = [];

    /// <summary>For an input: whether it was given, and where; or that it is a default.</summary>
    public string? Provenance { get; init; }

    /// <summary>Its working stands earlier in the tree.</summary>
    public bool IsRepeat { get; init; }

    public IReadOnlyList<Explanation> From { get; init; } = [];

    /// <summary>The trees for a name: two where it is both a check and a value that the check did not reach.</summary>
    /// <exception cref="CodeCheckException">The design has no such value or check.</exception>
    public static List<Explanation> Of(CheckResult result, string name)
    {
        var (run, seen) = (result.Run!, new HashSet<Slot>());
        var slots = run.Ruleset.Slots;
        var slot = slots.Named(name)
            ?? (
                slots.Values.Where(value => Spelling.Fold(value.Name) == Spelling.Fold(name)).ToList() is [var only]
                    ? only
                    : null
            );
        var trees = new List<Explanation>();
        if (result.Findings.FirstOrDefault(finding => finding.Source.IsCheck(name)) is { } check)
        {
            trees.Add(Of(result, check, seen));
        }

        if (slot is not null && !seen.Contains(slot))
        {
            trees.Add(Of(result, slot, seen));
        }

        var known = result.Findings.Select(finding => finding.Check).Concat(slots.Values.Select(value => value.Name));
        return trees.Count > 0
            ? trees
            : throw new CodeCheckException(
                $"{Spelling.Quote(name)} is not a value or a check of a {result.Member} under {result.Editions[0]}.{Spelling.Suggest(name, known)}"
            );
    }

    /// <summary>Where an input's value came from, in words.</summary>
    public static string ProvenanceOf(CheckResult result, InputSpec input) =>
        result.Design.Inputs[input.Index].Origin switch
        {
            Designs.Origin.Command => "supplied with the command",
            Designs.Origin.NotGiven => input.Default is not null || input.Assumed is not null ? "assumed" : "not given",
            _ => "given",
        };

    private static Explanation Of(CheckResult result, Finding finding, HashSet<Slot> seen)
    {
        var run = result.Run!;
        List<Working> workings =
        [
            .. finding
                .Source.Check!.Formulas.Prepend(finding.Source.When)
                .OfType<LinkedFormula>()
                .Where(formula => run.ReadBy(formula).Length > 0)
                .Select(formula => Working.Of(run, formula)),
        ];
        return new Explanation(finding.Check, finding.Title, finding.Status.Word())
        {
            Clause = finding.Source,
            Finding = finding,
            Workings = workings,
            From = Below(result, workings, seen),
        };
    }

    private static Explanation Of(CheckResult result, Slot slot, HashSet<Slot> seen)
    {
        var run = result.Run!;
        var value = run.Values[slot.Index];
        if (slot.Input is { } input)
        {
            return new Explanation(
                slot.Name,
                slot.Title,
                slot.Index == input.Index ? input.Show(value) : slot.Show(value)
            )
            {
                Provenance = ProvenanceOf(result, input),
            };
        }

        var node = new Explanation(slot.Name, slot.Title, run.Fill(slot.Show(value)))
        {
            Clause = run.DefinitionOf(slot.Index)?.Clause,
            IsRepeat = !seen.Add(slot),
        };
        if (node.IsRepeat || run.DefinitionOf(slot.Index) is not { } step)
        {
            return node;
        }

        var working = Working.Of(run, step);
        List<Working> workings = step.Clause.When is { } when ? [working, Working.Of(run, when)] : [working];
        return node with { Workings = workings, From = Below(result, workings, seen) };
    }

    private static List<Explanation> Below(CheckResult result, List<Working> workings, HashSet<Slot> seen) =>
        [
            .. workings
                .SelectMany(working => working.Uses)
                .Distinct()
                .Where(slot => slot.Table is null)
                .Select(slot => Of(result, slot, seen)),
        ];
}
