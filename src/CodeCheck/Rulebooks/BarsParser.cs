using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>Reads the bars that are typed for an input, or says what is wrong with them and what to type.</summary>
internal static class BarsParser
{
    private const int MostBars = 500;
    private const double WidestSpacing = 5000;

    public static string? Parse(InputSpec input, string text, out Value value)
    {
        var bars = Bars.Parse(text);
        value = new Value(0, bars);
        return bars is null
            ? $"{Spelling.Quote(text)} does not describe bars. Write them as {Examples(input)}."
            : Fault(input, text, bars);
    }

    private static string Counted(InputSpec input) => $"2{input.Choices[0]}12";

    private static string Spaced(InputSpec input) => $"{input.Choices[0]}12@150";

    private static string Examples(InputSpec input) =>
        input.Form switch
        {
            "count" => Counted(input),
            "spacing" => Spaced(input),
            _ => $"{Counted(input)} or {Spaced(input)}",
        };

    private static string? Fault(InputSpec input, string text, Bars bars)
    {
        if (!input.Choices.Contains(bars.Grade))
        {
            return $"'{bars.Grade}' is not a grade of bar that is known. Use {string.Join(", ", input.Choices)}.";
        }

        if (input.Form == "spacing" && bars.Count is not null)
        {
            return $"Give these by their spacing, as {Spaced(input)}.";
        }

        if (input.Form == "count" && bars.Count is null)
        {
            return $"Give these by their number, as {Counted(input)}.";
        }

        if (bars.Count is < 1 or > MostBars)
        {
            var howMany = bars.Count < 1 ? "no bars" : "too many bars";
            return $"{Spelling.Quote(text)} has {howMany}. Give from 1 to {MostBars}, as {Counted(input)}.";
        }

        if (bars.Diameter < input.Least || bars.Diameter > input.Greatest)
        {
            return $"A bar of {Numbers.Show(bars.Diameter)} mm is not plausible. "
                + $"Give a diameter from {Numbers.Show(input.Least)} to {Numbers.Show(input.Greatest)} mm.";
        }

        if (bars.Spacing < bars.Diameter || bars.Spacing > WidestSpacing)
        {
            return $"{Spelling.Quote(text)} has a spacing that is not plausible. "
                + $"Give the centres in mm, from one diameter to {Numbers.Show(WidestSpacing)}.";
        }

        return null;
    }
}
