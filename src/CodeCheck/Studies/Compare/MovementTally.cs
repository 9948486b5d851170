using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>A batch's movements, each counted under its chief cause.</summary>
internal sealed class MovementTally
{
    private const int MostRowsInFull = 30;
    private const string Title = "Movements by clause";

    private readonly Counter<KindOfMovement> counts = new();

    // For each kind, the one that ends highest.
    private readonly Dictionary<KindOfMovement, Example> highest = [];

    public static string HowFar { get; } =
        $"by more than {Formulas.Numbers.Show(Change.LeastMovement * 100)} % with no change of status";

    /// <summary>Rises first, and then the commonest.</summary>
    private List<(KindOfMovement Kind, int Count)> Ranked =>
        [.. counts.CommonestFirst.OrderByDescending(entry => entry.Key.Rises)];

    public void Add(Change movement)
    {
        var cause = movement.Causes[0].Clause.Source.Number;
        var kind = new KindOfMovement(movement.ToEdition, cause, movement.Check, movement.After, movement.Rises);
        counts.Add(kind);

        var utilisation = movement.Now!.Utilisation!.Value;
        if (!highest.TryGetValue(kind, out var known) || utilisation > known.Utilisation)
        {
            highest[kind] = new Example(utilisation, $"{movement.To.Label}: {movement.FromAndTo}");
        }
    }

    public TableBlock Block(Detail detail)
    {
        TableColumn[] columns = ["Edition", "Clause", "Check", "Movement", TableColumn.Numeric("Designs"), "Highest"];
        var rows = new List<TableRow>();
        foreach (var (kind, count) in Ranked)
        {
            var movement = $"{kind.Direction}, still {kind.Status.Word()}";
            rows.Add(
                new TableRow(kind.Edition, kind.Clause, kind.Check, movement, Phrases.Number(count), highest[kind].Text)
            );
        }

        var block = new TableBlock($"Utilisations that move {HowFar}", columns, rows);
        return detail == Detail.Full ? block.Shortened(MostRowsInFull) : block;
    }

    public SumsTable Sums()
    {
        var rows = new List<Entry[]>();
        foreach (var (kind, count) in Ranked)
        {
            rows.Add([
                kind.Clause,
                kind.Edition,
                kind.Check,
                Entry.Of(kind.Status),
                kind.Direction,
                count,
                highest[kind].Text,
            ]);
        }

        return new SumsTable([Title, "Edition", "Check", "Status", "Utilisation", "Designs", "Highest"], rows);
    }

    public void WriteFields(IFieldWriter fields)
    {
        fields.StartList("movements_by_clause");
        foreach (var (kind, count) in Ranked)
        {
            fields.StartSmallObject();
            fields.Put("edition", kind.Edition);
            fields.Put("clause", kind.Clause);
            fields.Put("check", kind.Check);
            fields.Put("status", kind.Status.Word());
            fields.Put("direction", kind.Direction);
            fields.Put("designs", count);
            fields.EndObject();
        }

        fields.EndList();
    }

    /// <param name="Clause">The chief cause.</param>
    private sealed record KindOfMovement(string Edition, string Clause, string Check, Status Status, bool Rises)
    {
        public string Direction => Rises ? "up" : "down";
    }

    private sealed record Example(double Utilisation, string Text);
}
