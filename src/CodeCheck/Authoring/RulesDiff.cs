using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Authoring;

/// <summary>One part of a clause or table that differs. A side is null where that edition has no such part.</summary>
internal sealed record PartChange(string Part, string? Before, string? After);

/// <summary>How one clause or table differs between two editions. A side is null where that edition does not have it.</summary>
internal sealed record ProvisionChange(Provision? Before, Provision? After, IReadOnlyList<PartChange> Parts)
{
    public Provision Either => (After ?? Before)!;

    public bool IsRenumbered => Before is not null && After is not null && Before.Number != After.Number;

    public bool ChangesConfidence => Before is not null && After is not null && Before.Confidence != After.Confidence;
}

/// <summary>What changed in meaning between two editions. Layout, titles, notes and examples do not count.</summary>
internal static class RulesDiff
{
    public static List<ProvisionChange> Between(Edition before, Edition after)
    {
        var (old, now) = (
            before.Provisions.ToDictionary(provision => provision.Key),
            after.Provisions.ToDictionary(provision => provision.Key)
        );
        return
        [
            .. now
                .Keys.Union(old.Keys)
                .Select(key => Compare(old.GetValueOrDefault(key), now.GetValueOrDefault(key)))
                .Where(change =>
                    change.Before is null
                    || change.After is null
                    || change.Parts.Count > 0
                    || change.IsRenumbered
                    || change.ChangesConfidence
                )
                .OrderBy(change => change.Either, Provision.InReadingOrder),
        ];
    }

    /// <summary>Each thing that a clause or table says, under a name that is the same in every edition.</summary>
    public static List<(string Part, string Text)> PartsOf(Provision? provision) =>
        provision switch
        {
            Clause clause =>
            [
                .. PartsOf(clause).Where(part => part.Text is not null).Select(part => (part.Part, part.Text!)),
            ],
            TableProvision { Data: var table } =>
            [
                ("columns", string.Join(", ", table.Columns.Select(column => column.Heading))),
                .. table.Rows.SelectMany(row =>
                    table
                        .Columns.Select(
                            (column, i) =>
                                ($"{KeysOf(table, row)}: {column.Name}", column.Unit.Label(column.Cell(row[i])))
                        )
                        .Skip(table.KeyCount)
                ),
            ],
            _ => [],
        };

    private static string KeysOf(Table table, Value[] row) =>
        string.Join(
            ", ",
            table
                .Columns.Take(table.KeyCount)
                .Select((column, i) => $"{column.Name} {column.Unit.Label(column.Cell(row[i]))}")
        );

    private static IEnumerable<(string Part, string? Text)> PartsOf(Clause clause) =>
        [
            ("for", string.Join(", ", clause.Members)),
            ("when", clause.When is null ? null : Plain(clause.When)),
            .. clause.Steps.Select(step => (step.Name + " =", (string?)Plain(step.Formula))),
            .. clause.Requirements.Select((requirement, i) => ($"require {i + 1}", (string?)Plain(requirement.That))),
            ($"check {clause.Check?.Id}", clause.Check is null ? null : Plain(clause.Check.That)),
            ("kind", clause.Check?.Kind is { Length: > 0 } kind ? kind : null),
            .. (clause.Check?.Unless ?? []).Select((unless, i) => ($"unless {i + 1}", (string?)Plain(unless.When))),
            .. (clause.Repeats ?? []).Select(repeat =>
                (
                    $"repeat {repeat.Suffix}",
                    (string?)
                        string.Join(", ", (repeat.Members ?? clause.Members).Append(repeat.CheckId).OfType<string>())
                )
            ),
        ];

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
        var (old, now) = (
            PartsOf(before).ToLookup(part => part.Part, part => part.Text),
            PartsOf(after).ToLookup(part => part.Part, part => part.Text)
        );
        return new ProvisionChange(
            before,
            after,
            [
                .. now.Concat(old)
                    .Select(part => part.Key)
                    .Distinct()
                    .Select(part => new PartChange(part, old[part].FirstOrDefault(), now[part].FirstOrDefault()))
                    .Where(part => part.Before != part.After),
            ]
        );
    }
}
