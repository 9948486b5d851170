namespace CodeCheck.Rulebooks;

/// <summary>Gathers the faults in rule files, so that one run reports them all, each once.</summary>
internal sealed class Faults
{
    private readonly List<Problem> problems = [];
    private readonly HashSet<(Place, string)> seen = [];

    public IReadOnlyList<Problem> All =>
        [
            .. problems
                .OrderBy(problem => problem.File, StringComparer.Ordinal)
                .ThenBy(problem => problem.Line)
                .ThenBy(problem => problem.Place.Column),
        ];

    /// <param name="context">Where the fault showed, such as the member and edition; the first one is kept.</param>
    public void Add(Place place, string message, string? context = null)
    {
        lock (seen)
        {
            if (seen.Add((place, message)))
            {
                // An editor can jump only to a place that has both a line and a column.
                var exact = place with { Line = Math.Max(place.Line, 1), Column = Math.Max(place.Column, 1) };
                problems.Add(new Problem(exact, context is null ? message : $"{message} ({context})"));
            }
        }
    }

    public void ThrowIfAny()
    {
        lock (seen)
        {
            if (problems.Count > 0)
            {
                throw new CodeCheckException(All);
            }
        }
    }
}
