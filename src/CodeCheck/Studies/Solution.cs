using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

internal enum Answer
{
    /// <summary>The design passes as far as the value, and not just beyond it.</summary>
    Limit,

    /// <summary>It passes to the end of the input's plausible range, which is the value.</summary>
    WholeRange,

    /// <summary>No value passes, or nothing could be judged.</summary>
    Nothing,

    /// <summary>The design or the request cannot be used.</summary>
    Error,
}

/// <summary>One varied input's value in one cell of a table.</summary>
/// <param name="Shown">With its unit.</param>
/// <param name="Number">In the input's unit; null for words and bars.</param>
/// <param name="Input">Null for the edition or the date.</param>
internal sealed record Varied(string Name, string Shown, double? Number, InputSpec? Input)
{
    public bool IsKnown { get; init; } = true;
}

/// <summary>One cell of a solve.</summary>
/// <param name="Result">The design checked at the answer; with no answer, at a value that shows why.</param>
internal sealed record Solution(Answer Answer, CheckResult Result)
{
    /// <summary>The input that was solved for.</summary>
    public InputSpec? Input { get; init; }

    public IReadOnlyList<Varied> Varied { get; init; } = [];

    /// <summary>True when the value is the greatest that passes, and false when it is the least.</summary>
    public bool IsGreatest { get; init; }

    /// <summary>In the input's unit, rounded toward safety and checked again.</summary>
    public double? Value { get; init; }

    /// <summary>The check that sets the limit, or that fails whatever the input.</summary>
    public string? Governing { get; init; }

    /// <summary>The checks that are incomplete, and so have no say in the answer.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>What the number alone does not say; empty when there is nothing.</summary>
    public string Remark { get; init; } = "";

    public string ShownValue => Value is { } value ? Formulas.Numbers.Show(value, 10) : "";

    public string Message =>
        string.Join(
            " ",
            new[]
            {
                Answer == Answer.Error ? string.Join(" ", Result.Errors.Select(problem => problem.Detail)) : Remark,
                LeftOut.Count > 0 ? $"It leaves out the incomplete checks: {string.Join(", ", LeftOut)}." : "",
            }.Where(sentence => sentence.Length > 0)
        );
}
