namespace CodeCheck.Importing;

/// <summary>One way to read a design's inputs: a meaning for each statement that it uses.</summary>
internal sealed record InputReading(List<(Understood Statement, Meaning Meaning)> Taken)
{
    /// <summary>How well the words alone speak for it.</summary>
    public double Score { get; } = Taken.Sum(each => each.Meaning.Score);

    public string? ValueOf(Term term) =>
        Taken
            .Where(each => each.Meaning.Term == term)
            .Select(each => each.Statement.ValueAs(each.Meaning))
            .FirstOrDefault();

    public bool Uses(Understood statement) => Taken.Exists(each => ReferenceEquals(each.Statement, statement));

    public InputReading Without(Func<Meaning, bool> isLeftOut) => new(Taken.FindAll(each => !isLeftOut(each.Meaning)));
}

/// <summary>Lists the ways to read some statements in which no input has two values.</summary>
internal sealed class InputReadings
{
    private const int MostSteps = 5000;
    private const int MostKept = 24;

    private readonly List<Understood> statements;
    private readonly List<(Understood Statement, Meaning Meaning)> taken = [];
    private readonly Dictionary<Term, string> values = [];
    private readonly List<InputReading> found = [];
    private int steps;

    // The surest come first, so that the search runs out on the doubtful ones.
    private InputReadings(IEnumerable<Understood> inputs) =>
        statements = [.. inputs.OrderByDescending(each => each.Meanings[0].Score)];

    /// <returns>The likeliest first. There is at least one.</returns>
    public static List<InputReading> Of(IEnumerable<Understood> inputs)
    {
        var search = new InputReadings(inputs);
        search.Extend(0);
        return search.found.Count == 0
            ? [new InputReading([])]
            : [.. search.found.OrderByDescending(reading => reading.Score).Take(MostKept)];
    }

    private static IEnumerable<Meaning> InputsAmong(Understood statement) =>
        statement.Meanings.Where(meaning => meaning.Term.Input is not null);

    private void Extend(int index)
    {
        if (index == statements.Count)
        {
            var reading = new InputReading([.. taken]);
            found.AddRange(statements.TrueForAll(each => IsTreatedFairly(each, reading)) ? [reading] : []);
            return;
        }

        if (found.Count > 0 && ++steps > MostSteps)
        {
            return;
        }

        var statement = statements[index];
        foreach (var meaning in InputsAmong(statement))
        {
            var value = statement.ValueAs(meaning);
            var isNew = values.TryAdd(meaning.Term, value);
            if (values[meaning.Term] == value)
            {
                taken.Add((statement, meaning));
                Extend(index + 1);
                taken.RemoveAt(taken.Count - 1);
            }

            if (isNew)
            {
                values.Remove(meaning.Term);
            }
        }

        if (InputsAmong(statement).All(meaning => meaning.Support == Support.Slight || HasARival(statement, meaning)))
        {
            Extend(index + 1);
        }
    }

    private bool HasARival(Understood statement, Meaning meaning) =>
        statements.Exists(other =>
            InputsAmong(other).Any(its => its.Term == meaning.Term && other.ValueAs(its) != statement.ValueAs(meaning))
        );

    /// <summary>A statement is passed over only for others that have as much to speak for them.</summary>
    private static bool IsTreatedFairly(Understood statement, InputReading reading) =>
        reading.Uses(statement)
        || InputsAmong(statement)
            .All(meaning =>
                meaning.Support == Support.Slight
                || reading.Taken.Exists(each =>
                    each.Meaning.Term == meaning.Term
                    && each.Meaning.Support >= meaning.Support
                    && each.Statement.ValueAs(each.Meaning) != statement.ValueAs(meaning)
                )
            );
}
