using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>A place for one input, part of an input, worked-out value or table in a ruleset.</summary>
internal sealed class Slot(int index, string name)
{
    public int Index { get; } = index;

    public string Name { get; } = name;

    public string Title { get; set; } = "";

    /// <summary>As typeset: "_" starts a subscript and "^" a superscript. Without one, the name.</summary>
    public string Symbol { get; set; } = name;

    public FormulaType Type { get; set; } = FormulaType.Never;

    public Unit Unit { get; set; } = Unit.None;

    /// <summary>The input that it holds, or holds a part of.</summary>
    public InputSpec? Input { get; init; }

    public (TableProvision Provision, Edition Edition)? Table { get; init; }

    /// <summary>The steps that can define it, of which at most one applies to a design.</summary>
    public List<LinkedStep> Definitions { get; } = [];

    public bool IsValue => Input is null && Table is null;

    public string Show(Value value, int digits = Numbers.UsualDigits) =>
        value.Object switch
        {
            null when Type.Kind == Kind.YesNo => value.IsYes ? "yes" : "no",
            null => Unit.Show(value.Number, digits),
            Gap gap => gap.Kind == GapKind.Absent ? "no value" : gap.Describe(),
            string or Bars => value.Object.ToString()!,
            _ => Type.ToString(),
        };
}
