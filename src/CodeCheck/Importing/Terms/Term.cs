using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Importing;

/// <summary>Something that a sheet may state about a member, with the labels and symbols that it goes by.</summary>
/// <param name="name">Of an input or a value; or of a part of some bars, as "bars.count".</param>
internal sealed class Term(string name)
{
    public string Name { get; } = name;

    /// <summary>Null for a result. For a part of some bars, those bars.</summary>
    public InputSpec? Input { get; init; }

    /// <summary>"count", "diameter" or "spacing".</summary>
    public string? Part { get; init; }

    public required Unit Unit { get; init; }

    /// <summary>The words of each, without fillers.</summary>
    public List<List<string>> Labels { get; } = [];

    public HashSet<string> Symbols { get; } = [];

    /// <summary>
    /// Symbols that usually mean something else, and mean this only where the sheet's figures bear it out.
    /// </summary>
    public HashSet<string> RareSymbols { get; } = [];

    /// <summary>
    /// Words of a label or a heading that speak for it, as "shear" does for one of two capacity factors.
    /// </summary>
    public HashSet<string> Topic { get; } = [];

    /// <summary>What the files of words say of it, ours first. None for one that is known only by its title.</summary>
    public List<JsonNode> Entries { get; } = [];

    /// <summary>The value that it is checked against, where it is a result.</summary>
    public string ClaimName => this["claim"].Text ?? Name;

    public bool IsNumber => Part is not null || Input is null or { Kind: Kind.Number };

    /// <summary>The last entry's that has it.</summary>
    public JsonNode this[string key] => Entries.Select(entry => entry[key]).LastOrDefault(node => node.Exists);
}

/// <summary>One thing that a statement may mean.</summary>
internal sealed record Meaning(Term Term, double Score, Support Support)
{
    /// <summary>Scores that differ by less than this are a tie.</summary>
    public const double ClearLead = 0.15;

    /// <summary>The figure is for each metre of width, and means this only of a strip that is a metre wide.</summary>
    public bool IsPerMetre { get; init; }
}

/// <summary>What speaks for a meaning, from the weakest.</summary>
internal enum Support
{
    /// <summary>Too little, unless the sheet's own figures bear it out.</summary>
    Slight,
    Symbol,
    Label,
}
