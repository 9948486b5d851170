using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Turns what someone typed for an input into its value, or says what is wrong with it and what to type.</summary>
internal static class InputParser
{
    public const int LongestInput = 200;
    private const double LargestNumber = 1e100;
    private const int MostBars = 500;
    private const double WidestSpacing = 5000;

    private static readonly string[] SlipUnits =
    [
        "m",
        "mm",
        "km",
        "MPa",
        "kPa",
        "Pa",
        "kN",
        "N",
        "kNm",
        "Nmm",
        "kN/m3",
        "N/m3",
        "rad",
        "%",
        "microstrain",
    ];

    /// <param name="headingUnit">The unit that the column's heading gives to a bare number.</param>
    public static Value Parse(InputSpec input, string text, Unit? headingUnit, Commas commas, out string? fault)
    {
        Value value = default;
        fault =
            text.Length > LongestInput
                ? $"This is longer than {LongestInput} characters. Give the value alone."
                : input.Kind switch
                {
                    Kind.YesNo => YesNo(text, out value),
                    Kind.Word => Word(input, text, out value),
                    Kind.Bars => Reinforcement(input, text, out value),
                    _ => Number(input, text, headingUnit, commas, out value),
                };
        return value;
    }

    public static string? YesNo(string text, out Value value)
    {
        var answer = text.ToLowerInvariant();
        value = Value.Of(answer is "yes" or "y" or "true" or "t" or "1");
        return value.IsYes || answer is "no" or "n" or "false" or "f" or "0"
            ? null
            : $"{Spelling.Quote(text)} is not yes or no.";
    }

    /// <summary>Reads a number with any unit that suits <paramref name="usual"/>, or says why it cannot.</summary>
    public static string? Quantity(
        string text,
        Unit usual,
        Unit? headingUnit,
        Commas commas,
        out TypedNumber number,
        out Unit unit
    )
    {
        var typed =
            text.Length <= LongestInput
            && TypedNumber.Parse(text, commas) is { Magnitude: > -LargestNumber and < LargestNumber } parsed
                ? parsed
                : (TypedNumber?)null;
        var written = typed is { Suffix.Length: > 0 } ? Unit.ParseTyped(typed.Value.Suffix) : headingUnit ?? usual;
        (number, unit) = (typed ?? default, written ?? usual);
        if (typed is null || written is null)
        {
            var what =
                number.Suffix is [':', ..] or ['i', 'n', ' ', ..] ? "is a ratio"
                : typed is null || !char.IsLetter(number.Suffix[0]) ? "is not a number"
                : $"has a unit that is not known, {Spelling.Quote(number.Suffix)}";
            return $"{Spelling.Quote(text)} {what}. Give {Wanted(usual)}.";
        }

        return unit.Dimension == usual.Dimension
            ? null
            : $"{unit.Name} is the wrong kind of unit for this. Give {Wanted(usual)}.";
    }

    public static string Ambiguous(string text, TypedNumber number) =>
        $"{Spelling.Quote(text)} could be {Numbers.Show(number.Magnitude, 10)} or {Numbers.Show(number.Other!.Value, 10)}, as the file does not show "
        + "whether that mark is for decimals or thousands. Write it with no thousands separator, or with more or fewer than three decimals.";

    private static string Wanted(Unit usual) =>
        usual.Name.Length == 0 ? "a plain number" : $"a number in {usual.Name}, or one with a unit of that kind";

    private static string? Word(InputSpec input, string text, out Value value)
    {
        var known = input.ChoiceSpellings.TryGetValue(Spelling.Fold(text), out var word);
        value = Value.Of(word ?? "");
        return known
            ? null
            : $"{Spelling.Quote(text)} is not one of {string.Join(", ", input.Choices)}.{(text.Length > 3 ? Spelling.Suggest(text, input.Choices) : "")}";
    }

