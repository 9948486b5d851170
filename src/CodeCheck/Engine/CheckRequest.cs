using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>A design, and the rules to check it under.</summary>
/// <param name="Ruleset">Null when no edition could be chosen.</param>
/// <param name="Problem">Why none could, unless the design's own problems say.</param>
internal readonly record struct CheckRequest(BoundDesign Design, Ruleset? Ruleset, Problem? Problem = null)
{
    /// <summary>Figures to use in place of those that the rules give, by slot.</summary>
    public IReadOnlyDictionary<int, Value>? Imposed { get; init; }
}
