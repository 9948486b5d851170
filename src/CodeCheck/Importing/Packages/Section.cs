using CodeCheck.Formulas;

namespace CodeCheck.Importing;

/// <summary>A stretch of a package that is about one design, or that stands above several.</summary>
internal sealed class Section
{
    /// <summary>The member type that its heading names, and that heading.</summary>
    public (string Name, SheetLine Line)? Member { get; set; }

    /// <summary>What the sheet calls the design: "B1".</summary>
    public (string Text, SheetLine Line)? Mark { get; init; }

    public List<ReadLine> Lines { get; init; } = [];

    /// <summary>What it states itself, and what a table further on adds.</summary>
    public List<Understood> Own { get; init; } = [];

    /// <summary>What is stated above it for all the designs.</summary>
    public List<Understood> Shared { get; } = [];

    public List<ReadLine> LinesAbove { get; } = [];

    public HashSet<Term> StatedTerms => [.. Own.Select(each => each.Plain?.Term).OfType<Term>()];
}

/// <summary>A statement with what it may mean, the likeliest first. There may be nothing.</summary>
internal sealed record Understood(Statement Statement, List<Meaning> Meanings)
{
    /// <summary>Its meaning, if the words leave only one.</summary>
    public Meaning? Plain { get; } = Clearest(Meanings);

    public bool IsInput => Meanings is [{ Term.Input: not null }, ..];

    /// <summary>The same for two statements of one value, however each is written.</summary>
    public string ValueAs(Meaning meaning) =>
        Statement is Figure figure ? $"{Plausibility.ValueOf(figure, meaning):G9}" : Spelling.Fold(Statement.Text);

    public bool Contradicts(Understood other) =>
        Plain is not null && Plain.Term == other.Plain?.Term && ValueAs(Plain) != other.ValueAs(other.Plain);

    private static Meaning? Clearest(List<Meaning> meanings)
    {
        var supported = meanings.FindAll(meaning => meaning.Support != Support.Slight);
        var isATie = supported is [var first, var second, ..] && first.Score - second.Score <= Meaning.ClearLead;
        return isATie ? null : supported.FirstOrDefault();
    }
}
