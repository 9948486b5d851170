using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>The numbers that two or more editions work out, and work out differently.</summary>
internal sealed class DifferingValues(IReadOnlyList<CheckResult> results, List<Cause> causes)
{
    // For each result, its numbers by name.
    private readonly List<Dictionary<string, (Slot Slot, Value Value)>> numbers =
    [
        .. results.Select(result => result.Worked(Kind.Number).ToDictionary(worked => worked.Slot.Name)),
    ];

    /// <summary>In the reading order of the last edition.</summary>
    public List<TableRow> Rows()
    {
        var slots = Enumerable.Reverse(numbers).SelectMany(byName => byName.Values, (_, worked) => worked.Slot);
        return [.. slots.DistinctBy(slot => slot.Name).Where(Differs).Select(Row)];
    }

    private bool Differs(Slot slot)
    {
        var having = numbers.FindAll(byName => byName.ContainsKey(slot.Name));
        var values = having.ConvertAll(byName => byName[slot.Name].Value);
        return values.Exists(value => !value.SameAs(values[0]));
    }

    private TableRow Row(Slot slot)
    {
        var name = Inline.Of(new SlotSymbol(slot), " ", new Faint(slot.Title));
        var cells = Enumerable.Range(0, results.Count).Select(edition => Cell(edition, slot.Name));
        return new TableRow([name, .. cells]);
    }

    private Inline Cell(int edition, string name)
    {
        if (!numbers[edition].TryGetValue(name, out var worked))
        {
            return "–";
        }

        var result = results[edition];
        var unit = worked.Slot.Unit;
        var clause = result.Run!.DefinitionOf(worked.Slot.Index)!.Clause;
        Inline cell = new Amount(Numbers.Show(unit.FromBase(worked.Value.Number)), unit.Name);
        if (!clause.Edition.Pack.IsUndated)
        {
            cell = Inline.Of(cell, " ", new Faint($"[{Phrases.Cite(result, clause)}]"));
        }

        var isCause = causes.Exists(cause => cause.Clause == clause && cause.Name == name);
        return isCause ? new Highlighted(Inline.Of(cell, " ", new Tag("cause"))) : cell;
    }
}
