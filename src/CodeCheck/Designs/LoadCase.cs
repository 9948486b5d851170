namespace CodeCheck.Designs;

/// <summary>A load case as written: its name, and the fields that stand in place of the design's own.</summary>
internal sealed record LoadCase(string Name, Place Place, IReadOnlyList<Field> Fields)
{
    /// <summary>Where along which element it acts; null unless it is a row of a table of member forces.</summary>
    public Station? Station { get; init; }

    /// <summary>It is not checked for strength, and gives the other cases their service actions.</summary>
    public bool IsService { get; init; }

    /// <summary>The load case that it is one station of, if its forces act together at a known distance.</summary>
    public string? Diagram { get; init; }

    /// <summary>The envelope that it is the greatest or least of. Its forces then need not act together.</summary>
    public string? Envelope { get; init; }
}

/// <param name="Element">Whatever tells one element of an analysis from another.</param>
/// <param name="Distance">From the element's start, in base units if the table gives its unit.</param>
internal readonly record struct Station(object Element, double Distance);
