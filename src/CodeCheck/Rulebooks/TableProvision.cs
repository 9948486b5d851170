using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A table, with its number and confidence in one edition.</summary>
internal sealed record TableProvision(
    string Key,
    string Number,
    string Title,
    string Confidence,
    string? Note,
    Pack From,
    RuleFile File,
    Table Data
) : Provision(Key, Number, Title, Confidence, Note, From, File)
{
    public override string Citation => Number.Length > 0 && char.IsAsciiDigit(Number[0]) ? $"Table {Number}" : Number;

    /// <summary>The table under this edition's number for it.</summary>
    public Table Cited => Data with { Citation = $"{Citation} ({Key})" };
}
