using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>Working as text: a formula, the same with numbers in, and the result; and whole trees of them.</summary>
internal static class WorkingText
{
    public static string Describe(Condition condition) =>
        $"{condition.Formula}{(condition.WithNumbers is null ? "" : $", that is {condition.WithNumbers}")}: {(condition.Holds ? "yes" : "no")}";

    private static List<string> Lines(string name, Working working, string result)
    {
        var lines = working.Conditions.Select(condition => "as " + Describe(condition)).ToList();
        var (formula, under) = (working.Formula.ToString(), new string(' ', name.Length));
        lines.Add(name.Length == 0 ? formula : $"{name} = {formula}");
        lines.AddRange(
            new[] { working.WithNumbers?.ToString(), result }
                .OfType<string>()
                .Distinct()
                .Where(text => text != formula && (text != result || working.Result.Object is null or string or Gap))
                .Select(text => $"{under} = {text}")
        );
        lines.AddRange(working.Notes);
        return lines;
    }

    /// <summary>A step's working, after that of the steps in its own clause which it uses.</summary>
    public static IEnumerable<string> WithinClause(Run run, LinkedStep step)
    {
        var used = Trace.Of(run, step.Slot).Slots;
        return step
            .Clause.Steps.Where(other =>
                other == step || (used.Contains(other.Slot.Index) && !run.Values[other.Slot.Index].IsGap)
            )
            .SelectMany(other =>
                Lines(other.Slot.Name, Working.Of(run, other), other.Slot.Show(run.Values[other.Slot.Index]))
            );
    }

    public static void Write(TextPage page, CheckResult result, IReadOnlyList<Explanation> trees)
    {
        page.Line(new Inked(result.Id, Ink.Bold));
        ResultText.Identity(page, result, result.Editions);
        ResultText.Errors(page, result.Errors);
        foreach (var tree in trees)
        {
            page.Line();
            Write(page, result, tree, "", "");
        }

        page.Line();
        page.Listed("Your packs", result.Ruleset?.UsersFiles ?? []);
    }

    private static void Write(TextPage page, CheckResult result, Explanation node, string lead, string indent)
    {
        var source = node.Provenance
            ?? (
                node.IsRepeat ? "worked above"
                : node.Clause is { } clause ? Source(clause)
                : "no clause gives it"
            );
        page.Line(
            lead,
            new Inked($"{node.Name}{(node.Finding is null ? " =" : ":")} {node.Shown}", Ink.Bold),
            new Inked(node.IsRepeat ? "" : $"  {node.Title}", Ink.Faint),
            $"  [{source}]"
        );
        foreach (var line in Body(result, node))
        {
            page.Line(indent, node.From.Count > 0 ? "│  " : "   ", line);
        }

        for (var i = 0; i < node.From.Count; i++)
        {
            var isLast = i == node.From.Count - 1;
            Write(page, result, node.From[i], indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
        }
    }

    private static string Source(LinkedClause clause) => $"{clause.Citation}, {clause.Source.Confidence}";

    private static IEnumerable<string> Body(CheckResult result, Explanation node)
    {
        if (node.Finding is { } finding)
        {
            string Shown(Working working) =>
                working.Result switch
                {
                    { Gap: { } gap } => result.Run!.Fill(gap.Describe()),
                    var value
                        when finding.Source.Check!.Limits.FirstOrDefault(limit =>
                            limit.Demand.Expr == working.Written || limit.Capacity.Expr == working.Written
                        )
                            is { } limit => limit.Unit.Show(value.Number),
                    var value => value.IsYes ? "yes" : "no",
                };

            return node
                .Workings.Where(working => working.Written is not NameExpr)
                .SelectMany(working => Lines("", working, Shown(working)))
                .Prepend($"check that {finding.Source.Check!.Source.That.Expr}")
                .Append(
                    finding.Message + (finding.Utilisation is null ? "" : $" Utilisation {finding.ShownUtilisation}.")
                );
        }

        return node.Workings.SelectMany(
            (working, i) =>
                i == 0 ? Lines(node.Name, working, node.Shown) : [$"the clause applies when {working.Written}"]
        );
    }
}
