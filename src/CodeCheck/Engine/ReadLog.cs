using System.Runtime.InteropServices;

namespace CodeCheck.Engine;

/// <summary>The slots that each formula of a run has read.</summary>
internal readonly struct ReadLog
{
    private const ushort EndOfFormula = ushort.MaxValue;
    private const int UsualEntriesOfAFormula = 3;

    // A formula that has not been evaluated starts at 0, where the first entry ends it at once.
    private readonly int[] starts;

    public ReadLog(int formulas)
    {
        starts = new int[formulas];
        Entries = new List<ushort>(formulas * UsualEntriesOfAFormula) { EndOfFormula };
    }

    /// <summary>What a frame adds its reads to.</summary>
    public List<ushort> Entries { get; }

    public void Begin(int formula) => starts[formula] = Entries.Count;

    public void End() => Entries.Add(EndOfFormula);

    public ReadOnlySpan<ushort> ReadBy(int formula)
    {
        var rest = CollectionsMarshal.AsSpan(Entries)[starts[formula]..];
        var length = 0;
        while (rest[length] != EndOfFormula)
        {
            length++;
        }

        return rest[..length];
    }

    public bool IsSameAs(ReadLog other)
    {
        if (Entries.Count != other.Entries.Count)
        {
            return false;
        }

        // Rules usually fire in the same order, and then the two logs are alike throughout.
        var isAlike =
            starts.AsSpan().SequenceEqual(other.starts)
            && CollectionsMarshal.AsSpan(Entries).SequenceEqual(CollectionsMarshal.AsSpan(other.Entries));
        return isAlike || All().SequenceEqual(other.All());
    }

    /// <summary>Every slot that was read, formula by formula, whatever order the rules fired in.</summary>
    public List<ushort> All()
    {
        var all = new List<ushort>(Entries.Count);
        for (var formula = 0; formula < starts.Length; formula++)
        {
            all.AddRange(ReadBy(formula));
        }

        return all;
    }
}
