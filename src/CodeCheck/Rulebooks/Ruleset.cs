using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>The clauses for one member under one edition of each of its standards, checked and ready to run.</summary>
internal sealed class Ruleset
{
    private string? digest;

    public required MemberType Member { get; init; }

    public required IReadOnlyList<Edition> Editions { get; init; }

    /// <summary>In reading order, in which each clause comes after those that it needs.</summary>
    public required IReadOnlyList<LinkedClause> Clauses { get; init; }

    /// <summary>The clauses that judge, in the member's order.</summary>
    public required IReadOnlyList<LinkedClause> Checks { get; init; }

    public required SlotTable Slots { get; init; }

    /// <summary>Every formula of every clause, by its index.</summary>
    public required IReadOnlyList<LinkedFormula> Formulas { get; init; }

    /// <summary>The first fault that showed when the clauses were joined. Such a ruleset is never run.</summary>
    public required Problem? Fault { get; init; }

    /// <summary>What a result lists as its editions. Mechanics is no edition, unless the member has nothing else or a user changed it.</summary>
    public IReadOnlyList<string> EditionIds =>
        field ??= [
            .. Editions
                .Select(edition => edition.Pack)
                .Where((pack, i) => i == 0 || !pack.IsUndated || pack.IsUsers)
                .Select(pack => pack.Id),
        ];

    /// <summary>The user's packs and member files that took part.</summary>
    public IReadOnlyList<string> UsersFiles =>
        field ??= [
            .. Editions.SelectMany(edition => edition.Pack.Lineage).Where(pack => pack.IsUsers).Select(pack => pack.Id),
            .. Member
                .Included.Prepend(Member.Source)
                .Where(json => json.File.IsUsers)
                .Select(json => string.Join('/', json.File.Parts[1..])),
        ];

    public string Digest => digest ??= RulesDigest.Of(this);

    public LinkedClause? FindCheck(string id) => Checks.FirstOrDefault(clause => clause.Check!.Id == id);

    /// <param name="typed">A check's id, however it is spelt.</param>
    public bool HasCheck(string typed) => Checks.Any(clause => clause.IsCheck(typed));

    /// <summary>The end of a message about an id that names no check.</summary>
    public string NotACheck(string typed)
    {
        var ids = Checks.Select(clause => clause.Check!.Id).ToList();
        var suggestion = Spelling.Suggest(typed, ids);
        return $"not a check of a {Member.Name}.{suggestion} The checks are {string.Join(", ", ids)}.";
    }
}

/// <summary>A formula bound to a ruleset's slots.</summary>
/// <param name="Index">Its number within the ruleset, under which a run logs what it read.</param>
internal sealed record LinkedFormula(int Index, Expr Expr, Evaluator Evaluate, FormulaType Type);

internal sealed class LinkedStep(Slot slot, LinkedFormula formula, LinkedClause clause)
{
    public Slot Slot { get; } = slot;

    public LinkedFormula Formula { get; } = formula;

    public LinkedClause Clause { get; } = clause;
}

internal sealed record LinkedRemark(LinkedFormula When, string Text);

internal sealed record LinkedRequirement(LinkedFormula That, string Input, string Message);

/// <summary>What a check asks: one comparison, or two criteria joined.</summary>
internal abstract record Criterion;

internal sealed record Limit(LinkedFormula Demand, LinkedFormula Capacity, bool IsStrict, Unit Unit) : Criterion;

internal sealed record Joined(Criterion First, Criterion Second, bool EitherWillDo) : Criterion;

internal sealed record LinkedCheck(Check Source, Criterion Criterion, IReadOnlyList<LinkedRemark> Unless)
{
    public string Id => Source.Id;

    public IEnumerable<Limit> Limits => LimitsOf(Criterion);

    public LinkedFormula[] Formulas =>
        field ??= [
            .. Unless.Select(unless => unless.When),
            .. Limits.SelectMany(limit => new[] { limit.Demand, limit.Capacity }),
        ];

    private static IEnumerable<Limit> LimitsOf(Criterion criterion) =>
        criterion is Joined joined ? LimitsOf(joined.First).Concat(LimitsOf(joined.Second)) : [(Limit)criterion];
}

internal sealed class LinkedClause(Clause source, Edition edition)
{
    public Clause Source { get; } = source;

    /// <summary>The edition in force, which may inherit the clause from an earlier pack.</summary>
    public Edition Edition { get; } = edition;

    public int Index { get; set; }

    /// <summary>The clauses that define the values that it names.</summary>
    public List<LinkedClause> Needs { get; } = [];

    public LinkedFormula? When { get; set; }

    public LinkedStep[] Steps { get; set; } = [];

    public LinkedCheck? Check { get; set; }

    public LinkedRequirement[] Requirements { get; set; } = [];

    public LinkedRemark[] Remarks { get; set; } = [];

    /// <summary>Plain mechanics belongs to no edition, and is cited by its name alone.</summary>
    public string Citation =>
        Edition.Pack.IsUndated && Source.Confidence == Confidence.Derived
            ? Source.Number
            : $"{Edition.Pack.Id} {Source.Number}";

    public string WhyNotApplicable => Source.Otherwise ?? $"it applies only when {Source.When?.Expr}";

    /// <param name="typed">A check's id, however it is spelt.</param>
    public bool IsCheck(string typed) => Spelling.Fold(typed) == Spelling.Fold(Check!.Id);
}
