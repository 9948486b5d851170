using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>One difference between two editions that bears on a check.</summary>
/// <param name="Name">The value that it changes; or the part of the check, if the check's own clause differs.</param>
/// <param name="Before">Null for something that only the later edition has.</param>
/// <param name="Tables">The tables that it reads which differ.</param>
internal sealed record Cause(
    LinkedClause Clause,
    string Name,
    string? Before,
    string After,
    IReadOnlyList<string> Tables
)
{
    /// <summary>The numbers of its clause and its tables.</summary>
    public IEnumerable<string> Provisions => Tables.Prepend(Clause.Source.Number).Distinct();

    public string Movement => Before is null ? $"{After} (new)" : $"{Before} → {After}";

    public override string ToString() => $"{string.Join(" with ", Provisions)}, {Name} {Movement}";
}
