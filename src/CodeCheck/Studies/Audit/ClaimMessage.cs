using CodeCheck.Formulas;

namespace CodeCheck.Studies;

/// <summary>Puts into sentences what a claim's status and side do not say.</summary>
internal static class ClaimMessage
{
    public static string Of(Claim claim) =>
        string.Join(" ", [.. HowItStands(claim), .. WhatWouldGiveIt(claim), .. WhatOursRestsOn(claim)]);

    private static IEnumerable<string> HowItStands(Claim claim)
    {
        if (claim.Result.Design.Case is { } loadCase)
        {
            yield return $"Ours is for the case {loadCase.Name}.";
        }

        if (claim.Obstacle is not null)
        {
            yield return claim.Obstacle;
        }

        if (claim.Status == ClaimStatus.Carried)
        {
            yield return $"It follows from the slip in {string.Join(" and ", claim.Follows)}.";
        }

        if (claim.Status == ClaimStatus.Agrees && claim.FromSheet is not null)
        {
            yield return "It follows from the sheet's rounding.";
        }

        if (claim.IsSlip && claim.FromSheet is { } figure)
        {
            yield return $"The sheet's own earlier figures give {claim.Slot.Unit.Show(figure)}.";
        }
    }

    private static IEnumerable<string> WhatWouldGiveIt(Claim claim)
    {
        if (claim.PowerOfTen is { } power)
        {
            var times = Numbers.Show(Math.Pow(10, Math.Abs(power)));
            var size = power > 0 ? "large" : "small";
            yield return $"It is {times} times too {size}: look for a slip of unit or decimal point.";
        }

        if (claim.Matches.Count > 0)
        {
            yield return $"It would be right under {string.Join(" and ", claim.Matches)}.";
        }

        if (claim.Explanations.Count > 0)
        {
            var assumptions = string.Join("; or ", claim.Explanations.Select(each => each.Text));
            yield return $"One other assumption gives their figure: {assumptions}.";
        }
    }

    private static IEnumerable<string> WhatOursRestsOn(Claim claim)
    {
        var unconfirmed = claim.RestsOn.Where(rule => !rule.IsReading).Select(rule => rule.Named).ToList();
        if (unconfirmed.Count > 0)
        {
            var rules = unconfirmed.Count == 1 ? "a rule that is" : "rules that are";
            yield return $"Ours rests on {rules} unconfirmed: {string.Join("; ", unconfirmed)}.";
        }

        foreach (var rule in claim.RestsOn.Where(rule => rule.IsReading))
        {
            yield return $"Ours rests on how we read {rule.Named}. {rule.Note}";
        }
    }
}
