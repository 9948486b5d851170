namespace CodeCheck;

/// <summary>A position in a file. Line and column count from 1, and are 0 when not known.</summary>
internal readonly record struct Place(string? File, int Line = 0, int Column = 0, string? Sheet = null)
{
    public override string ToString()
    {
        var sheet = Sheet is null ? "" : $" [{Sheet}]";
        var line = Line > 0 ? $":{Line}" : "";
        var column = Column > 0 ? $":{Column}" : "";
        return File + sheet + line + column;
    }
}
