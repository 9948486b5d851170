using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Authoring;

/// <summary>One part of a clause or table that differs. A side is null where that edition has no such part.</summary>
internal sealed record PartChange(string Part, string? Before, string? After);

/// <summary>
/// How one clause or table differs between two editions. A side is null where that edition does not have it.
/// </summary>
internal sealed record ProvisionChange(Provision? Before, Provision? After, IReadOnlyList<PartChange> Parts)
{
    public Provision Either => (After ?? Before)!;

    public bool IsRenumbered => Before is not null && After is not null && Before.Number != After.Number;

    public bool ChangesConfidence => Before is not null && After is not null && Before.Confidence != After.Confidence;

    public bool Differs => Before is null || After is null || Parts.Count > 0 || IsRenumbered || ChangesConfidence;
}

/// <summary>What changed in meaning between two editions. Layout, titles, notes and examples do not count.</summary>
internal static class RulesDiff
{
    public static List<ProvisionChange> Between(Edition before, Edition after)
    {
        var old = before.Provisions.ToDictionary(provision => provision.Key);
        var now = after.Provisions.ToDictionary(provision => provision.Key);
        return now
            .Keys.Union(old.Keys)
            .Select(key => Compare(old.GetValueOrDefault(key), now.GetValueOrDefault(key)))
            .Where(change => change.Differs)
            .OrderBy(change => change.Either, Provision.InReadingOrder)
            .ToList();
    }

    /// <summary>Each thing that a clause or table says, under a name that is the same in every edition.</summary>
    public static List<(string Part, string Text)> PartsOf(Provision? provision) =>
        provision switch
        {
            Clause clause => [.. PartsOfClause(clause)],
            TableProvision table => [.. PartsOfTable(table.Data)],
            _ => [],
        };

    private static IEnumerable<(string Part, string Text)> PartsOfTable(Table table)
    {
        yield return ("columns", string.Join(", ", table.Columns.Select(column => column.Heading)));
        foreach (var row in table.Rows)
        {
            var cells = table.Columns.Select(
                (column, i) => (column.Name, Text: column.Unit.Label(column.Cell(row[i])))
            );
            var keys = string.Join(", ", cells.Take(table.KeyCount).Select(key => $"{key.Name} {key.Text}"));
            foreach (var cell in cells.Skip(table.KeyCount))
            {
                yield return ($"{keys}: {cell.Name}", cell.Text);
            }
        }
    }

    private static IEnumerable<(string Part, string Text)> PartsOfClause(Clause clause)
    {
        yield return ("for", string.Join(", ", clause.Members));
        if (clause.When is not null)
        {
            yield return ("when", Plain(clause.When));
        }

        foreach (var step in clause.Steps)
        {
            yield return ($"{step.Name}{step.Proviso} =", Plain(step.Formula));
        }

        foreach (var (i, requirement) in clause.Requirements.Index())
        {
            yield return ($"require {i + 1}", Plain(requirement.That));
        }

        if (clause.Check is { } check)
        {
            yield return ($"check {check.Id}", Plain(check.That));
            if (check.Kind.Length > 0)
            {
                yield return ("kind", check.Kind);
            }

            foreach (var (i, unless) in check.Unless.Index())
            {
                yield return ($"unless {i + 1}", Plain(unless.When));
            }
        }

        foreach (var (i, doubt) in clause.RemarksOf(RemarkKind.Doubt).Index())
        {
            yield return ($"doubt {i + 1}", Plain(doubt.When));
        }

        foreach (var rule in clause.Cases)
        {
            yield return ($"case {rule.Name}", Plain(rule.When));
        }

        foreach (var shortcuts in clause.Shortcuts.GroupBy(shortcut => $"{shortcut.Value.Expr}{shortcut.Proviso}"))
        {
            foreach (var (i, shortcut) in shortcuts.Index())
            {
                var condition = shortcut.When is null ? "" : $", when {Plain(shortcut.When)}";
                yield return ($"shortcut {i + 1} for {shortcuts.Key} =", Plain(shortcut.Formula) + condition);
            }
        }

        foreach (var repeat in clause.Repeats ?? [])
        {
            var membersAndCheck = (repeat.Members ?? clause.Members).Append(repeat.CheckId).OfType<string>();
            yield return ($"repeat {repeat.Suffix}", string.Join(", ", membersAndCheck));
        }
    }

    // 0.10 and 0.1 mean the same.
    private static string Plain(WrittenFormula formula) =>
        formula
            .Expr.Rewrite(expr =>
                expr is NumberExpr number && Numbers.TryParse(number.Digits, out var value)
                    ? new NumberExpr(0, Numbers.Show(value, Numbers.AllDigits), number.Unit)
                    : null
            )
            .ToString();

    private static ProvisionChange Compare(Provision? before, Provision? after)
    {
        var old = PartsOf(before).ToLookup(part => part.Part, part => part.Text);
        var now = PartsOf(after).ToLookup(part => part.Part, part => part.Text);
        var changes = now.Concat(old)
            .Select(part => part.Key)
            .Distinct()
            .Select(part => new PartChange(part, old[part].FirstOrDefault(), now[part].FirstOrDefault()))
            .Where(part => part.Before != part.After);
        return new ProvisionChange(before, after, [.. changes]);
    }
}
