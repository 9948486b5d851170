using CodeCheck.Formulas;

namespace CodeCheck.Designs;

internal enum Origin : byte
{
    NotGiven,
    Design,

    /// <summary>From the load case that the design is being run in.</summary>
    Case,

    /// <summary>From --set, --override, --vary, or a solve.</summary>
    Command,

    /// <summary>The design says in words that there is none, as "drained" does, so --set leaves it alone.</summary>
    SaidNone,
}

internal readonly record struct Given(Value Value, Origin Origin, int Line)
{
    /// <summary>The line of a value that is in no file.</summary>
    public const int FromCommand = -1;

    /// <summary>Null for nearly every input.</summary>
    public GivenDetails? Details { get; init; }

    /// <summary>A load case has a dash for it, and so does without the design's own.</summary>
    public bool IsCleared { get; init; }

    public bool HasValue => Origin is Origin.Design or Origin.Case or Origin.Command;

    public bool IsWritten => Origin != Origin.NotGiven || IsCleared;

    /// <summary>The option that supplied it for every design, if one did.</summary>
    public string? Source => Details?.Option;
}

/// <param name="PerWidth">What was given for each millimetre of a strip's width.</param>
internal sealed record GivenDetails(string? Option, double? PerWidth);
