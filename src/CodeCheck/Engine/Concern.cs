namespace CodeCheck;

/// <summary>A doubt or a caution: something that the person who signs must settle or know.</summary>
public sealed class Concern
{
    internal Concern(string about, string message, string? topic = null)
    {
        About = about;
        Message = message;
        Topic = topic ?? message;
    }

    /// <summary>The input, heading or check that it concerns.</summary>
    public string About { get; }

    /// <summary>What it is, and for a doubt, how to settle it.</summary>
    public string Message { get; }

    /// <summary>What it has in common with the same concern in other runs, whose figures may differ.</summary>
    internal string Topic { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
