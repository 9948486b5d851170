using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reading.Forces;

/// <summary>Units as analysis programs write them: kN-m, tonf, kip-ft.</summary>
internal static class ForceUnits
{
    /// <summary>Null if any part of it is not known.</summary>
    public static Unit? Parse(string text, Vocabulary words)
    {
        var parts = text.Split(['-', '.', '·', '*', ' '], StringSplitOptions.RemoveEmptyEntries);
        var units = Array.ConvertAll(parts, part => Foreign(part, words) ?? Unit.ParseTyped(part));
        if (units.Length == 0 || units.Contains(null))
        {
            return null;
        }

        return units.Aggregate(
            (one, other) => new Unit(text, one!.Factor * other!.Factor, one.Dimension * other.Dimension)
        );
    }

    private static Unit? Foreign(string name, Vocabulary words)
    {
        var size = words.ForeignUnit(name) ?? words.ForeignUnit(name.ToLowerInvariant());
        if (size is null || TypedNumber.Parse(size, Commas.Thousands) is not { } number)
        {
            return null;
        }

        return Unit.ParseTyped(number.Suffix) is { } unit
            ? new Unit(name, unit.ToBase(number.Magnitude), unit.Dimension)
            : null;
    }
}
