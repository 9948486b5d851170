namespace CodeCheck;

/// <summary>A position in a file. Line and column count from 1, and are 0 when not known.</summary>
internal readonly record struct Place(string? File, int Line = 0, int Column = 0, string? Sheet = null)
{
    public override string ToString() =>
        File + (Sheet is null ? "" : $" [{Sheet}]") + (Line > 0 ? $":{Line}" : "") + (Column > 0 ? $":{Column}" : "");
}
