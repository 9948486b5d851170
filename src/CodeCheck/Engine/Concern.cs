namespace CodeCheck;

/// <summary>A doubt or a caution: something that the person who signs must settle or know.</summary>
public sealed class Concern
{
    internal Concern(string about, string message)
    {
        About = about;
        Message = message;
    }

    /// <summary>The input, heading or check that it concerns.</summary>
    public string About { get; }

    /// <summary>What it is, and for a doubt, how to settle it.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
