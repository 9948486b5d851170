using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>One design's limit, or its table of limits.</summary>
internal static class SolveText
{
    public static void Write(TextPage page, Solver solver, Outcome outcome)
    {
        var usable = outcome.Solutions.Where(solution => solution.Answer != Answer.Error).ToList();
        if (usable.Count == 0)
        {
            ResultText.Write(page, outcome.Result);
            return;
        }

        var (first, results) = (usable[0], usable.ConvertAll(solution => solution.Result));
        page.Line(
            new Inked(first.Result.Id, Ink.Bold),
            ": ",
            solver.Axes.Count > 0
                ? Phrases.Sought(first)
                : new Inked(Sentence(first), first.Value is null ? Ink.Red : Ink.Plain)
        );
        ResultText.Identity(page, first.Result, results.SelectMany(result => result.Editions).Distinct());
        ResultText.Errors(page, outcome.Solutions.SelectMany(solution => solution.Result.Errors));
        page.Line();

        // A remark on some cells is a footnote; one on all of them is said once.
        var remarks = usable.Select(solution => solution.Message).Distinct().ToList();
        var footnotes = remarks.Count > 1 ? remarks.FindAll(remark => remark.Length > 0) : [];
        if (solver.Axes.Count > 0)
        {
            Grid(page, SolveGrid.Of(solver, outcome), footnotes);
            page.Line();
        }

        page.Labelled("Note", remarks.Count > 1 ? footnotes.Select((remark, i) => $"[{i + 1}] {remark}") : remarks);
        page.Labelled("Some cells", solver.Axes.Count > 0 ? Phrases.Notes(results) : []);
        page.Listed("Only checks", solver.Request.Checks);
        page.Labelled(
            "Waivers",
            outcome.Design.Waivers.Count > 0 ? "They take no part: the answer passes without them." : ""
        );
        ResultText.Caveats(page, results, isTable: solver.Axes.Count > 0);
    }

    private static string Sentence(Solution solution) =>
        solution.Value is null
            ? $"no {solution.Input!.Name} can be given"
            : $"the {(solution.IsGreatest ? "greatest" : "least")} {solution.Input!.Name} is {solution.Input.Unit.Label(solution.ShownValue)}{Phrases.SetBy(solution)}";

    private static void Grid(TextPage page, SolveGrid grid, List<string> footnotes)
    {
        IEnumerable<Inked> Cell(Solution solution) =>
            [
                solution.Answer switch
                {
                    Answer.Error => new Inked("error", Ink.Magenta),
                    Answer.Nothing => new Inked("none", Ink.Red),
                    _ => new Inked(solution.ShownValue, Ink.Bold),
                },
                new Inked(
                    $"{(solution.Answer == Answer.WholeRange ? "whole range" : solution.Governing)} {(footnotes.IndexOf(solution.Message) is >= 0 and var i ? $"[{i + 1}]" : "")}".Trim(),
                    Ink.Faint
                ),
            ];

        var across =
            grid.Across.Count == 0
                ? [">limit", "set by"]
                : grid.Across.SelectMany(varied => new[] { $">{varied.Name} {varied.Shown}", "" });
        page.Table(
            [.. grid.DownNames, .. across],
            grid.Rows.Select(row => new TextRow([
                .. row.Down.Select(varied => (Inked)varied.Shown),
                .. row.Cells.SelectMany(Cell),
            ]))
        );
    }
}
