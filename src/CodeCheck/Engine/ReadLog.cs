using System.Runtime.InteropServices;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Engine;

/// <summary>The slots that each formula of a finished run read.</summary>
internal sealed class ReadLog
{
    private const int UsualReadsOfAFormula = 3;

    private readonly List<ushort> reads;
    private readonly int[] starts;

    private ReadLog(List<ushort> reads, int[] starts)
    {
        this.reads = reads;
        this.starts = starts;
    }

    public ReadOnlySpan<ushort> All => CollectionsMarshal.AsSpan(reads);

    /// <summary>Formulas are pure and a value is set once, so a formula reads again just what it read before.</summary>
    public static ReadLog Replay(IReadOnlyList<LinkedFormula> formulas, bool[] wasEvaluated, Value[] values)
    {
        var reads = new List<ushort>(formulas.Count * UsualReadsOfAFormula);
        var frame = new Frame(values) { Reads = reads };
        var starts = new int[formulas.Count + 1];
        for (var i = 0; i < formulas.Count; i++)
        {
            if (wasEvaluated[i])
            {
                formulas[i].Evaluate(frame);
            }

            starts[i + 1] = reads.Count;
        }

        return new ReadLog(reads, starts);
    }

    public ReadOnlySpan<ushort> ReadBy(int formula) => All[starts[formula]..starts[formula + 1]];
}
