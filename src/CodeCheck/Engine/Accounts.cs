using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>A rule that does not fire says nothing, so after a run every check of the member is accounted for here.</summary>
internal static class Accounts
{
    private static readonly Judgement NotRun = new(Gap.Broken("the design could not be used"));

    public static (Finding[] Findings, IReadOnlyList<Problem> Errors) Settle(
        CheckResult result,
        IReadOnlyList<Problem> errors
    )
    {
        var checks = result.Ruleset?.Checks ?? [];
        if (result.Run is not { } run)
        {
            return ([.. checks.Select(clause => new Finding(result, clause, NotRun, null))], errors);
        }

        // Beyond its scope a standard promises no answer. The design fails there, and what cannot be worked out is no further fault.
        var isOutOfScope =
            run.Breakages.Count > 0
            && checks.Any(clause =>
                clause.Check!.Source.IsScope && run.Judgements[clause.Index]?.Status == Status.Fail
            );
        var broken = isOutOfScope ? [] : run.Breakages;
        var findings = new Finding[checks.Count];
        for (var i = 0; i < findings.Length; i++)
        {
            var clause = checks[i];
            var judgement = run.Judgements[clause.Index]
                ?? new Judgement(
                    run.StoodAside(clause)
                        ? Gap.Of(GapKind.NotApplicable, clause.WhyNotApplicable)
                        : Gap.Broken($"the rule for {clause.Citation} did not fire")
                );
            if (judgement is { Status: Status.Error, Gap: { } gap })
            {
                if (isOutOfScope)
                {
                    judgement = new Judgement(
                        Gap.Of(GapKind.NotApplicable, $"the design is outside this edition's scope, and {gap.Reason}")
                    );
                }
                else if (gap.Origin is null)
                {
                    broken = [.. broken, gap with { Origin = $"the check {clause.Check!.Id} ({clause.Citation})" }];
                }
            }

            var waiver =
                result.Design.Waivers.Count == 0
                    ? null
                    : result.Design.Waivers.Find(waiver => IsFor(waiver.Check, clause));
            findings[i] = new Finding(result, clause, judgement, waiver);
        }

        return (
            findings,
            broken.Count == 0
                ? errors
                :
                [
                    .. errors,
                    .. broken.Select(gap =>
                        result.Design.ProblemAt(
                            0,
                            $"A formula cannot be worked out: {gap.Describe()}. Check the inputs that it uses.",
                            null
                        )
                    ),
                ]
        );
    }

    public static bool IsFor(string check, LinkedClause clause) =>
        Spelling.Fold(check) == Spelling.Fold(clause.Check!.Id);

    public static Finding? Governing(IReadOnlyList<Finding> findings)
    {
        static int Rank(Finding finding) =>
            finding switch
            {
                { Status: Status.Fail } => 4,
                { Status: Status.Waived } => 3,
                { Status: Status.Pass, Source.Check.Source: var check } => check!.IsStrength ? 2
                : check.IsScope ? 0
                : 1,
                _ => 0,
            };

        // Where a member has strength checks and none could be made, a detailing check does not stand in for them.
        var least = 1;
        Finding? governing = null;
        for (var i = 0; i < findings.Count; i++)
        {
            var finding = findings[i];
            least = finding.Source.Check!.Source.IsStrength ? 2 : least;
            if (
                governing is null
                || (Rank(finding), finding.Severity).CompareTo((Rank(governing), governing.Severity)) > 0
            )
            {
                governing = finding;
            }
        }

        return governing is not null && Rank(governing) >= least ? governing : null;
    }
}
