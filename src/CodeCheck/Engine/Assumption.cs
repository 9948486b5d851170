namespace CodeCheck;

/// <summary>A default that stood in for an input which the design does not give.</summary>
public sealed class Assumption
{
    internal Assumption(string input, string value)
    {
        Input = input;
        Value = value;
    }

    /// <summary>The input's name.</summary>
    public string Input { get; }

    /// <summary>What it was taken to be, with its unit.</summary>
    public string Value { get; }

    /// <summary>As "input = value".</summary>
    public override string ToString() => $"{Input} = {Value}";
}