    private static string? Reinforcement(InputSpec input, string text, out Value value)
    {
        var bars = Bars.Parse(text);
        value = new Value(0, bars);
        var (counted, spaced) = ($"2{input.Choices[0]}12", $"{input.Choices[0]}12@150");
        return bars switch
        {
            null =>
                $"{Spelling.Quote(text)} does not describe bars. Write them as {input.Form switch { "count" => counted, "spacing" => spaced, _ => $"{counted} or {spaced}" }}.",
            _ when !input.Choices.Contains(bars.Grade) =>
                $"'{bars.Grade}' is not a grade of bar that is known. Use {string.Join(", ", input.Choices)}.",
            { Count: not null } when input.Form == "spacing" => $"Give these by their spacing, as {spaced}.",
            { Count: null } when input.Form == "count" => $"Give these by their number, as {counted}.",
            { Count: < 1 or > MostBars } =>
                $"{Spelling.Quote(text)} has {(bars.Count < 1 ? "no bars" : "too many bars")}. Give from 1 to {MostBars}, as {counted}.",
            _ when bars.Diameter < input.Least || bars.Diameter > input.Greatest =>
                $"A bar of {Numbers.Show(bars.Diameter)} mm is not plausible. Give a diameter from {Numbers.Show(input.Least)} to {Numbers.Show(input.Greatest)} mm.",
            _ when bars.Spacing < bars.Diameter || bars.Spacing > WidestSpacing =>
                $"{Spelling.Quote(text)} has a spacing that is not plausible. Give the centres in mm, from one diameter to {Numbers.Show(WidestSpacing)}.",
            _ => null,
        };
    }

    private static string? Number(InputSpec input, string text, Unit? headingUnit, Commas commas, out Value value)
    {
        value = default;
        if (
            Quantity(WithoutPrefix(input, text), input.Unit, headingUnit, commas, out var number, out var unit) is
            { } fault
        )
        {
            return fault;
        }

        // Where only one reading of a separator is a possible value, there is nothing to guess.
        var magnitude = number.Magnitude;
        if (number.Other is { } other && IsPlausible(input, unit.ToBase(other)))
        {
            if (IsPlausible(input, unit.ToBase(magnitude)))
            {
                return Ambiguous(text, number);
            }

            magnitude = other;
        }

        value = Value.Of(unit.ToBase(magnitude));
        if (!IsPlausible(input, unit.ToBase(magnitude)))
        {
            return Implausible(input, magnitude, unit);
        }

        return input.IsWhole && !double.IsInteger(input.Unit.FromBase(value.Number))
            ? $"{Spelling.Quote(text)} is not a whole number."
            : null;
    }

    private static string WithoutPrefix(InputSpec input, string text)
    {
        for (var i = 0; i < input.Prefixes.Count; i++)
        {
            if (
                text.Length > input.Prefixes[i].Length
                && text.StartsWith(input.Prefixes[i], StringComparison.OrdinalIgnoreCase)
                && text[input.Prefixes[i].Length..].TrimStart() is [>= '0' and <= '9', ..] rest
            )
            {
                return rest;
            }
        }

        return text;
    }

    private static bool IsPlausible(InputSpec input, double value)
    {
        var magnitude = value / input.Unit.Factor;
        return double.IsFinite(magnitude)
            && (
                input.Choices.Count > 0
                    ? input.Choices.Any(choice =>
                        Numbers.TryParse(choice, out var allowed) && Numbers.Same(allowed, magnitude)
                    )
                    : (Numbers.AtMost(input.Least, magnitude) && Numbers.AtMost(magnitude, input.Greatest))
                        && !(magnitude != 0 && Math.Abs(magnitude) < input.LeastAboveZero)
            );
    }

    private static string Implausible(InputSpec input, double magnitude, Unit unit)
    {
        var typed = Numbers.Show(magnitude, 10);
        if (input.Choices.Count > 0)
        {
            return $"{unit.Label(typed)} is not one of {input.Unit.Label(string.Join(", ", input.Choices))}.";
        }

        var meant = SlipUnits
            .Prepend(input.Unit.Name)
            .Select(Unit.Parse)
            .FirstOrDefault(other =>
                other is { Name.Length: > 0 }
                && other.Dimension == unit.Dimension
                && IsPlausible(input, other.ToBase(magnitude))
            );
        var least =
            input.LeastAboveZero > 0 ? $"0, or {Numbers.Show(input.LeastAboveZero)}" : Numbers.Show(input.Least);
        return $"{unit.Label(typed)} is outside the plausible range, {least} to {input.Unit.Label(Numbers.Show(input.Greatest))}"
            + (
                meant is not null ? $": did you mean {meant.Label(typed)}? Write the unit with the number."
                : unit.Name == "%" && IsPlausible(input, unit.ToBase(magnitude * 100))
                    ? $": did you mean {unit.Label(Numbers.Show(magnitude * 100, 10))}?"
                : ". Check the figure and its unit."
            );
    }
}
