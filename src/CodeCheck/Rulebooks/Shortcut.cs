namespace CodeCheck.Rulebooks;

/// <summary>Another formula that sheets are known to use for a value. Only an audit works it out.</summary>
/// <param name="Value">The value's name, held as a formula so that a repeat of the clause renames it too.</param>
/// <param name="Text">The assumption that it makes: "d in place of dv".</param>
internal sealed record Shortcut(WrittenFormula Value, WrittenFormula Formula, WrittenFormula? When, string Text)
    : ClauseItem;

/// <summary>Some values that another reading of a clause would change, and when it would.</summary>
internal sealed record ReadingSway(IReadOnlyList<WrittenFormula> Values, WrittenFormula? When) : ClauseItem;
