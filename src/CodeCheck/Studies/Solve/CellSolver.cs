using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>Solves one cell of a table, or says why the request does not fit the design.</summary>
internal sealed class CellSolver(StudyContext context, SolveRequest request, Heading target, CancellationToken cancel)
{
    /// <param name="cell">The varied inputs' values.</param>
    public Solution Solve(Design design, Field[] cell)
    {
        var bound = context.Bind(design, cell);
        var varied = Array.ConvertAll(cell, field => Describe(field, bound));
        var input = InputOf(target, bound);
        if (input is not null)
        {
            // The design's own figure for the input is about to be replaced, so it need not be usable.
            bound.Problems.RemoveAll(problem => problem.Input == input.Name);
        }

        var editions = cell.Where(field => field.Heading.Role == Role.Edition);
        var named = editions.Select(field => EditionName.Fold(field.Text));
        var (_, ruleset, unchosen) = context.Checker.Request(bound, [.. context.Editions, .. named]);
        List<Problem> problems = [.. bound.Problems];
        if (unchosen is not null)
        {
            problems.Add(unchosen);
        }

        if (input is not null && bound.Cases.Any(each => each.Find(input) is not null))
        {
            var remedy = "Solve for another input, or for one case alone.";
            problems.Add(bound.ProblemAt(0, $"Its load cases each give their own {input.Name}. {remedy}", null));
        }

        var step = 0.0;
        if (ruleset is not null && Fault(ruleset, input, varied, out step) is { } fault)
        {
            problems.Add(bound.ProblemAt(0, fault, null));
        }

        var solution =
            problems.Count > 0
                ? new Solution(Answer.Error, new CheckResult(bound, ruleset, null, problems))
                : FindLimit(bound, ruleset!, input!, step);
        solution.Input = input;
        solution.Varied = varied;
        return solution;
    }

    private Solution FindLimit(BoundDesign design, Ruleset ruleset, InputSpec input, double step)
    {
        var checks = ruleset.Checks.Where(HasASay).ToHashSet();
        var greatest = (request.Greatest ?? input.IsSafeLow)!.Value;
        return new LimitFinder(design, ruleset, input, checks, greatest, step, cancel).Solve();
    }

    private bool HasASay(LinkedClause clause) =>
        request.Checks.Count == 0 || clause.Check!.Source.IsScope || request.Checks.Any(clause.IsCheck);

    private InputSpec? InputOf(Heading heading, BoundDesign design) =>
        design.Member is null ? null : heading.MatchFor(design.Member, context.Rulebook).Input;

    private Varied Describe(Field field, BoundDesign design)
    {
        var isGeneral = field.Heading.Role != Role.Other;
        var input = isGeneral ? null : InputOf(field.Heading, design);
        if (input is null)
        {
            return new Varied(field.Heading.Name, field.Text, null, null) { IsKnown = isGeneral };
        }

        var given = design.Inputs[input.Index];
        var isUsable = given.HasValue && !design.Problems.Exists(problem => problem.Input == input.Name);
        if (!isUsable)
        {
            return new Varied(input.Name, field.Text, null, input);
        }

        double? number = input.Kind == Kind.Number ? input.Unit.FromBase(given.Value.Number) : null;
        return new Varied(input.Name, input.Show(given.Value), number, input);
    }

    /// <param name="step">In base units; 0 when none was asked for.</param>
    private string? Fault(Ruleset ruleset, InputSpec? input, Varied[] varied, out double step)
    {
        step = 0;
        var member = ruleset.Member.Name;
        if (input is not { Kind: Kind.Number })
        {
            return $"--for takes an input of a {member} that is a number, and {Spelling.Quote(target.Text)} "
                + "is not one. To try several words or bars, use --vary.";
        }

        if (Array.Find(varied, axis => !axis.IsKnown || axis.Input == input) is { } stray)
        {
            return $"--vary names {Spelling.Quote(stray.Name)}, which is not another input of a {member}.";
        }

        return ChecksFault(ruleset) ?? StepFault(input, out step) ?? DirectionFault(input);
    }

    private string? ChecksFault(Ruleset ruleset)
    {
        var unknown = request.Checks.FirstOrDefault(id => !ruleset.Checks.Any(clause => clause.IsCheck(id)));
        if (unknown is null)
        {
            return null;
        }

        var ids = ruleset.Checks.Select(clause => clause.Check!.Id).ToList();
        return $"--checks names {Spelling.Quote(unknown)}, which is not a check of a {ruleset.Member.Name}."
            + $"{Spelling.Suggest(unknown, ids)} The checks are {string.Join(", ", ids)}.";
    }

    private string? StepFault(InputSpec input, out double step)
    {
        step = 0;
        if (request.Step is not { } text)
        {
            return null;
        }

        var fault = InputParser.Quantity(text, input.Unit, null, Commas.Thousands, out var number, out var unit);
        step = unit.ToBase(number.Magnitude);
        if (step <= 0 || (input.IsWhole && !double.IsInteger(step)))
        {
            fault ??= "it must be more than 0, and whole for an input that is.";
        }

        return fault is null ? null : $"--step cannot be used: {fault}";
    }

    private string? DirectionFault(InputSpec input)
    {
        var isKnown = request.Greatest is not null || input.IsSafeLow is not null;
        return isKnown ? null : $"{input.Name} does not declare its safe end. Add --greatest or --least.";
    }
}
