using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One design's limit with the sheet that proves it; or its table of limits, and a chart of that.</summary>
internal static class SolveSheet
{
    private const int MostAcross = 8;

    public static IEnumerable<Markup> Of(Solver solver, Outcome outcome, ReportOptions options, string anchor)
    {
        var usable = outcome.Solutions.Where(solution => solution.Answer != Answer.Error).ToList();
        if (usable.Count == 0)
        {
            return CheckSheet.Of(outcome.Result, options, anchor);
        }

        var (first, results, isTable) = (
            usable[0],
            usable.ConvertAll(solution => solution.Result),
            solver.Axes.Count > 0
        );
        var (tone, headline) = Headline(outcome);
        string?[] remarks =
        [
            isTable ? "Each value is rounded toward safety and checked again." : first.Message,
            solver.Request.Checks.Count > 0
                ? $"Only these checks set it: {string.Join(", ", solver.Request.Checks)}."
                : null,
            usable.Exists(solution => solution is { Value: not null, Result.Verdict: Verdict.Fail or Verdict.Waived })
                ? $"The design fails other checks at {(isTable ? "some of these values" : "that value")}."
                : null,
        ];
        IEnumerable<Markup> body = isTable
            ?
            [
                Table(solver, outcome, usable),
                Parts.Inputs(results, [first.Input, .. first.Varied.Select(varied => varied.Input)]),
            ]
            : CheckSheet.Body(
                first.Result,
                anchor,
                first.Value is null ? "Checks, at a value that shows why" : "Checks at that value",
                first
            );
        return
        [
            Parts.TitleBlock(options, isTable ? "Table of limits" : "Limit of an input", results),
            Parts.Banner(
                tone,
                headline,
                Typography.Prose(string.Join(" ", remarks.OfType<string>())),
                outcome.Solutions.Select(solution => solution.Result)
            ),
            .. body,
            Parts.Caveats(results, isLimit: true),
        ];
    }

    public static (string Tone, string Text) Headline(Outcome outcome) =>
        outcome.Solutions.FirstOrDefault(solution => solution.Answer != Answer.Error) switch
        {
            null => ("error", "error"),
            { Varied.Count: > 0 } first => (
                outcome.Solutions.Any(solution => solution.LeftOut.Count > 0) ? "incomplete" : "limit",
                Sought(first)
            ),
            { Value: null } only => ("fail", $"No {only.Input!.Name.Replace('_', ' ')} can be given"),
            var only => (
                only.LeftOut.Count > 0 ? "incomplete" : "limit",
                $"{(only.IsGreatest ? "Greatest" : "Least")} {only.Input!.Name.Replace('_', ' ')}: "
                    + Typography.Quantity(only.ShownValue, only.Input.Unit.Name)
                    + Phrases.SetBy(only)
            ),
        };

    private static string Sought(Solution solution) => Phrases.Sought(solution).Replace('_', ' ');

    private static Markup Table(Solver solver, Outcome outcome, List<Solution> usable)
    {
        var grid = SolveGrid.Of(solver, outcome);
        var footnotes = outcome
            .Solutions.Select(solution => solution.Message)
            .Where(remark => remark.Length > 0)
            .Distinct()
            .ToList();
        var isOneForAll = outcome.Solutions.All(solution => solution.Message == usable[0].Message);
        object Cell(Solution solution) =>
            new
            {
                Value = solution.Answer switch
                {
                    Answer.Error => Marks.Of(Status.Error),
                    Answer.Nothing => Marks.Badge("fail", "none"),
                    _ => Markup.Text(Typography.Number(solution.ShownValue)),
                },
                SetBy = solution.Answer == Answer.WholeRange ? "whole range" : solution.Governing,
                Footnote = isOneForAll ? 0 : footnotes.IndexOf(solution.Message) + 1,
            };

        // A table too wide for the page goes on in a second block.
        var blocks = Enumerable
            .Range(0, Math.Max(grid.Across.Count, 1))
            .Chunk(MostAcross)
            .Select(columns => new
            {
                Across = columns
                    .Select(column =>
                        grid.Across.Count == 0 ? Sought(usable[0]) : Typography.Prose(grid.Across[column].Shown)
                    )
                    .ToList(),
                Rows = grid
                    .Rows.Select(row => new
                    {
                        Down = row.Down.Select(varied => Typography.Prose(varied.Shown)).ToList(),
                        Cells = columns.Select(column => Cell(row.Cells[column])).ToList(),
                    })
                    .ToList(),
            });
        return Template.Render(
            "solve",
            new
            {
                grid.DownNames,
                AcrossName = grid.Across.Count == 0 ? null : grid.Across[0].Name,
                Blocks = blocks.ToList(),
                Footnotes = footnotes.ConvertAll(Typography.Prose),
                IsOneForAll = isOneForAll,
                Chart = SolveChart.Of(outcome.Solutions, Sought(usable[0])),
            }
        );
    }
}
