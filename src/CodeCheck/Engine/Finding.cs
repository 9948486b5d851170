using CodeCheck.Designs;
using CodeCheck.Engine;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck;

/// <summary>One check of one design: a demand against a capacity, and the clause that asks for it.</summary>
public sealed class Finding
{
    private readonly CheckResult result;

    internal Finding(CheckResult result, LinkedClause source, Judgement judgement, Waiver? waiver)
    {
        (this.result, Source, Judgement, Waiver) = (result, source, judgement, waiver);
        Status = judgement.Status;
        if (
            Status == Status.Fail
            && waiver is not null
            && !source.Check!.Source.IsScope
            && Utilisation is { } utilisation
            && Numbers.AtMost(utilisation, waiver.UpTo)
        )
        {
            Status = judgement.Pending is null ? Status.Waived : Status.Incomplete;
        }
    }

    /// <summary>The check's id, such as <c>bending</c>.</summary>
    public string Check => Source.Check!.Id;

    /// <summary>The pack that it was checked under.</summary>
    public string Standard => Source.Edition.Pack.Id;

    /// <summary>That edition's number for the clause.</summary>
    public string Clause => Source.Source.Number;

    /// <summary>How sure the pack is of the clause: verified, corroborated, single-source, unconfirmed or derived.</summary>
    public string Confidence => Source.Source.Confidence;

    /// <summary>How the check came out.</summary>
    public Status Status { get; }

    /// <summary>What is asked, in <see cref="Unit"/>; null when it is not known.</summary>
    public double? Demand => InUnit(Judgement.Demand);

    /// <summary>What is provided, in <see cref="Unit"/>; null when it is not known or does not exist.</summary>
    public double? Capacity => InUnit(Judgement.Capacity);

    /// <summary>The unit of the demand and the capacity; empty for plain numbers.</summary>
    public string Unit => Judgement.Limit?.Unit.Name ?? "";

    /// <summary>Demand over capacity; null when the capacity is not positive or does not exist.</summary>
    public double? Utilisation => Judgement.Utilisation;

    /// <summary>The outcome in words: the comparison, or why there is none.</summary>
    public string Message =>
        field ??= string.Join(" ", new[] { Comparison, Explanation }.Where(part => part.Length > 0));

    internal LinkedClause Source { get; }

    internal Judgement Judgement { get; }

    /// <summary>The design's waiver for this check, whether or not it was needed or enough.</summary>
    internal Waiver? Waiver { get; }

    internal string Title => Source.Source.Title;

    internal bool IsOverstressed => Status is Status.Fail or Status.Waived;

    /// <summary>For ranking: a fail with no utilisation is worse than any that has one.</summary>
    internal double Severity => Utilisation ?? (IsOverstressed ? double.PositiveInfinity : double.NegativeInfinity);

    /// <summary>To two places, and never 1.00 for a fail; empty when there is none.</summary>
    internal string ShownUtilisation =>
        Utilisation is { } utilisation ? Numbers.ShowUtilisation(utilisation, !Judgement.Passes) : "";

    /// <summary>Rounded for reading, with enough digits to tell them apart; empty when not known.</summary>
    internal (string Demand, string Capacity) ShownSides =>
        (Demand, Capacity) is ({ } demand, { } capacity)
            ? Numbers.ShowApart(demand, capacity)
            : (Demand is { } alone ? Numbers.Show(alone) : "", Capacity is { } only ? Numbers.Show(only) : "");

    /// <summary>The defaults that the outcome depends on.</summary>
    internal IReadOnlyList<Assumption> RestsOn =>
        field ??= result.Run is { } run ? result.AssumptionsAmong(Trace.Of(run, [Source]).Slots) : [];

    /// <summary>What the numbers alone do not say: why there are none, the waiver, and the defaults behind a fail.</summary>
    internal string Explanation
    {
        get
        {
            string?[] sentences =
            [
                Judgement.Gap is { } gap ? Sentence(result.Run?.Fill(gap.Describe()) ?? gap.Describe()) : null,
                Judgement is { Gap: null, Capacity: <= 0 } ? "There is no capacity." : null,
                Judgement.Status == Status.Fail && Judgement.Pending is { } pending
                    ? $"Another part of the check {pending.Describe()}."
                    : null,
                Judgement.Status == Status.Fail && Waiver is not null ? WaiverNote(Waiver) : null,
                IsOverstressed && RestsOn.Count > 0 ? $"It rests on the assumed {string.Join(", ", RestsOn)}." : null,
            ];
            return string.Join(" ", sentences.OfType<string>());
        }
    }

    private string Comparison
    {
        get
        {
            if (Judgement is not { Gap: null, Limit: { } limit })
            {
                return "";
            }

            string Side(LinkedFormula side, string shown) =>
                side.Expr is NumberExpr ? limit.Unit.Label(shown) : $"{side.Expr} = {limit.Unit.Label(shown)}";
            var relation = (Judgement.Passes, limit.IsStrict) switch
            {
                (true, true) => "is below",
                (true, false) => "is within",
                (false, true) => "is not below",
                _ => "exceeds",
            };
            return $"{Side(limit.Demand, ShownSides.Demand)} {relation} {Side(limit.Capacity, ShownSides.Capacity)}.";
        }
    }

    // A reason may start with a name, whose case matters.
    private static string Sentence(string text) =>
        (
            text.Length == 0 || text.Split(' ')[0].Any(c => !char.IsAsciiLetterLower(c))
                ? text
                : char.ToUpperInvariant(text[0]) + text[1..]
        ).TrimEnd('.') + ".";

    private string WaiverNote(Waiver waiver) =>
        Status != Status.Fail ? $"Waived up to {Numbers.Show(waiver.UpTo)}: {waiver.Reason.TrimEnd('.')}."
        : Utilisation is null || Source.Check!.Source.IsScope ? "This cannot be waived."
        : $"This is beyond its waiver, which goes up to {Numbers.Show(waiver.UpTo)}.";

    private double? InUnit(double? value) =>
        value is { } number && Judgement.Gap?.Kind != GapKind.NotApplicable
            ? Judgement.Limit!.Unit.FromBase(number)
            : null;
}
