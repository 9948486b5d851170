using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Finds the figure that a claim is for: by a value's name, a sheet's symbol, or an input's spelling.
/// </summary>
internal static partial class ClaimNames
{
    public static Slot? Find(string name, Ruleset ruleset) =>
        ValueNamed(name, ruleset)
        ?? BySymbol(name, ruleset)
        ?? ByLikeName(name, ruleset)
        ?? OfInput(ruleset.Member.FindInput(name), ruleset);

    public static string Suggest(string name, Ruleset ruleset) =>
        Spelling.Suggest(SpeltOut(name), Values(ruleset).Select(known => known.Name));

    private static IEnumerable<Slot> Values(Ruleset ruleset) =>
        ruleset.Slots.Values.Where(slot => slot.Type.Kind == Kind.Number);

    private static Slot? ValueNamed(string name, Ruleset ruleset) =>
        ruleset.Slots.Named(name) is { IsValue: true, Type.Kind: Kind.Number } value ? value : null;

    // The checks use the value, which is there even when the input is left blank.
    private static Slot? OfInput(InputSpec? input, Ruleset ruleset) =>
        input is { Kind: Kind.Number } ? ValueNamed(input.Name, ruleset) ?? ruleset.Slots[input.Index] : null;

    private static Slot? BySymbol(string name, Ruleset ruleset)
    {
        var typed = OnOneLine(name);
        var values = Values(ruleset).Where(slot => OnOneLine(slot.Symbol) == typed).ToList();
        if (values.Count > 0)
        {
            return values is [var value] ? value : null;
        }

        var inputs = ruleset.Member.Inputs.Where(input => OnOneLine(input.Symbol) == typed).ToList();
        return inputs is [var only] ? OfInput(only, ruleset) : null;
    }

    // A spreadsheet may have lost a name's case, but some names differ in nothing else.
    private static Slot? ByLikeName(string name, Ruleset ruleset)
    {
        var folded = Spelling.Fold(SpeltOut(name));
        var alike = Values(ruleset).Where(slot => Spelling.Fold(slot.Name) == folded).ToList();
        return alike is [var only] ? only : null;
    }

    // Folding drops signs, and N* is not n.
    private static string SpeltOut(string name) => Phi().Replace(name, "phi").Replace("*", "star").Replace("½", "half");

    private static string OnOneLine(string symbol) => Phi().Replace(Layout().Replace(symbol, ""), "φ");

    [GeneratedRegex(@"[_^\s]")]
    private static partial Regex Layout();

    [GeneratedRegex("[φϕΦøØ]")]
    private static partial Regex Phi();
}
