namespace CodeCheck.Formulas;

/// <summary>A fault in a formula, at an offset into its text.</summary>
/// <param name="unknownName">Set when the fault is a name that nothing defines.</param>
internal sealed class FormulaException(int offset, string message, string? unknownName = null) : Exception(message)
{
    public int Offset { get; } = offset;

    public string? UnknownName { get; } = unknownName;
}
