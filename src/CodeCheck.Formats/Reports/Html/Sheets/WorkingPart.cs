using CodeCheck.Engine;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>
/// The working, clause by clause. It leaves out what would tell a reader nothing, and never a number that a check uses.
/// </summary>
/// <param name="findings">Those whose working this is: with cases, the ones that this run's case governs.</param>
internal sealed class WorkingPart(CheckResult result, Run run, List<Finding> findings, string anchor)
{
    private readonly Conditions conditions = new(run);
    private readonly Trace used = Trace.Of(run, findings.ConvertAll(finding => finding.Source));

    private WorkingLines Lines => field ??= new WorkingLines(run, conditions);

    public static Markup Of(WorkingBlock block, string anchor)
    {
        var whole = block.Result;
        var cases = whole.Cases.Where(each => each.Run is not null).OrderBy(each => each.Run != whole.Run);
        var parts = new List<Markup>();
        foreach (var each in cases)
        {
            var findings = whole.Findings.Where(finding => finding.Result == each).ToList();
            var isChief = each.Run == whole.Run;
            if (isChief || findings.Count > 0)
            {
                parts.Add(new WorkingPart(each, each.Run!, findings, anchor).Draw(block, isChief));
            }
        }

        return Markup.Join(parts);
    }

    /// <param name="isChief">The governing case is given in full, and another as far as its own checks need.</param>
    private Markup Draw(WorkingBlock block, bool isChief)
    {
        var clauses = Working
            .InReadingOrder(run)
            .Where(worked => isChief || used.Has(worked.Clause))
            .Select(worked => Clause(worked.Clause, worked.Steps, block.Changed.Contains(worked.Clause)))
            .OfType<object>();
        var heading = result.Case is null ? block.Title : $"{block.Title}: the case {result.CaseTitle}";
        return Template.Render("working", new { Heading = heading, Clauses = clauses.ToList() });
    }

    /// <summary>Null when the clause has nothing to show.</summary>
    private object? Clause(LinkedClause clause, List<LinkedStep> steps, bool isChanged)
    {
        var body = new ClauseBody();
        foreach (var step in steps)
        {
            AddStep(step, body);
        }

        var finding = findings.Find(finding => finding.Source == clause);
        var notes = result.Notes.Where(note => note.Clause == clause);
        var remarks = notes.Select(note => Typography.Prose(note.Text)).ToList();
        if (body.IsEmpty && remarks.Count == 0 && finding is null)
        {
            return null;
        }

        var standardGoesUnsaid = clause.Edition.Pack.IsUndated || clause.Edition == run.Ruleset.Editions[0];
        return new
        {
            Anchor = finding is null ? null : $"{anchor}-{finding.Check}",
            Standard = standardGoesUnsaid ? null : clause.Edition.Pack.StandardCitedAs,
            clause.Source.Number,
            clause.Source.Title,
            Note = run.StoodAside(clause) ? null : clause.Source.Note,
            Confidence = clause.Source.Confidence == Confidence.Derived ? null : clause.Source.Confidence,
            clause.Source.From.IsUsers,
            IsChanged = isChanged,
            Applies = conditions.Holding(clause.When?.Expr),
            body.Before,
            Lines = Template.Render("lines", new { body.Lines }),
            body.After,
            Remarks = remarks,
            Check = finding is null ? null : Check(finding),
        };
    }

    private void AddStep(LinkedStep step, ClauseBody body)
    {
        switch (step.Slot.Type.Kind)
        {
            case Kind.Section or Kind.Curve:
                body.Add(Lines.BlockStress(step));
                break;
            case Kind.YesNo:
                body.Add(used.Has(step.Slot) && !step.Slot.IsQuiet ? Lines.Answer(step, Working.Of(run, step)) : null);
                break;
            default:
                AddValue(step, body);
                break;
        }
    }

    private void AddValue(LinkedStep step, ClauseBody body)
    {
        var working = Working.Of(run, step);
        var copied = working.Formula is NameExpr name ? run.Ruleset.Slots.Named(name.Name) : null;
        var isZero = working.Formula is NumberExpr && working.Result.Number == 0;
        var hasReasons = working.Notes.Count > 0 || conditions.Of(working).Count > 0;
        var isTrivial = (copied is not null || isZero) && !hasReasons;
        if (!isTrivial)
        {
            body.AddWithoutRepeatingNotes(Lines.Of(step, working));
            return;
        }

        var onlyRepeatsItsSymbol = copied is not null && Symbol.Of(copied) == Symbol.Of(step.Slot);
        if (used.Has(step.Slot) && !onlyRepeatsItsSymbol)
        {
            var followsTheLines = copied is not null && run.DefinitionOf(copied.Index)?.Clause == step.Clause;
            var briefs = followsTheLines ? body.After : body.Before;
            briefs.Add(Lines.Brief(step, working));
        }
    }

    private object Check(Finding finding)
    {
        var applies = finding.Status != Status.NotApplicable;
        return new
        {
            Tone = finding.Status.Word(),
            Comparisons = applies ? Lines.Comparisons(finding.Source.Check!.Criterion).ToList() : [],
            Exemption = applies ? [] : Exemption(finding.Source),
            Explanation = Typography.Prose(finding.Explanation),
            Utilisation = finding.ShownUtilisation,
            Status = Marks.Of(finding.Status),
        };
    }

    private List<Markup> Exemption(LinkedClause clause)
    {
        if (run.StoodAside(clause))
        {
            return [];
        }

        var exemptions = clause.Check!.Unless.Select(unless => unless.When.Expr);
        return conditions.Holding(exemptions.FirstOrDefault(when => conditions.Work(when).Result.IsYes));
    }

    /// <summary>A clause's lines of working, with the values that need none standing before and after them.</summary>
    private sealed class ClauseBody
    {
        public List<Markup> Before { get; } = [];

        public List<Line> Lines { get; } = [];

        public List<Markup> After { get; } = [];

        public bool IsEmpty => Before.Count + Lines.Count + After.Count == 0;

        public void Add(Line? line)
        {
            if (line is not null)
            {
                Lines.Add(line);
            }
        }

        public void AddWithoutRepeatingNotes(Line line)
        {
            var repeatsNotes = line.Notes.Count > 1 && Lines is [.., var last] && last.Notes.SequenceEqual(line.Notes);
            Lines.Add(repeatsNotes ? line with { Notes = ["From the same figures."] } : line);
        }
    }
}
