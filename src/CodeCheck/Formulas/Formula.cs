using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

internal delegate Value Evaluator(Frame frame);

/// <summary>A formula that has passed the dimension check and is ready to run.</summary>
internal sealed class Formula
{
    private const int NoSlot = -1;

    // Most operands are a name or a number, and these two spare them a call.
    private readonly int slot = NoSlot;
    private readonly Value constant;
    private readonly Evaluator? evaluator;

    public Formula(Evaluator evaluator, FormulaType type)
    {
        this.evaluator = evaluator;
        Type = type;
    }

    private Formula(int slot, Value constant, FormulaType type)
    {
        this.slot = slot;
        this.constant = constant;
        Type = type;
    }

    public FormulaType Type { get; }

    public static Formula Constant(Value value, FormulaType type) => new(NoSlot, value, type);

    public static Formula Read(int slot, FormulaType type) => new(slot, default, type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Evaluate(Frame frame)
    {
        if (evaluator is not null)
        {
            return evaluator(frame);
        }

        return slot == NoSlot ? constant : frame.Read(slot);
    }
}
