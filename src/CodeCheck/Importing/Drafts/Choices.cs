using CodeCheck.Formulas;

namespace CodeCheck.Importing;

/// <summary>
/// Chooses among the readings of a design's inputs, by how many of the sheet's own figures agree with ours.
/// </summary>
/// <param name="agreement">That count, under a reading.</param>
internal sealed class Choices(List<Understood> inputs, Func<InputReading, int> agreement, List<string> queries)
{
    // Large enough to move any figure that truly depends on an input.
    private const double Nudge = 1.15;

    public static string Chosen(Statement statement, string name) =>
        $"{statement.Text} ({statement.Line.Whereabouts}) is read as {name}. "
        + "It was chosen so because more of the sheet's own figures then agree with ours.";

    public InputReading Best(List<InputReading> readings)
    {
        var marked = readings.ConvertAll(reading =>
            (Reading: reading, Agreement: readings.Count == 1 ? 0 : agreement(reading))
        );
        var most = marked.Max(each => each.Agreement);
        var best = marked.Find(each => each.Agreement == most).Reading;
        var tied = marked.FindAll(each =>
            each.Agreement == most && each.Reading.Score > best.Score - Meaning.ClearLead
        );
        var asLikely = readings.FindAll(reading => reading.Score > best.Score - Meaning.ClearLead);

        var settled = best.Without(meaning =>
            tied.Exists(other => other.Reading.ValueOf(meaning.Term) != best.ValueOf(meaning.Term))
        );
        settled = WithoutGuesses(settled);
        ReportChoices(settled, asLikely);
        ReportWhatIsLeft(settled);
        return settled;
    }

    private static bool RestsOnAGuess(InputReading reading, Term term) =>
        reading.Taken.TrueForAll(each => each.Meaning.Term != term || each.Meaning.Support == Support.Slight);

    /// <summary>
    /// A reading that the words hardly support stays only if the figures would not agree with another value.
    /// </summary>
    private InputReading WithoutGuesses(InputReading reading)
    {
        foreach (var term in reading.Taken.Select(each => each.Meaning.Term).Distinct().ToList())
        {
            if (RestsOnAGuess(reading, term) && !IsBorneOut(reading, term))
            {
                reading = reading.Without(meaning => meaning.Term == term);
            }
        }

        return reading;
    }

    private bool IsBorneOut(InputReading reading, Term term)
    {
        var (statement, meaning) = reading.Taken.Find(each => each.Meaning.Term == term);
        if (statement.Statement is not Figure figure || !Numbers.TryParse(figure.Digits, out var number))
        {
            return false;
        }

        int AgreementWith(double other)
        {
            var nudged = new Understood(
                new Figure(figure.Line, figure.Lead, Numbers.Show(other), figure.Unit),
                [meaning]
            );
            return agreement(
                new InputReading([.. reading.Without(each => each.Term == term).Taken, (nudged, meaning)])
            );
        }

        double[] others = term.Part == "count" ? [number - 1, number + 1] : [number / Nudge, number * Nudge];
        return agreement(reading) > Math.Max(others.Max(AgreementWith), 0);
    }

    private void ReportChoices(InputReading reading, List<InputReading> asLikely)
    {
        foreach (var (statement, meaning) in reading.Taken.DistinctBy(each => each.Meaning.Term))
        {
            var hadARival = asLikely.Exists(other => other.ValueOf(meaning.Term) != reading.ValueOf(meaning.Term));
            if (hadARival || RestsOnAGuess(reading, meaning.Term))
            {
                queries.Add(Chosen(statement.Statement, meaning.Term.Name));
            }
        }
    }

    private void ReportWhatIsLeft(InputReading reading)
    {
        var passedOver = inputs.FindAll(each => !reading.Uses(each) && each.Meanings[0].Support != Support.Slight);
        foreach (var term in passedOver.Select(each => each.Plain?.Term).OfType<Term>().Distinct())
        {
            var rivals = inputs
                .Where(each =>
                    each.Plain?.Term == term
                    && (!reading.Uses(each) || reading.ValueOf(term) == each.ValueAs(each.Plain))
                )
                .DistinctBy(each => each.ValueAs(each.Plain!))
                .ToList();
            var said = string.Join(
                " and as ",
                rivals.Select(each => $"{each.Statement.Text} ({each.Statement.Line.Whereabouts})")
            );
            var taken = reading.Taken.Find(each => each.Meaning.Term == term).Statement?.Statement;
            var outcome = taken is null ? "It is left out: add the one that is meant." : $"{taken.Text} is taken.";
            queries.Add($"The sheet gives {term.Name} as {said}. {outcome}");
        }

        foreach (var each in passedOver.Where(each => each.Plain is null))
        {
            var names = string.Join(" or ", each.Meanings.Select(meaning => meaning.Term.Name));
            queries.Add(
                $"{each.Statement.Text} ({each.Statement.Line.Whereabouts}) could be {names}, so it is left out."
            );
        }
    }
}
