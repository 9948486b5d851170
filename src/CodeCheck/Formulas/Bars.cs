namespace CodeCheck.Formulas;

/// <summary>Bars of one size: a count of them, or at a spacing. What a grade means is for the rules.</summary>
internal sealed record BarGroup(double? Count, string Grade, double Diameter, double? Spacing)
{
    /// <summary>The name of a mesh, whose wires these are.</summary>
    public string? Mesh { get; init; }

    /// <summary>The row of a table that gave the mesh its wires; null until it is looked up.</summary>
    public MeshRow? Row { get; init; }

    /// <summary>How many there are: in all if they are counted, else in each millimetre of width.</summary>
    public double Share => Count ?? (1 / Spacing!.Value);

    public double AreaOfOne => Row?.WireArea ?? (Math.PI * Diameter * Diameter / 4);

    public override string ToString()
    {
        var count = Count is null ? "" : Numbers.Show(Count.Value);
        if (Mesh is not null)
        {
            return Count is null ? Mesh : $"{count}-{Mesh}";
        }

        var spacing = Spacing is null ? "" : $"@{Numbers.Show(Spacing.Value, 6)}";
        return $"{count}{Grade}{Numbers.Show(Diameter)}{spacing}";
    }
}

/// <param name="TableSlot">The slot that is read to record the table's use.</param>
/// <param name="Note">What the row says, for the working.</param>
internal sealed record MeshRow(double WireArea, int TableSlot, string Note);

/// <summary>Steel that is known only by its area, in all or in each millimetre of width.</summary>
/// <param name="Grade">The grade that is taken for it.</param>
internal sealed record SteelArea(double Area, bool IsPerWidth, string Grade)
{
    public override string ToString() =>
        IsPerWidth ? $"{Numbers.Show(Area * 1000, 6)} mm2/m" : $"{Numbers.Show(Area, 6)} mm2";
}

/// <summary>Reinforcement as a drawing calls it up: groups that are all counted or all spaced, or an area.</summary>
internal sealed record Bars(BarGroup[] Groups)
{
    /// <summary>Set only where there are no groups.</summary>
    public SteelArea? ByArea { get; init; }

    /// <summary>Of a fitment, where the call-up says.</summary>
    public double? Legs { get; init; }

    public bool IsSpaced => ByArea?.IsPerWidth ?? Groups[0].Spacing is not null;

    /// <summary>Bars of one size and no mesh, whose area follows from their diameter.</summary>
    public bool IsUniform => Groups is [{ Mesh: null }] || (Groups.Length > 1 && Groups.All(IsLikeTheFirst));

    public double? Count => ByArea is null && !IsSpaced ? TotalShare : null;

    /// <summary>The centres of neighbouring bars, whichever groups they are in.</summary>
    public double? Spacing
    {
        get
        {
            if (ByArea is not null || !IsSpaced)
            {
                return null;
            }

            return Groups.Length == 1 ? Groups[0].Spacing : 1 / TotalShare;
        }
    }

    /// <summary>The largest; 0 for an area.</summary>
    public double Diameter => Groups.Length == 1 ? Groups[0].Diameter : Diameters.Max();

    public double LeastDiameter => Groups.Length == 1 ? Groups[0].Diameter : Diameters.Min();

    public double MeanDiameter =>
        Groups.Length == 1 ? Groups[0].Diameter : Groups.Sum(group => group.Share * group.Diameter) / TotalShare;

    public string[] Grades =>
        field ??=
            Groups.Length > 1
                ? [.. Groups.Select(group => group.Grade).Distinct()]
                : [ByArea?.Grade ?? Groups[0].Grade];

    private IEnumerable<double> Diameters => Groups.Select(group => group.Diameter).DefaultIfEmpty();

    private double TotalShare => Groups.Length == 1 ? Groups[0].Share : Groups.Sum(group => group.Share);

    public double AreaAcross(double width)
    {
        var area = ByArea?.Area ?? Groups.Sum(group => group.Share * group.AreaOfOne);
        return IsSpaced ? area * width : area;
    }

    public bool Equals(Bars? other) =>
        other is not null && Groups.SequenceEqual(other.Groups) && ByArea == other.ByArea && Legs == other.Legs;

    public override int GetHashCode() => HashCode.Combine(Groups.Length, ByArea, Legs);

    public override string ToString()
    {
        var steel = ByArea?.ToString() ?? string.Join('+', Groups.Select(group => group.ToString()));
        return Legs is { } legs ? $"{steel} ({Numbers.Show(legs)} {(legs == 1 ? "leg" : "legs")})" : steel;
    }

    private bool IsLikeTheFirst(BarGroup group) => group.Mesh is null && group.Diameter == Groups[0].Diameter;
}
