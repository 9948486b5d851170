using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

/// <summary>The values that formulas read, by slot.</summary>
internal sealed class Frame(Value[] slots)
{
    public Value[] Slots { get; } = slots;

    /// <summary>Where it is set, each slot that is read is added to it.</summary>
    public List<ushort>? Reads { get; init; }

    /// <summary>Set only when the working is wanted: tables and solvers then say what they did.</summary>
    public List<string>? Notes { get; init; }

    /// <summary>The table row that <c>greatest_row</c> is trying.</summary>
    public Value[]? Row { get; set; }

    /// <summary>Whether any formula has taken an estimate.</summary>
    public bool HasEstimate { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Read(int slot)
    {
        Reads?.Add((ushort)slot);
        return Slots[slot];
    }
}
