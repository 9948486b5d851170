using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using Match = System.Text.RegularExpressions.Match;

namespace CodeCheck.Rulebooks;

/// <summary>Reads a slope as drawings give it: 1 in 3, 1V:3H, 3H:1V or 33 %.</summary>
internal static partial class SlopeParser
{
    public const string Examples = "1 in 3, 1V:3H, 3H:1V or 33 %";

    private const string Term = @"[0-9]*[.,]?[0-9]+";
    private const string Rise = $@"(?<rise>{Term})\s*(V|\(V\))";
    private const string Run = $@"(?<run>{Term})\s*(H|\(H\))";
    private const string To = @"\s*(:|/|to|in)\s*";

    /// <summary>Whether a unit is a percentage of rise over run, given for a slope that is held as an angle.</summary>
    public static bool IsGrade(InputSpec input, Unit? unit) =>
        input.IsSlope && IsAngle(input) && unit is { Dimension.IsNone: true, Factor: 0.01 };

    public static bool IsAngle(InputSpec input) => input.Unit.Dimension == Dimension.OfAngle;

    /// <summary>False if the text is not written as a slope, and so is to be read as any other number.</summary>
    public static bool TryParse(
        InputSpec input,
        string text,
        Unit? headingUnit,
        Commas commas,
        out Value value,
        out string? fault
    )
    {
        value = default;
        fault = null;
        double gradient;
        if (Ratio().Match(text) is { Success: true } ratio)
        {
            fault = ReadRatio(ratio, commas, out gradient);
        }
        else if (BareRatio().IsMatch(text))
        {
            fault = Unclear(text);
            return true;
        }
        else if (TypedNumber.Parse(text, commas) is { } number && IsGrade(input, UnitOf(number, headingUnit)))
        {
            gradient = number.Magnitude / 100;
            fault = FaultInGrade(text, number);
        }
        else
        {
            return false;
        }

        if (fault is null)
        {
            var size = Numbers.Tidy(IsAngle(input) ? double.RadiansToDegrees(Math.Atan(gradient)) : gradient);
            value = Value.Of(size);
            fault = PlausibleRange.Holds(input, size) ? null : OutOfRange(input, text, size);
        }

        return true;
    }

    /// <summary>Offices differ on whether 1:3 is the gentle slope or the steep one.</summary>
    public static string Unclear(string ratio) =>
        $"{Spelling.Quote(ratio)} is a ratio that does not say which number is the rise. Write it as {Examples}.";

    private static Unit? UnitOf(TypedNumber number, Unit? headingUnit) =>
        number.Suffix.Length > 0 ? Unit.ParseTyped(number.Suffix) : headingUnit;

    private static string? ReadRatio(Match ratio, Commas commas, out double gradient)
    {
        gradient = 0;
        var terms = new List<double>();
        foreach (var text in new[] { ratio.Groups["rise"].Value, ratio.Groups["run"].Value })
        {
            // 1 in 1,500 is a likely slope by either reading.
            var number = TypedNumber.Parse(text, text.Contains(',') ? Commas.Unknown : commas)!.Value;
            if (number.Other is not null)
            {
                return InputParser.Ambiguous(text, number);
            }

            terms.Add(number.Magnitude);
        }

        if (terms[1] == 0)
        {
            return $"{Spelling.Quote(ratio.Value)} has no horizontal length. Where it is level, write 0.";
        }

        gradient = terms[0] / terms[1];
        return null;
    }

    private static string? FaultInGrade(string text, TypedNumber number)
    {
        if (number.Other is not null)
        {
            return InputParser.Ambiguous(text, number);
        }

        // A spreadsheet keeps 33 % as 0.33, which as a percentage is all but level.
        if (number.Suffix.Length == 0 && number.Magnitude is > 0 and < 1)
        {
            return $"{Spelling.Quote(text)} could be {Numbers.Show(number.Magnitude)} % or "
                + $"{Numbers.Show(number.Magnitude * 100)} %. Write the % sign with the number.";
        }

        return null;
    }

    private static string OutOfRange(InputSpec input, string text, double size) =>
        $"{Spelling.Quote(text)} is {input.Unit.Show(size)}, which is outside the plausible range, "
        + $"{Numbers.Show(input.Least)} to {input.Unit.Label(Numbers.Show(input.Greatest))}. "
        + "Check which number is the rise.";

    [GeneratedRegex(
        $@"^((?<rise>{Term})\s*in\s*(?<run>{Term})|{Rise}{To}{Run}|{Run}{To}{Rise})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Ratio();

    // Excel turns a typed 1:3 into the time 01:03:00.
    [GeneratedRegex($@"^{Term}(\s*(:|/|to)\s*{Term})+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BareRatio();
}
