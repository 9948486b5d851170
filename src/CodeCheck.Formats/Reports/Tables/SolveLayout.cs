using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Tables;

/// <summary>A solve's answers: a row for each, or a grid in which the last varied input runs across.</summary>
internal sealed class SolveLayout(Solver solver, OwnColumns own, bool asGrid) : Layout(asGrid ? "Grid" : "Limits")
{
    private readonly List<Axis> down = [.. solver.Axes.SkipLast(asGrid ? 1 : 0)];
    private readonly List<string> across = asGrid
        ? [.. solver.Axes[^1].Values.Select(value => $"{solver.Axes[^1].Heading.Text}={value}")]
        : [];

    public override IReadOnlyList<string> Headings =>
        own.After([
            "id",
            .. down.Select(axis => axis.Heading.Text),
            .. asGrid ? across : ["value"],
            "unit",
            .. asGrid ? across.Select(heading => $"governing at {heading}") : ["governing"],
            "for",
            "limit",
            "incomplete",
            "only_checks",
            "message",
            .. Provenance.Headings,
        ]);

    public override void Write(Outcome outcome, ITable table)
    {
        foreach (var (index, cells) in outcome.Solutions.Chunk(Math.Max(across.Count, 1)).Index())
        {
            var usable = Array.Find(cells, cell => cell.Answer != Answer.Error);
            List<Entry> row =
            [
                outcome.Result.Id,
                .. DownValues(index),
                .. cells.Select(Value),
                usable?.Input?.Unit.Name,
                .. cells.Select(cell => (Entry)(cell.Answer == Answer.WholeRange ? "whole range" : cell.Governing)),
                usable?.Input?.Name ?? solver.Request.For,
                usable is null ? ""
                : usable.IsGreatest ? "greatest"
                : "least",
                Entry.List(cells.SelectMany(cell => cell.LeftOut).Distinct()),
                Entry.List(solver.Request.Checks),
                Remarks(cells),
            ];
            Provenance.AppendTo(row, Array.ConvertAll(cells, cell => cell.Result));
            own.AppendTo(row, outcome.Design);
            table.Add(row);
        }
    }

    // In a grid, a blank could be taken for a cell that was left out.
    private Entry Value(Solution solution) =>
        solution switch
        {
            { Value: { } value } => (Entry)value with
            {
                Look = solution.LeftOut.Count > 0 ? Look.Doubtful : Look.Plain,
            },
            _ when !asGrid => "",
            { Answer: Answer.Error } => new Entry("error", Look: Look.Broken),
            _ => new Entry("none", Look: Look.Bad),
        };

    // As they were typed, so that each is in its heading's unit.
    private Entry[] DownValues(int row)
    {
        var values = new Entry[down.Count];
        for (var i = down.Count - 1; i >= 0; i--)
        {
            (row, var at) = Math.DivRem(row, down[i].Values.Count);
            values[i] = Entry.Typed(down[i].Values[at]);
        }

        return values;
    }

    // A remark on some of a row's cells names them.
    private string Remarks(Solution[] cells) =>
        string.Join(
            " | ",
            cells
                .Index()
                .GroupBy(cell => cell.Item.Message)
                .Where(same => same.Key.Length > 0)
                .Select(same =>
                    same.Count() == cells.Length
                        ? same.Key
                        : $"At {string.Join(", ", same.Select(cell => across[cell.Index]))}: {same.Key}"
                )
        );
}
