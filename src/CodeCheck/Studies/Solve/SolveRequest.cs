namespace CodeCheck.Studies;

/// <summary>What to solve for. Each part is written as it is for <c>codecheck solve</c>.</summary>
public sealed class SolveRequest
{
    /// <summary>Asks for the limit of an input, such as <c>retained_height</c>.</summary>
    public SolveRequest(string input)
    {
        ArgumentNullException.ThrowIfNull(input);
        Input = input;
    }

    /// <summary>The input to find the limit of.</summary>
    public string Input { get; }

    /// <summary>Other inputs to make a table over, each as <c>span=1800,2000</c>.</summary>
    public IReadOnlyList<string> Vary { get; init; } = [];

    /// <summary>The ids of the checks that count, beside the edition's scope. With none, all of them do.</summary>
    public IReadOnlyList<string> Checks { get; init; } = [];

    /// <summary>What to round the answer to, toward safety, such as <c>50 mm</c>.</summary>
    public string? Step { get; init; }

    /// <summary>
    /// True for the greatest value that passes, and false for the least. By default it is the one away from the
    /// input's safe end.
    /// </summary>
    public bool? Greatest { get; init; }
}
