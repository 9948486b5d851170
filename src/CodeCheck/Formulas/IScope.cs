namespace CodeCheck.Formulas;

/// <summary>Everything that a formula may name.</summary>
internal interface IScope
{
    IEnumerable<string> KnownNames { get; }

    /// <summary>
    /// The slot that holds the name of the case being run, where the rules split a design into cases.
    /// </summary>
    int CaseSlot { get; }

    Binding? Find(string name);

    /// <summary>A table, and the slot that is read to record its use.</summary>
    (Table Table, int Slot)? FindTable(string name);

    /// <summary>The slot that is read to record an estimate's use.</summary>
    int MarkOf(Estimate estimate);
}

/// <param name="Input">The input's name, when the slot holds an input.</param>
internal sealed record Binding(int Slot, FormulaType Type, string? Input = null, Unit? Unit = null);

/// <summary>A stand-in for an input that is not given, which errs on the safe side.</summary>
/// <param name="Description">What is taken, as a sentence with no full stop.</param>
internal sealed record Estimate(string Input, string Description);
