namespace CodeCheck;

/// <summary>Something wrong with a design or a rule file: where it is, and what to do about it.</summary>
public sealed class Problem
{
    internal Problem(Place place, string message, string? input = null)
    {
        Place = place;
        Message = message;
        Input = input;
    }

    /// <summary>The file, or null for a design made in code.</summary>
    public string? File => Place.File;

    /// <summary>The line or spreadsheet row, counted from 1; 0 when the whole file is meant.</summary>
    public int Line => Place.Line;

    /// <summary>The input at fault, if one is.</summary>
    public string? Input { get; }

    /// <summary>What is wrong, and the remedy.</summary>
    public string Message { get; }

    internal Place Place { get; }

    /// <summary>It lies in a table's header, and so is the same for each of its rows.</summary>
    internal bool IsOfHeadings { get; init; }

    /// <summary>The message without its place.</summary>
    internal string Detail => Input is null ? Message : $"{Input}: {Message}";

    /// <summary>The problem on one line: file, line, input and message.</summary>
    public override string ToString() => File is null ? Detail : $"{Place}: {Detail}";

    internal bool IsSameFaultOfHeadings(Problem other) =>
        IsOfHeadings && other.Detail == Detail && (other.Place with { Line = Line }) == Place;
}
