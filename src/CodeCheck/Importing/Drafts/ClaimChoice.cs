namespace CodeCheck.Importing;

/// <summary>Settles which value each printed result is. Two figures for one value leave it unclaimed.</summary>
/// <param name="isMetreWide">Figures for each metre of width are then for the member.</param>
internal sealed class ClaimChoice(Trial trial, bool isMetreWide, List<string> queries)
{
    private const string PerMetre = "/m";

    public List<DraftValue> Of(IEnumerable<Understood> results)
    {
        var meant = results
            .Select(each => (Result: each, Meaning: MeaningOf(each)))
            .Where(each => each.Meaning is not null);
        var claims = new List<DraftValue>();
        foreach (var same in meant.GroupBy(each => each.Meaning!.Term.ClaimName))
        {
            var surest = same.Max(each => each.Meaning!.Support == Support.Slight ? 0 : 1);
            var rivals = same.Where(each => (each.Meaning!.Support == Support.Slight ? 0 : 1) == surest)
                .Select(each => (Figure: (Figure)each.Result.Statement, Meaning: each.Meaning!))
                .ToList();
            var (figure, meaning) = rivals.MaxBy(each => each.Figure.Digits.Length);
            if (rivals.TrueForAll(each => AreOneFigure(each, (figure, meaning))))
            {
                claims.Add(new DraftValue(same.Key, WholeText(figure, meaning), figure.Line));
                continue;
            }

            var each = rivals
                .DistinctBy(rival => rival.Figure.Text)
                .Select(rival => $"{rival.Figure.Text} ({rival.Figure.Line.Whereabouts})");
            queries.Add(
                $"The sheet seems to give {same.Key} as {string.Join(" and as ", each)}, "
                    + "so none is claimed. Add the one that is meant."
            );
        }

        return claims;
    }

    /// <summary>A figure for each metre, as one for a strip that is a metre wide.</summary>
    public static string WholeText(Figure figure, Meaning meaning) =>
        meaning.IsPerMetre && figure.Text.EndsWith(PerMetre, StringComparison.Ordinal)
            ? figure.Text[..^PerMetre.Length]
            : figure.Text;

    // A summary may repeat a figure to fewer digits.
    private static bool AreOneFigure((Figure Figure, Meaning Meaning) rounded, (Figure Figure, Meaning Meaning) exact)
    {
        const double Rounding = 0.02;
        var one = Plausibility.ValueOf(rounded.Figure, rounded.Meaning)!.Value;
        var other = Plausibility.ValueOf(exact.Figure, exact.Meaning)!.Value;
        return Math.Abs(one - other) <= Rounding * Math.Abs(other);
    }

    private Meaning? MeaningOf(Understood result)
    {
        if (result.Statement is not Figure figure)
        {
            return null;
        }

        var possible = result.Meanings.FindAll(meaning =>
            (isMetreWide || !meaning.IsPerMetre) && (meaning.Term.Input is null || result.IsInput)
        );
        if (result.Plain is { } plain)
        {
            return possible.Contains(plain) ? plain : null;
        }

        var agreeing = possible.Find(meaning => trial.Agrees(figure, meaning));
        if (
            agreeing is not null
            && possible.Exists(other =>
                other != agreeing && other.Support != Support.Slight && !trial.Agrees(figure, other)
            )
        )
        {
            queries.Add(Choices.Chosen(figure, agreeing.Term.ClaimName));
        }

        return agreeing;
    }
}
