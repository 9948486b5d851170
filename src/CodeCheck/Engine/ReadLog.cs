using CodeCheck.Formulas;

namespace CodeCheck.Engine;

/// <summary>The slots that each formula of a run has read. In the frame's log, a mark ends each formula's.</summary>
internal sealed class ReadLog(Frame frame, int formulas)
{
    /// <summary>An entry from here up is a mark: this plus the formula's index. One below it is a slot.</summary>
    public const int FirstMark = 1 << 15;

    private readonly (int Start, int Length)[] ranges = new (int, int)[formulas];
    private int indexed;

    public ReadOnlySpan<ushort> ReadBy(int formula)
    {
        var entries = frame.Reads;
        if (indexed < entries.Length)
        {
            Index(entries);
        }

        return entries.Slice(ranges[formula].Start, ranges[formula].Length);
    }

    /// <summary>Every slot that was read, formula by formula, whatever order the rules fired in.</summary>
    public ushort[] All()
    {
        var all = new List<ushort>(frame.Reads.Length);
        for (var formula = 0; formula < ranges.Length; formula++)
        {
            all.AddRange(ReadBy(formula));
        }

        return [.. all];
    }

    private void Index(ReadOnlySpan<ushort> entries)
    {
        for (var i = indexed; i < entries.Length; i++)
        {
            if (entries[i] >= FirstMark)
            {
                ranges[entries[i] - FirstMark] = (indexed, i - indexed);
                indexed = i + 1;
            }
        }
    }
}
