using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Reporting;

/// <summary>Working as lines of plain text: a formula, the same with numbers in, and the result.</summary>
internal static class PlainWorking
{
    public static string Describe(Condition condition)
    {
        var withNumbers = condition.WithNumbers is null ? "" : $", that is {condition.WithNumbers}";
        return $"{condition.Formula}{withNumbers}: {(condition.Holds ? "yes" : "no")}";
    }

    /// <param name="name">Empty for a formula that gives no named value.</param>
    public static List<string> Lines(string name, Working working, string result)
    {
        var lines = working.Conditions.Select(condition => "as " + Describe(condition)).ToList();
        var formula = working.Formula.ToString();
        lines.Add(name.Length == 0 ? formula : $"{name} = {formula}");

        var indent = new string(' ', name.Length);
        var resultCanBeWritten = working.Result.Object is null or string or Gap;
        string?[] stages = [working.WithNumbers?.ToString(), result];
        foreach (var stage in stages.OfType<string>().Distinct())
        {
            if (stage != formula && (stage != result || resultCanBeWritten))
            {
                lines.Add($"{indent} = {stage}");
            }
        }

        lines.AddRange(working.Notes);
        return lines;
    }

    /// <summary>A step's working, after that of the steps in its own clause which it uses.</summary>
    public static List<string> WithinClause(Run run, LinkedStep step)
    {
        var used = Trace.Of(run, step.Slot).Slots;
        var lines = new List<string>();
        foreach (var other in step.Clause.Steps)
        {
            var value = run.Values[other.Slot.Index];
            if (other == step || (used.Contains(other.Slot.Index) && !value.IsGap))
            {
                lines.AddRange(Lines(other.Slot.Name, Working.Of(run, other), other.Slot.Show(value)));
            }
        }

        return lines;
    }
}
