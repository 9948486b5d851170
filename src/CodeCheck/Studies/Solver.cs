using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>What to solve for, as it was typed.</summary>
/// <param name="Vary">Each as NAME=V,V,…</param>
/// <param name="Checks">With none, all of them.</param>
/// <param name="Greatest">True for the greatest value that passes and false for the least; null for the one away from the input's safe end.</param>
internal sealed record SolveRequest(
    string For,
    IReadOnlyList<string> Vary,
    IReadOnlyList<string> Checks,
    string? Step = null,
    bool? Greatest = null
);

/// <summary>An input that a table varies, and the values that it takes.</summary>
internal sealed record Axis(Heading Heading, IReadOnlyList<string> Values);

/// <summary>The limit of one input at which a design still passes, for each combination of some others.</summary>
internal sealed class Solver : Study
{
    public const int MostCells = 10_000;

    private readonly Heading target;
    private readonly CancellationToken cancel;

    /// <exception cref="CodeCheckException">The request names something that is not known, or asks for too large a table.</exception>
    public Solver(StudyContext context, SolveRequest request, CancellationToken cancel = default)
        : base(context)
    {
        (Request, target, this.cancel) = (request, new Heading(request.For), cancel);
        if (!context.IsAnInput(target))
        {
            throw context.NotAnInput("--for", request.For);
        }

        Axes =
        [
            .. request
                .Vary.Select(text => context.Setting("--vary", text))
                .Select(field => new Axis(
                    field.Heading,
                    [
                        .. field
                            .Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                            .Distinct(),
                    ]
                )),
        ];
        var names = Axes.Select(axis => axis.Heading)
            .Append(target)
            .Select(heading => Spelling.Fold(heading.Name))
            .ToList();
        if (names.Distinct().Count() < names.Count)
        {
            throw new CodeCheckException("An input can be varied only once, and not while it is solved for.");
        }

        if (Axes.Aggregate(1.0, (cells, axis) => cells * axis.Values.Count) is 0 or > MostCells)
        {
            throw new CodeCheckException($"--vary takes NAME=V,V,… and a table may have at most {MostCells} cells.");
        }
    }

    public SolveRequest Request { get; }

    public IReadOnlyList<Axis> Axes { get; }

    // Each value tried is a run, so one design makes its own cohorts.
    public override int DesignsAtOnce => 1;

    public override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) => [.. designs.Select(SolveEachCell)];

    private Outcome SolveEachCell(Design design)
    {
        var cells = Axes.Aggregate(
                (IEnumerable<Field[]>)
                    [
                        [],
                    ],
                (earlier, axis) =>
                    earlier.SelectMany(cell =>
                        axis.Values.Select(value => (Field[])[.. cell, new Field(axis.Heading, value, 0)])
                    )
            )
            .ToList();
        var solutions = new Solution[cells.Count];
        Parallel.For(0, cells.Count, new ParallelOptions { CancellationToken = cancel }, i =>
            solutions[i] = Solve(design, cells[i])
        );
        return new Outcome([
            (Array.Find(solutions, solution => solution.Answer == Answer.Error) ?? solutions[0]).Result,
        ])
        {
            Solutions = solutions,
        };
    }

    private Solution Solve(Design design, Field[] cell)
    {
        var bound = Context.Bind(design, cell);
        var varied = Array.ConvertAll(cell, field => Varied(field, bound));
        var input = bound.Member is null ? null : target.MatchFor(bound.Member, Context.Rulebook).Input;

        // The design's own figure for the input is about to be replaced, so it need not be usable.
        bound.Problems.RemoveAll(problem => problem.Input == input?.Name && input is not null);
        var editions = cell.Where(field => field.Heading.Role == Role.Edition)
            .Select(field => Spelling.Fold(field.Text))
            .ToList();
        var (_, ruleset, unchosen) = Context.Checker.Request(bound, [.. Context.Editions, .. editions]);
        var step = 0.0;
        var fault = ruleset is null ? null : Fault(ruleset, input, varied, out step);
        List<Problem> problems =
        [
            .. bound.Problems,
            .. new[] { unchosen, fault is null ? null : bound.ProblemAt(0, fault, null) }.OfType<Problem>(),
        ];
        if (problems.Count > 0)
        {
            return new Solution(Answer.Error, new CheckResult(bound, ruleset, null, problems))
            {
                Input = input,
                Varied = varied,
            };
        }

        var checks = ruleset!
            .Checks.Where(clause =>
                Request.Checks.Count == 0
                || clause.Check!.Source.IsScope
                || Request.Checks.Any(id => clause.IsCheck(id))
            )
            .ToHashSet();
        var greatest = (Request.Greatest ?? input!.IsSafeLow)!.Value;
        return new LimitFinder(bound, ruleset, input!, checks, greatest, step, cancel).Solve() with { Varied = varied };
    }

    private Varied Varied(Field field, BoundDesign design)
    {
        if (
            design.Member is null
            || field.Heading.Role != Role.Other
            || field.Heading.MatchFor(design.Member, Context.Rulebook).Input is not { } input
        )
        {
            return new Varied(field.Heading.Name, field.Text, null, null)
            {
                IsKnown = field.Heading.Role != Role.Other,
            };
        }

        var given = design.Inputs[input.Index];
        return given.HasValue && !design.Problems.Exists(problem => problem.Input == input.Name)
            ? new Varied(
                input.Name,
                input.Show(given.Value),
                input.Kind == Kind.Number ? input.Unit.FromBase(given.Value.Number) : null,
                input
            )
            : new Varied(input.Name, field.Text, null, input);
    }

    private string? Fault(Ruleset ruleset, InputSpec? input, Varied[] varied, out double step)
    {
        step = 0;
        var member = ruleset.Member.Name;
        var ids = ruleset.Checks.Select(clause => clause.Check!.Id).ToList();
        if (input is not { Kind: Kind.Number })
        {
            return $"--for takes an input of a {member} that is a number, and {Spelling.Quote(target.Text)} is not one. To try several words or bars, use --vary.";
        }

        if (Array.Find(varied, axis => !axis.IsKnown || axis.Input == input) is { } stray)
        {
            return $"--vary names {Spelling.Quote(stray.Name)}, which is not another input of a {member}.";
        }

        if (Request.Checks.FirstOrDefault(id => !ruleset.Checks.Any(clause => clause.IsCheck(id))) is { } unknown)
        {
            return $"--checks names {Spelling.Quote(unknown)}, which is not a check of a {member}.{Spelling.Suggest(unknown, ids)} The checks are {string.Join(", ", ids)}.";
        }

        if (Request.Step is { } text)
        {
            var unreadable = InputParser.Quantity(
                text,
                input.Unit,
                null,
                Commas.Thousands,
                out var number,
                out var unit
            );
            step = unit.ToBase(number.Magnitude);
            if (unreadable is not null || step <= 0 || (input.IsWhole && !double.IsInteger(step)))
            {
                return $"--step cannot be used: {unreadable ?? "it must be more than 0, and whole for an input that is."}";
            }
        }

        return (Request.Greatest ?? input.IsSafeLow) is null
            ? $"{input.Name} does not declare its safe end. Add --greatest or --least."
            : null;
    }
}
