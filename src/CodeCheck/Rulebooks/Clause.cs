using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A clause as its file has it, before it is linked to the others of a member.</summary>
internal sealed record Clause(
    string Key,
    string Number,
    string Title,
    string Confidence,
    string? Note,
    Pack From,
    RuleFile File
) : Provision(Key, Number, Title, Confidence, Note, From, File)
{
    public override string Citation => Number;

    public required JsonNode Source { get; init; }

    public required IReadOnlyList<string> Members { get; init; }

    public WrittenFormula? When { get; init; }

    /// <summary>Why the clause does not apply, when <see cref="When"/> is no.</summary>
    public string? Otherwise { get; init; }

    public required IReadOnlyList<Step> Steps { get; init; }

    public Check? Check { get; init; }

    public required IReadOnlyList<Requirement> Requirements { get; init; }

    public required IReadOnlyList<Remark> Remarks { get; init; }

    /// <summary>Null when the file does not say, so that it keeps those of the clause it replaces.</summary>
    public IReadOnlyList<Repeat>? Repeats { get; init; }

    public required IReadOnlyList<Example> Examples { get; init; }

    public IEnumerable<WrittenFormula> Formulas =>
        new[] { When, Check?.That }
            .Concat(Steps.Select(step => step.Formula))
            .Concat(Requirements.Select(requirement => requirement.That))
            .Concat(Remarks.Concat(Check?.Unless ?? []).Select(remark => remark.When))
            .OfType<WrittenFormula>();

    /// <summary>A copy with every formula passed through <paramref name="change"/>.</summary>
    public Clause WithFormulas(Func<Expr, Expr> change)
    {
        WrittenFormula Changed(WrittenFormula formula) => formula with { Expr = change(formula.Expr) };
        List<Remark> ChangedAll(IEnumerable<Remark> remarks) =>
            [.. remarks.Select(remark => remark with { When = Changed(remark.When) })];

        return this with
        {
            When = When is null ? null : Changed(When),
            Steps = [.. Steps.Select(step => step with { Formula = Changed(step.Formula) })],
            Check = Check is null ? null : Check with { That = Changed(Check.That), Unless = ChangedAll(Check.Unless) },
            Requirements =
            [
                .. Requirements.Select(requirement => requirement with { That = Changed(requirement.That) }),
            ],
            Remarks = ChangedAll(Remarks),
        };
    }
}

/// <summary>A named value and its formula.</summary>
internal sealed record Step(
    string Name,
    WrittenFormula Formula,
    Unit? Unit,
    string? Symbol,
    string? Title,
    JsonNode Source
);

/// <param name="That">A demand against a capacity; or several, joined by "and" and "or".</param>
/// <param name="Unless">The cases in which the check does not apply, each with its reason.</param>
internal sealed record Check(
    string Id,
    string Kind,
    WrittenFormula That,
    Unit? Unit,
    IReadOnlyList<Remark> Unless,
    JsonNode Source
)
{
    public bool IsStrength => Kind == "strength";

    public bool IsScope => Kind == "scope";
}

/// <summary>Something without which the design makes no sense: it is then bad input, not a fail.</summary>
internal sealed record Requirement(WrittenFormula That, string Input, string Message);

/// <summary>Words that hold when a condition does. <c>{name}</c> in them stands for that value.</summary>
internal sealed record Remark(WrittenFormula When, string Text);

/// <summary>
/// The clause applied again, with the suffix on each value that it defines and on each name that has such a twin.
/// </summary>
internal sealed record Repeat(string Suffix, string Title, IReadOnlyList<string>? Members, string? CheckId);

internal sealed record Example(string? Member, JsonNode Source)
{
    public Dictionary<string, JsonNode> Given => Source["given"].Entries();

    public Dictionary<string, JsonNode> Expect => Source["expect"].Entries();

    /// <summary>
    /// The status that the clause's check must reach, or "error" for a requirement that must refuse the design.
    /// </summary>
    public string? Status => Source["status"].Text;
}
