using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>The working, clause by clause. It leaves out what would tell a reader nothing, and never a number that a check uses.</summary>
internal sealed class WorkingPart(CheckResult result, Run run, Conditions conditions, string anchor)
{
    private readonly WorkingLines lines = new(run, conditions);
    private readonly HashSet<int> used = [.. Trace.Of(run, run.Ruleset.Checks).Slots];

    /// <param name="changed">The clauses to mark as the causes of a change.</param>
    public static Markup Of(
        CheckResult result,
        string anchor,
        string heading = "Working",
        IReadOnlySet<LinkedClause>? changed = null
    )
    {
        if (result.Run is not { } run)
        {
            return Markup.Empty;
        }

        var part = new WorkingPart(result, run, new Conditions(run), anchor);
        var clauses = Working
            .InReadingOrder(run)
            .Select(worked => part.Clause(worked.Clause, worked.Steps, changed?.Contains(worked.Clause) == true))
            .OfType<object>()
            .ToList();
        return Template.Render("working", new { Heading = heading, Clauses = clauses });
    }

    /// <summary>One step alone.</summary>
    public static Markup Of(CheckResult result, LinkedStep step) =>
        Template.Render(
            "lines",
            new
            {
                Lines = new[]
                {
                    new WorkingLines(result.Run!, new Conditions(result.Run!)).Of(step, Working.Of(result.Run!, step)),
                },
            }
        );

    private object? Clause(LinkedClause clause, List<LinkedStep> steps, bool isChanged)
    {
        var (full, brief) = (new List<Line>(), new List<(Markup Text, bool Follows)>());
        steps.ForEach(step => Sort(step, full, brief));
        var finding = clause.Check is null ? null : result.Findings.FirstOrDefault(finding => finding.Source == clause);
        var remarks = result
            .Notes.Where(note => note.Clause == clause)
            .Select(note => Typography.Prose(note.Text))
            .ToList();
        return full.Count + brief.Count + remarks.Count == 0 && finding is null
            ? null
            : new
            {
                Anchor = finding is null ? null : $"{anchor}-{finding.Check}",
                Standard = clause.Edition.Pack.IsUndated || clause.Edition == run.Ruleset.Editions[0]
                    ? null
                    : clause.Edition.Pack.Standard,
                clause.Source.Number,
                clause.Source.Title,
                Note = run.StoodAside(clause) ? null : clause.Source.Note,
                Confidence = clause.Source.Confidence == Confidence.Derived ? null : clause.Source.Confidence,
                clause.Source.From.IsUsers,
                IsChanged = isChanged,
                Applies = conditions.Holding(clause.When?.Expr),
                Lines = Template.Render("lines", new { Lines = full }),
                Before = brief.Where(value => !value.Follows).Select(value => value.Text).ToList(),
                After = brief.Where(value => value.Follows).Select(value => value.Text).ToList(),
                Remarks = remarks,
                Check = finding is null ? null : Check(finding),
            };
    }

    private void Sort(LinkedStep step, List<Line> full, List<(Markup Text, bool Follows)> brief)
    {
        var (kind, isUsed) = (step.Slot.Type.Kind, used.Contains(step.Slot.Index));
        if (kind is Kind.Section or Kind.Curve)
        {
            full.AddRange(new[] { lines.BlockStress(step) }.OfType<Line>());
            return;
        }

        var working = Working.Of(run, step);
        if (kind == Kind.YesNo)
        {
            full.AddRange(new[] { isUsed ? lines.Answer(step, working) : null }.OfType<Line>());
            return;
        }

        var source = working.Formula is NameExpr name ? run.Ruleset.Slots.Named(name.Name) : null;
        var isZero = working.Formula is NumberExpr && working.Result.Number == 0;
        if ((source is null && !isZero) || working.Notes.Count > 0 || conditions.Of(working).Count > 0)
        {
            var line = lines.Of(step, working);
            full.Add(
                line.Notes.Count > 1 && full is [.., var last] && last.Notes.SequenceEqual(line.Notes)
                    ? line with
                    {
                        Notes = ["From the same figures."],
                    }
                    : line
            );
        }
        else if (isUsed && (source is null || Symbol.Of(source) != Symbol.Of(step.Slot)))
        {
            brief.Add(
                (
                    lines.Brief(step, working),
                    source is not null && run.DefinitionOf(source.Index)?.Clause == step.Clause
                )
            );
        }
    }

    private object Check(Finding finding)
    {
        var (check, applies) = (finding.Source.Check!, finding.Status != Status.NotApplicable);
        var exemption =
            applies || run.StoodAside(finding.Source)
                ? []
                : conditions.Holding(
                    check
                        .Unless.Select(unless => unless.When.Expr)
                        .FirstOrDefault(when => conditions.Work(when).Result.IsYes)
                );
        return new
        {
            Id = finding.Check,
            Tone = finding.Status.Word(),
            Comparisons = applies ? lines.Comparisons(check.Criterion).ToList() : [],
            Exemption = exemption,
            Explanation = Typography.Prose(finding.Explanation),
            Utilisation = finding.ShownUtilisation,
            Status = Marks.Of(finding.Status),
        };
    }
}
