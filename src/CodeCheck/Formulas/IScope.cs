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

internal delegate Value Evaluator(Frame frame);

/// <summary>A formula that has passed the dimension check and is ready to run.</summary>
internal sealed record Formula(Evaluator Evaluate, FormulaType Type);
