using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>One design's trees of working. There are none when it cannot be used, or has no such name.</summary>
internal sealed class ExplainOutcome(CheckResult result, IReadOnlyList<Explanation> trees) : Outcome(result)
{
    public IReadOnlyList<Explanation> Trees { get; } = trees;

    internal override DesignPage Show(Detail detail)
    {
        var packs = new NotesBlock("Your packs", [.. Result.Ruleset?.UsersFiles ?? []]) { IsListOfNames = true };
        return new DesignPage
        {
            Kind = "Working",
            Results = [Result],
            Headline = new Strong(Result.Label),
            Banners = [Banner.Of(Result.Verdict, "")],
            Blocks = [.. Trees.Select(tree => new TreeBlock(Node(tree))), packs],
        };
    }

    private static string SourceOf(Explanation node)
    {
        if (node.Provenance is not null)
        {
            return node.Provenance;
        }

        if (node.IsRepeat)
        {
            return "worked above";
        }

        return node.Clause is { } clause ? $"{clause.Citation}, {clause.Source.Confidence}" : "no clause gives it";
    }

    private static IEnumerable<string> ValueLines(Explanation node)
    {
        if (node.Workings.Count == 0)
        {
            return [];
        }

        var conditions = node.Workings.Skip(1).Select(when => $"the clause applies when {when.Written}");
        return [.. PlainWorking.Lines(node.Name, node.Workings[0], node.Shown), .. conditions];
    }

    private TreeNode Node(Explanation node)
    {
        var answer = node.Finding is null ? $"{node.Name} = {node.Shown}" : $"{node.Name}: {node.Shown}";
        var title = node.IsRepeat ? "" : $"  {node.Title}";
        var heading = Inline.Of(new Strong(answer), new Faint(title), $"  [{SourceOf(node)}]");
        var lines = node.Finding is { } finding ? CheckLines(node, finding) : ValueLines(node);
        return new TreeNode(heading, [.. lines], [.. node.From.Select(Node)]);
    }

    private List<string> CheckLines(Explanation node, Finding finding)
    {
        List<string> lines = [$"check that {finding.Source.Check!.Source.That.Expr}"];
        foreach (var working in node.Workings.Where(working => working.Written is not NameExpr))
        {
            lines.AddRange(PlainWorking.Lines("", working, ResultOf(working, finding)));
        }

        var utilisation = finding.Utilisation is null ? "" : $" Utilisation {finding.ShownUtilisation}.";
        lines.Add(finding.Message + utilisation);
        return lines;
    }

    /// <param name="working">Of a side of the check, or of one of its conditions.</param>
    private string ResultOf(Working working, Finding finding)
    {
        if (working.Result.Gap is { } gap)
        {
            return Result.Run!.Fill(gap.Describe());
        }

        foreach (var limit in finding.Source.Check!.Limits)
        {
            if (limit.Demand.Expr == working.Written || limit.Capacity.Expr == working.Written)
            {
                return limit.Unit.Show(working.Result.Number);
            }
        }

        return working.Result.IsYes ? "yes" : "no";
    }
}
