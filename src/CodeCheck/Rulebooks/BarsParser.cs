using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Reads the bars that are typed for an input, or says what is wrong with them and what to type.</summary>
internal static class BarsParser
{
    private const int MostBars = 500;
    private const int MostLegs = 20;
    private const double WidestSpacing = 5000;
    private const double LeastArea = 10;
    private const double GreatestArea = 500_000;
    private const double Metre = 1000;

    /// <param name="headingUnit">Under a heading for an area, the unit of a bare number.</param>
    public static string? Parse(InputSpec input, string text, Unit? headingUnit, Commas commas, out Value value)
    {
        var mayBeArea = headingUnit is not null || text.Contains('m', StringComparison.OrdinalIgnoreCase);
        var bars = mayBeArea ? Area(input, text, headingUnit, commas) : null;
        bars ??= input.Form == "spacing" ? BarsCallUp.OfFitments(text) : BarsCallUp.OfMainBars(text);
        value = new Value(0, bars);
        if (bars is null)
        {
            return NotUnderstood(input, text);
        }

        return bars.ByArea is { } area ? AreaFault(input, text, area) : Fault(input, text, bars);
    }

    public static string NotUnderstood(InputSpec input, string text) =>
        $"{Spelling.Quote(text)} does not describe bars. Write them as {Examples(input)}.";

    public static string UnknownGrade(string grade, IEnumerable<string> known) =>
        $"'{grade}' is not a grade of bar that is known. Use {string.Join(", ", known)}.";

    private static string Counted(InputSpec input) => $"2{input.Choices[0]}12";

    private static string Spaced(InputSpec input) => $"{input.Choices[0]}12@150";

    private static string Examples(InputSpec input) =>
        input.Form switch
        {
            "count" => Counted(input),
            "spacing" => Spaced(input),
            _ => $"{Counted(input)} or {Spaced(input)}",
        };

    private static Bars? Area(InputSpec input, string text, Unit? headingUnit, Commas commas)
    {
        if (TypedNumber.Parse(text, commas) is not { Other: null } number)
        {
            return null;
        }

        var unit = number.Suffix.Length > 0 ? Unit.ParseTyped(number.Suffix) : headingUnit;
        var isPerWidth = unit?.Dimension == Dimension.OfLength && unit.Name.Contains('/');
        if (unit is null || (unit.Dimension != Dimension.OfArea && !isPerWidth))
        {
            return null;
        }

        return new Bars([]) { ByArea = new SteelArea(unit.ToBase(number.Magnitude), isPerWidth, input.Choices[0]) };
    }

    private static string? AreaFault(InputSpec input, string text, SteelArea steel)
    {
        if (input.Form is not null)
        {
            return $"An area does not say where the bars lie. Write them as {Examples(input)}.";
        }

        var area = steel.IsPerWidth ? steel.Area * Metre : steel.Area;
        return area is >= LeastArea and <= GreatestArea
            ? null
            : $"{Spelling.Quote(text)} is not a plausible area of steel. Check the figure and its unit.";
    }

    private static string? Fault(InputSpec input, string text, Bars bars)
    {
        if (bars.Legs is < 1 or > MostLegs)
        {
            return $"{Spelling.Quote(text)} has a number of legs that is not plausible. Give from 1 to {MostLegs}.";
        }

        foreach (var group in bars.Groups)
        {
            if (GroupFault(input, text, group) is { } fault)
            {
                return fault;
            }

            if (group.Count.HasValue != bars.Groups[0].Count.HasValue)
            {
                return $"{Spelling.Quote(text)} mixes counted bars with bars at a spacing. Write all in one way.";
            }
        }

        return null;
    }

    private static string? GroupFault(InputSpec input, string text, BarGroup group)
    {
        if (group.Count is < 1 or > MostBars)
        {
            var howMany = group.Count < 1 ? "no bars" : "too many bars";
            return $"{Spelling.Quote(text)} has {howMany}. Give from 1 to {MostBars}, as {Counted(input)}.";
        }

        // An edition's tables say which meshes and grades there are, so those are checked when it is known.
        if (group.Mesh is not null)
        {
            return input.Form is null && input.IsLookedUp ? null : NotUnderstood(input, text);
        }

        if (!input.IsLookedUp && !input.Choices.Contains(group.Grade))
        {
            return UnknownGrade(group.Grade, input.Choices);
        }

        if (input.Form == "spacing" && group.Count is not null)
        {
            return $"Give these by their spacing, as {Spaced(input)}.";
        }

        if (input.Form == "count" && group.Count is null)
        {
            return $"Give these by their number, as {Counted(input)}.";
        }

        if (group.Diameter < input.Least || group.Diameter > input.Greatest)
        {
            return $"A bar of {Numbers.Show(group.Diameter)} mm is not plausible. "
                + $"Give a diameter from {Numbers.Show(input.Least)} to {Numbers.Show(input.Greatest)} mm.";
        }

        if (group.Spacing < group.Diameter || group.Spacing > WidestSpacing)
        {
            return $"{Spelling.Quote(text)} has a spacing that is not plausible. "
                + $"Give the centres in mm, from one diameter to {Numbers.Show(WidestSpacing)}.";
        }

        return null;
    }
}
