using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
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
        var seen = new HashSet<Slot>();
        var trees = new List<Explanation>();
        if (result.Findings.FirstOrDefault(finding => finding.Source.IsCheck(name)) is { } check)
        {
            trees.Add(OfCheck(check.Result, check, seen));
        }

        if (Find(result.Ruleset!.Slots, name) is { } slot && !seen.Contains(slot))
        {
            var tree = OfSlot(result, slot, seen);
            trees.Add(tree with { Title = tree.Title + Phrases.InCase(result.CaseTitle) });
        }

        return trees.Count > 0 ? trees : throw NotKnown(result, name);
    }

    private static Slot? Find(SlotTable slots, string name)
    {
        if (slots.Named(name) is { } exact)
        {
            return exact;
        }

        var alike = slots.Values.Where(value => Spelling.Fold(value.Name) == Spelling.Fold(name)).ToList();
        return alike.Count == 1 ? alike[0] : null;
    }

    private static CodeCheckException NotKnown(CheckResult result, string name)
    {
        var checks = result.Findings.Select(finding => finding.Check);
        var values = result.Ruleset!.Slots.Values.Select(value => value.Name);
        return new CodeCheckException(
            $"{Spelling.Quote(name)} is not a value or a check of a {result.Member} under {result.Editions[0]}."
                + Spelling.Suggest(name, checks.Concat(values))
        );
    }

    private static Explanation OfCheck(CheckResult result, Finding finding, HashSet<Slot> seen)
    {
        var run = result.Run!;
        var formulas = finding.Source.Check!.Formulas.Prepend(finding.Source.When).OfType<LinkedFormula>();
        var evaluated = formulas.Where(formula => run.ReadBy(formula).Length > 0);
        var workings = evaluated.Select(formula => Working.Of(run, formula)).ToList();
        var title = finding.Title + Phrases.InCase(finding.CaseTitle);
        return new Explanation(finding.Check, title, finding.Status.Word())
        {
            Clause = finding.Source,
            Finding = finding,
            Workings = workings,
            From = Below(result, workings, seen),
        };
    }

    private static Explanation OfSlot(CheckResult result, Slot slot, HashSet<Slot> seen)
    {
        var run = result.Run!;
        var value = run.Values[slot.Index];
        if (slot.Input is { } input)
        {
            var shown = slot.Index == input.Index ? input.Show(value) : slot.Show(value);
            return new Explanation(slot.Name, slot.Title, shown) { Provenance = Phrases.OriginOf(result, input) };
        }

        var step = run.DefinitionOf(slot.Index);
        var isNew = seen.Add(slot);
        var node = new Explanation(slot.Name, slot.Title, run.Fill(slot.Show(value)))
        {
            Clause = step?.Clause,
            IsRepeat = !isNew,
        };
        if (node.IsRepeat || step is null)
        {
            return node;
        }

        List<Working> workings = [Working.Of(run, step)];
        if (step.Clause.When is { } when)
        {
            workings.Add(Working.Of(run, when));
        }

        return node with
        {
            Workings = workings,
            From = Below(result, workings, seen),
        };
    }

    private static List<Explanation> Below(CheckResult result, List<Working> workings, HashSet<Slot> seen)
    {
        var used = workings.SelectMany(working => working.Uses).Distinct().Where(slot => slot.Table is null);
        return [.. used.Select(slot => OfSlot(result, slot, seen))];
    }
}
