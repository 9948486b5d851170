namespace CodeCheck.Formulas;

/// <summary>Everything that a formula may name.</summary>
internal interface IScope
{
    IEnumerable<string> KnownNames { get; }

    Binding? Find(string name);

    /// <summary>A table, and the slot that is read to record its use.</summary>
    (Table Table, int Slot)? FindTable(string name);
}

/// <param name="Input">The input's name, when the slot holds an input.</param>
internal sealed record Binding(int Slot, FormulaType Type, string? Input = null, Unit? Unit = null);
