using CodeCheck.Formulas;

namespace CodeCheck;

/// <summary>A number and its unit.</summary>
public sealed class Quantity
{
    internal Quantity(double value, string unit)
    {
        Value = value;
        Unit = unit;
    }

    /// <summary>The number, unrounded.</summary>
    public double Value { get; }

    /// <summary>Its unit; empty for a plain number.</summary>
    public string Unit { get; }

    /// <summary>Rounded for reading, with its unit.</summary>
    public override string ToString() => $"{Numbers.Show(Value)} {Unit}".TrimEnd();
}
