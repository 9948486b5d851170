using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>
/// One design's limits. Its <see cref="Outcome.Result"/> is that of the first solution which is an error, or else of
/// the first solution.
/// </summary>
public sealed class SolveOutcome : Outcome
{
    internal SolveOutcome(SolveStudy study, Solution[] solutions)
        : base((Array.Find(solutions, solution => solution.IsError) ?? solutions[0]).Result)
    {
        Study = study;
        Solutions = solutions;
    }

    /// <summary>One for each combination of the varied inputs, the last varying fastest.</summary>
    public IReadOnlyList<Solution> Solutions { get; }

    internal SolveStudy Study { get; }

    internal override IReadOnlyList<CheckResult> EveryResult => [.. Solutions.Select(solution => solution.Result)];

    private bool IsUsable => Solutions.Any(solution => !solution.IsError);

    internal override DesignPage Show(Detail detail) =>
        IsUsable ? new SolvePage(this).Show(detail) : ResultPage.Of(Result, detail);

    internal override RegisterEntry ShowInRegister()
    {
        var headline = IsUsable ? new SolvePage(this).AnswerInFull() : new Badge(Tone.Error, "error");
        return Solutions is [var only]
            ? new RegisterEntry(headline, only.Message, only.Value)
            : new RegisterEntry(headline, string.Join(" ", Result.Errors.Select(problem => problem.Detail)));
    }
}
