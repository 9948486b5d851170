namespace CodeCheck.Reporting;

/// <summary>A kind of warning that stands beside the verdict, in every study and every format.</summary>
/// <param name="Name">Of its list for programs, and of its column in a spreadsheet.</param>
/// <param name="Label">For a person.</param>
/// <param name="Of">A result's alerts of this kind.</param>
internal sealed record AlertKind(string Name, string Label, Func<CheckResult, IReadOnlyList<Concern>> Of)
{
    private const int MostNamed = 4;

    /// <summary>Each of these is shown on every page, listed in every record and row, and counted in a batch.</summary>
    public static IReadOnlyList<AlertKind> All { get; } =
    [new("doubts", "Doubt", result => result.Doubts), new("cautions", "Caution", result => result.Cautions)];

    /// <summary>What some results of one design have, each said once. One that not all have says which do.</summary>
    public List<string> Messages(IReadOnlyList<CheckResult> results)
    {
        if (results is [var only])
        {
            return [.. Of(only).Select(concern => concern.Message)];
        }

        var distinct = results.Distinct().ToList();
        var raised = distinct.SelectMany(Of, (result, concern) => (Result: result, Concern: concern));
        var messages = new List<string>();
        foreach (var topic in raised.GroupBy(each => (each.Concern.About, each.Concern.Topic)))
        {
            var wordings = topic.GroupBy(each => each.Concern.Message, each => each.Result).ToList();
            if (wordings is [var same] && same.Count() == distinct.Count)
            {
                messages.Add(same.Key);
            }
            else if (wordings.Count <= MostNamed)
            {
                messages.AddRange(wordings.Select(wording => $"{Names(wording, distinct)}: {wording.Key}"));
            }
            else
            {
                var others = Phrases.Number(topic.Count() - 1);
                var first = ResultNames.Of(topic.First().Result, distinct);
                messages.Add($"{first}, and likewise {others} more: {wordings[0].Key}");
            }
        }

        return messages;
    }

    private static string Names(IEnumerable<CheckResult> some, List<CheckResult> all)
    {
        var names = string.Join("; ", some.Take(MostNamed).Select(result => ResultNames.Of(result, all)));
        var rest = some.Count() - MostNamed;
        return rest > 0 ? $"{names}; and {Phrases.Number(rest)} more" : names;
    }
}
