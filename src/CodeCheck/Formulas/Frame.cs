namespace CodeCheck.Formulas;

/// <summary>The values that formulas read, by slot, with a log of which they read.</summary>
internal sealed class Frame(Value[] slots, int expectedReads = 8)
{
    private ushort[] reads = new ushort[expectedReads];

    public Value[] Slots { get; } = slots;

    public int ReadCount { get; private set; }

    /// <summary>Set only when the working is wanted: tables and solvers then say what they did.</summary>
    public List<string>? Notes { get; init; }

    /// <summary>The table row that <c>greatest_row</c> is trying.</summary>
    public Value[]? Row { get; set; }

    public Frame Copy() => new([.. Slots], expectedReads: 0) { reads = [.. reads], ReadCount = ReadCount };

    public Value Read(int slot)
    {
        if (ReadCount == reads.Length)
        {
            Array.Resize(ref reads, ReadCount * 2);
        }

        reads[ReadCount++] = (ushort)slot;
        return Slots[slot];
    }

    public ReadOnlySpan<ushort> Reads(int start, int end) => reads.AsSpan(start, end - start);
}
