using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports;

/// <summary>One design's solutions as precasters publish them: with two or more inputs varied, the last runs across and the rest run down.</summary>
/// <param name="Across">The last varied input's values; empty when fewer than two are varied, and each row has one cell.</param>
internal sealed record SolveGrid(
    IReadOnlyList<string> DownNames,
    IReadOnlyList<Varied> Across,
    IReadOnlyList<(IReadOnlyList<Varied> Down, Solution[] Cells)> Rows
)
{
    public static SolveGrid Of(Solver solver, Outcome outcome)
    {
        var isGrid = solver.Axes.Count > 1;
        var downCount = solver.Axes.Count - (isGrid ? 1 : 0);
        var rows = outcome.Solutions.Chunk(isGrid ? solver.Axes[^1].Values.Count : 1).ToList();
        return new SolveGrid(
            [.. rows[0][0].Varied.Take(downCount).Select(varied => varied.Name)],
            isGrid ? [.. rows[0].Select(cell => cell.Varied[^1])] : [],
            [.. rows.Select(cells => ((IReadOnlyList<Varied>)[.. cells[0].Varied.Take(downCount)], cells))]
        );
    }
}
