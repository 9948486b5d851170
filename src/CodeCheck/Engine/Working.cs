using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>One formula as it was applied to one design.</summary>
/// <param name="Written">As the pack has it.</param>
/// <param name="Formula">With each choice reduced to the branch that was taken.</param>
/// <param name="WithNumbers">The same with values in place of names; null where that would say nothing more.</param>
/// <param name="Conditions">The conditions that chose the branches, in the order in which they were tried.</param>
/// <param name="Notes">The table cells that were read, and the forces that a solver balanced.</param>
/// <param name="Uses">The inputs, values and tables that it read.</param>
internal sealed record Working(
    Expr Written,
    Expr Formula,
    Expr? WithNumbers,
    Value Result,
    IReadOnlyList<Condition> Conditions,
    IReadOnlyList<string> Notes,
    IReadOnlyList<Slot> Uses
)
{
    public static Working Of(Run run, LinkedFormula formula)
    {
        var frame = new Frame(run.Values) { Notes = [] };
        var result = formula.Evaluate(frame);
        var read = frame.Reads.ToArray().Distinct().Select(slot => run.Ruleset.Slots[slot]);
        var uses = read.Where(slot => slot.Estimate is null).ToList();
        var substitution = new Substitution(run);
        var branches = new BranchesTaken(substitution);
        var taken = branches.Resolve(formula.Expr);
        var withNumbers = substitution.NumbersIn(taken, result);
        return new Working(
            formula.Expr,
            taken,
            withNumbers,
            result,
            branches.Conditions,
            [.. frame.Notes.Distinct()],
            uses
        );
    }

    /// <summary>A step whose clause could not be decided has its gap for a result.</summary>
    public static Working Of(Run run, LinkedStep step)
    {
        var working = Of(run, step.Formula);
        return working with { Result = run.Values[step.Slot.Index] };
    }

    /// <summary>Each clause that applied to the design, in reading order, with the steps that gave a value.</summary>
    public static IEnumerable<(LinkedClause Clause, List<LinkedStep> Steps)> InReadingOrder(Run run)
    {
        foreach (var clause in run.Ruleset.Clauses)
        {
            var steps = clause.Steps.Where(run.GaveValue).ToList();
            if (steps.Count > 0 || clause.Check is not null)
            {
                yield return (clause, steps);
            }
        }
    }

    /// <summary>Reduces each choice in a formula to the branch that was taken, and notes what chose it.</summary>
    private sealed class BranchesTaken(Substitution substitution)
    {
        public List<Condition> Conditions { get; } = [];

        public Expr Resolve(Expr formula) => formula.Rewrite(Taken);

        private Expr? Taken(Expr expr) =>
            expr switch
            {
                CallExpr { Function: "greatest_row" } => expr,
                CallExpr { Function: "if" } choice => Branch(choice),
                CallExpr { Function: "estimate" } estimate => Resolve(estimate.Operands[0]),
                CallExpr { Function: "otherwise" } choice => ValueOrFallback(choice),
                CallExpr { Function: "min" or "max" } extreme => WithOneZero(extreme),
                _ => null,
            };

        private static bool IsZero(Expr expr) =>
            expr is NumberExpr { Digits: "0" } or UnaryExpr { Operator: "-", Operand: NumberExpr { Digits: "0" } };

        // Each term that falls back on nothing leaves a zero, and one says as much as several.
        private Expr WithOneZero(CallExpr extreme)
        {
            var terms = new List<Expr>();
            foreach (var term in extreme.Operands.Select(Resolve))
            {
                if (!IsZero(term))
                {
                    terms.Add(term);
                }
                else if (!terms.Exists(IsZero))
                {
                    terms.Add(term is UnaryExpr negated ? negated.Operand : term);
                }
            }

            return terms is [var only] ? only : new CallExpr(extreme.Offset, extreme.Function, [.. terms]);
        }

        private Expr ValueOrFallback(CallExpr choice)
        {
            var isAbsent = substitution.Evaluate(choice.Operands[0]).Gap?.Kind == GapKind.Absent;
            return Resolve(choice.Operands[isAbsent ? 1 : 0]);
        }

        private Expr Branch(CallExpr choice)
        {
            for (var i = 0; i < choice.Operands.Count - 1; i += 2)
            {
                var condition = choice.Operands[i];
                var holds = substitution.Evaluate(condition);
                if (holds.IsGap)
                {
                    return choice;
                }

                Conditions.Add(new Condition(condition, substitution.NumbersIn(condition, holds), holds.IsYes));
                if (holds.IsYes)
                {
                    return Resolve(choice.Operands[i + 1]);
                }
            }

            return Resolve(choice.Operands[^1]);
        }
    }
}

/// <param name="WithNumbers">Null where it would say nothing more.</param>
internal sealed record Condition(Expr Formula, Expr? WithNumbers, bool Holds);
