using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

/// <summary>The values that formulas read, by slot.</summary>
internal sealed class Frame(Value[] slots)
{
    public Value[] Slots { get; } = slots;

    /// <summary>Set only when it is wanted: each slot that is read is then added to it.</summary>
    public List<ushort>? Reads { get; init; }

    /// <summary>Set only when the working is wanted: tables and solvers then say what they did.</summary>
    public List<string>? Notes { get; init; }

    /// <summary>The table row that <c>greatest_row</c> is trying.</summary>
    public Value[]? Row { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Read(int slot)
    {
        if (Reads is not null)
        {
            Log(slot);
        }

        return Slots[slot];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Log(int slot) => Reads!.Add((ushort)slot);
}
