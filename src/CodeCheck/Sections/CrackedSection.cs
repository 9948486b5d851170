namespace CodeCheck.Sections;

/// <summary>An elastic section whose concrete carries no tension.</summary>
internal readonly record struct CrackedSection(double NeutralAxis, double Inertia)
{
    /// <param name="transformedArea">The tension steel's area times the modular ratio.</param>
    public static CrackedSection Of(Section section, double transformedArea, double steelDepth)
    {
        var axis = BalancingDepth(section.FlangeWidth, transformedArea, transformedArea * steelDepth);
        if (axis > section.FlangeThickness)
        {
            var overhang = section.Overhang * section.FlangeThickness;
            axis = BalancingDepth(
                section.Width,
                transformedArea + overhang,
                (transformedArea * steelDepth) + (overhang * section.FlangeThickness / 2)
            );
        }

        var belowFlange = Math.Max(axis - section.FlangeThickness, 0);
        var concrete = ((section.FlangeWidth * Math.Pow(axis, 3)) - (section.Overhang * Math.Pow(belowFlange, 3))) / 3;
        return new CrackedSection(axis, concrete + (transformedArea * Math.Pow(steelDepth - axis, 2)));
    }

    // First moments about the axis balance: width x²/2 + area x = firstMoment.
    private static double BalancingDepth(double width, double area, double firstMoment) =>
        (Math.Sqrt((area * area) + (2 * width * firstMoment)) - area) / width;
}
