using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>
/// Folds the results of a design's load cases into one, as they come. It keeps only the cases that have something to
/// show, so a member may have thousands.
/// </summary>
internal sealed class LoadCaseFold(BoundDesign design, Ruleset ruleset)
{
    private readonly (Finding Finding, int Order)[] worst = new (Finding, int)[ruleset.Checks.Count];
    private readonly List<(CheckResult Result, int Order)> firstToRaise = [];
    private readonly LoadCaseRecord record = new();
    private CheckResult? firstRefused;
    private int refusedCount;
    private bool hasBrokenFormula;
    private int order;

    public bool HasEveryCase => record.Count + refusedCount == design.Cases.Count;

    public void Add(CheckResult result)
    {
        if (result.Run is null)
        {
            firstRefused ??= result;
            refusedCount++;
            return;
        }

        record.Add(result);
        for (var i = 0; i < result.Cases.Count; i++)
        {
            AddRun(result.Cases[i]);
        }
    }

    public CheckResult Finish()
    {
        if (firstRefused is not null)
        {
            return new CheckResult(design, ruleset, null, [.. firstRefused.Errors.Select(NamingItsCase)]);
        }

        var kept = worst.Select(each => (each.Finding.Result, each.Order)).Concat(firstToRaise);
        return new CheckResult([.. kept.Distinct().OrderBy(each => each.Order).Select(each => each.Result)], record);
    }

    private Problem NamingItsCase(Problem problem) =>
        refusedCount == design.Cases.Count
            ? problem
            : design.ProblemAt(problem.Line, $"In the case {firstRefused!.Case}: {problem.Message}", problem.Input);

    private void AddRun(CheckResult result)
    {
        order++;
        var findings = result.EachFinding;
        for (var check = 0; check < worst.Length; check++)
        {
            if (worst[check].Finding is not { } earlier || CaseFolding.IsWorse(findings[check], earlier))
            {
                worst[check] = (findings[check], order);
            }
        }

        var isFirstToRaise = record.NoteRemarks(result);
        var isFirstToBreak = result.Errors.Count > 0 && !hasBrokenFormula;
        hasBrokenFormula |= isFirstToBreak;
        if (isFirstToRaise || isFirstToBreak)
        {
            firstToRaise.Add((result, order));
        }
    }
}
