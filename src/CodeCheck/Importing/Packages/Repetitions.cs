namespace CodeCheck.Importing;

/// <summary>Finds where a section starts on a new design with no heading: it begins to state the same things again.</summary>
internal static class Repetitions
{
    private const int Nearby = 3;

    /// <returns>The index of the first statement of each design but the first.</returns>
    public static List<int> Starts(List<Understood> statements)
    {
        var starts = new List<int>();
        var seen = new Dictionary<(string, Support), Understood>();
        for (var i = 0; i < statements.Count; i++)
        {
            if (statements[i].Signature is not { } signature || seen.TryAdd(signature, statements[i]))
            {
                continue;
            }

            if (
                statements[i].IsInput
                && statements[i].Contradicts(seen[signature])
                && GoesOnRepeating(statements, i, seen)
            )
            {
                starts.Add(FirstOfTheRun(statements, i, seen));
                i = starts[^1] - 1;
                seen.Clear();
            }
        }

        return starts;
    }

    // One input that is given again differently, with nothing else, is a contradiction.
    private static bool GoesOnRepeating(
        List<Understood> statements,
        int first,
        Dictionary<(string, Support), Understood> seen
    )
    {
        var following = statements
            .Skip(first + 1)
            .Where(each => each.Signature is not null)
            .TakeWhile(each => each.Signature != statements[first].Signature)
            .ToList();
        var repeatsNearby = following.Take(Nearby).Count(each => seen.ContainsKey(each.Signature!.Value));
        var differsAgain = following.Exists(each =>
            seen.TryGetValue(each.Signature!.Value, out var earlier) && each.Contradicts(earlier)
        );
        var repeatsAlready = FirstOfTheRun(statements, first, seen) < first - 1;
        return repeatsNearby >= Math.Min(Nearby - 1, following.Count) && (differsAgain || repeatsAlready);
    }

    /// <summary>The design may have begun with inputs that it has in common with the last.</summary>
    private static int FirstOfTheRun(
        List<Understood> statements,
        int differing,
        Dictionary<(string, Support), Understood> seen
    )
    {
        var first = differing;
        for (var i = differing - 1; i >= 0; i--)
        {
            var each = statements[i];
            var isRestated =
                each.Signature is { } signature && !ReferenceEquals(seen.GetValueOrDefault(signature, each), each);
            if (each.Signature is not null && !(isRestated && each.IsInput))
            {
                break;
            }

            first = each.IsInput ? i : first;
        }

        return first;
    }
}
