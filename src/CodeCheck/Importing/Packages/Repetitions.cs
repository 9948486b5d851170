namespace CodeCheck.Importing;

/// <summary>
/// Finds where a section starts on a new design with no heading: it begins to state the same things again.
/// </summary>
internal sealed class Repetitions
{
    private const int Nearby = 4;

    // Those whose meaning is plain, with their places among all.
    private readonly List<(int Index, Understood Statement)> plain;
    private readonly Dictionary<Term, Understood> seen = [];

    private Repetitions(List<Understood> statements, SheetWords words) =>
        plain = [
            .. statements
                .Index()
                .Where(each => each.Item.Plain is not null && !words.IsATrial(each.Item.Statement.Line.Text)),
        ];

    /// <returns>The index of the first statement of each design but the first.</returns>
    public static List<int> Starts(List<Understood> statements, SheetWords words) =>
        new Repetitions(statements, words).Find();

    private List<int> Find()
    {
        var starts = new List<int>();
        for (var i = 0; i < plain.Count; i++)
        {
            var statement = plain[i].Statement;
            if (
                !seen.TryAdd(statement.Plain!.Term, statement)
                && statement.IsInput
                && Differs(statement)
                && StartsADesign(i)
            )
            {
                i = FirstOfTheRun(i);
                starts.Add(plain[i].Index);
                seen.Clear();
                seen[plain[i].Statement.Plain!.Term] = plain[i].Statement;
            }
        }

        return starts;
    }

    private bool IsRestated(Understood statement) =>
        seen.TryGetValue(statement.Plain!.Term, out var first) && !ReferenceEquals(first, statement);

    // A bare symbol that belies a label is more likely some other quantity.
    private bool Differs(Understood statement) =>
        IsRestated(statement)
        && seen[statement.Plain!.Term] is var first
        && statement.Contradicts(first)
        && statement.Plain.Support >= first.Plain!.Support;

    // One input that is given again differently, with nothing else, is a contradiction.
    private bool StartsADesign(int differing)
    {
        var term = plain[differing].Statement.Plain!.Term;
        var following = plain
            .Skip(differing + 1)
            .Select(each => each.Statement)
            .TakeWhile(each => each.Plain!.Term != term)
            .ToList();
        var nearby = following.Take(Nearby).ToList();
        var inputsAgain = differing - FirstOfTheRun(differing) + nearby.Count(each => each.IsInput && IsRestated(each));
        var differsAgain = following.Exists(each => IsRestated(each) && each.Contradicts(seen[each.Plain!.Term]));
        var followsResults = seen.Keys.Any(each => each.Input is null);
        return (inputsAgain > 0 && differsAgain)
            || (followsResults && inputsAgain >= Nearby - 1)
            || nearby.Count(Differs) > 1;
    }

    /// <summary>The design may have begun with inputs that it has in common with the last.</summary>
    private int FirstOfTheRun(int differing)
    {
        var first = differing;
        while (first > 0 && plain[first - 1].Statement is { IsInput: true } before && IsRestated(before))
        {
            first--;
        }

        return first;
    }
}
