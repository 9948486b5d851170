using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

/// <summary>The values that formulas read, by slot, and a log of the slots that they have read.</summary>
internal sealed class Frame(Value[] slots, int expectedReads = 0)
{
    private const int LeastLogSize = 16;

    private ushort[] log = expectedReads == 0 ? [] : new ushort[expectedReads];
    private int logLength;

    public Value[] Slots { get; } = slots;

    /// <summary>Each slot that was read, in order, with whatever marks were logged between them.</summary>
    public ReadOnlySpan<ushort> Reads => log.AsSpan(0, logLength);

    /// <summary>Set only when the working is wanted: tables and solvers then say what they did.</summary>
    public List<string>? Notes { get; init; }

    /// <summary>The table row that <c>greatest_row</c> is trying.</summary>
    public Value[]? Row { get; set; }

    /// <summary>Whether any formula has taken an estimate.</summary>
    public bool HasEstimate { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Read(int slot)
    {
        Log(slot);
        return Slots[slot];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Log(int entry)
    {
        if (logLength == log.Length)
        {
            Grow();
        }

        log[logLength++] = (ushort)entry;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow() => Array.Resize(ref log, LeastLogSize + (log.Length * 3 / 2));
}
