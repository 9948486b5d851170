namespace CodeCheck.Importing;

/// <summary>A stretch of a package that is about one design, or that stands above several.</summary>
internal sealed class Section
{
    /// <summary>The member type that its heading names, and that heading.</summary>
    public (string Name, SheetLine Line)? Member { get; set; }

    /// <summary>What the sheet calls the design: "B1".</summary>
    public (string Text, SheetLine Line)? Mark { get; set; }

    public List<ReadLine> Lines { get; } = [];

    /// <summary>What it states itself, and what a table further on adds.</summary>
    public List<Understood> Own { get; } = [];

    /// <summary>What is stated above it for all the designs.</summary>
    public List<Understood> Shared { get; } = [];

    public List<ReadLine> LinesAbove { get; } = [];
}

/// <summary>A statement with what it may mean, the likeliest first. There may be nothing.</summary>
internal sealed record Understood(Statement Statement, List<Meaning> Meanings)
{
    /// <summary>Its meaning, if the words leave only one.</summary>
    public Meaning? Plain { get; } =
        Meanings.FindAll(meaning => meaning.Support != Support.Slight) is [var first, .. var others]
        && others.TrueForAll(other => other.Score < first.Score - Meaning.ClearLead)
            ? first
            : null;

    public bool IsInput => Meanings is [{ Term.Input: not null }, ..];

    /// <summary>What it has in common with the same statement in another design.</summary>
    public (string Term, Support Support)? Signature => Plain is null ? null : (Plain.Term.Name, Plain.Support);

    /// <summary>The same for two statements of one value, however each is written.</summary>
    public string ValueAs(Meaning meaning) =>
        Statement is Figure figure
            ? $"{Plausibility.ValueOf(figure, meaning):G9}"
            : Formulas.Spelling.Fold(Statement.Text);

    public bool Contradicts(Understood other) =>
        Plain is not null && Plain.Term == other.Plain?.Term && ValueAs(Plain) != other.ValueAs(other.Plain);
}
