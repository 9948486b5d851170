namespace CodeCheck;

/// <summary>A call cannot go ahead: a rule pack does not validate, or an option names nothing known.</summary>
public sealed class CodeCheckException : Exception
{
    internal CodeCheckException(IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems)) => Problems = problems;

    internal CodeCheckException(string message)
        : this([new Problem(default, message)]) { }

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
