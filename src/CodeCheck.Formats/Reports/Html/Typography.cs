using System.Text.RegularExpressions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>Numbers and units as they are printed rather than typed: −1.2 × 10⁹ mm⁴.</summary>
internal static partial class Typography
{
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int FewestGroupedDigits = 5;

    /// <param name="shown">From <see cref="Numbers"/>.</param>
    public static string Number(string shown)
    {
        if (shown.Split('e', 'E') is [var mantissa, var exponent])
        {
            return $"{Number(mantissa)}\u202F×\u202F10{Raised(exponent)}";
        }

        var start = shown.StartsWith('-') ? 1 : 0;
        var point = shown.Contains('.') ? shown.IndexOf('.') : shown.Length;
        var isGrouped = point - start >= FewestGroupedDigits;
        for (var i = point - 3; isGrouped && i > start; i -= 3)
        {
            shown = shown.Insert(i, "\u202F");
        }

        return shown.Replace('-', '−');
    }

    public static string UnitName(string name) =>
        name == "deg" ? "°" : Power().Replace(name, power => Raised(power.Value));

    public static string Quantity(string shown, string unit) =>
        Number(shown) + (unit is "" or "deg" ? "" : "\u00A0") + UnitName(unit);

    public static string Quantity(Unit unit, double value) => Quantity(Numbers.Show(unit.FromBase(value)), unit.Name);

    /// <summary>A value's number and its unit, to stand in two columns.</summary>
    public static (string Number, string Unit) Split(Slot slot, Value value, int digits = Numbers.UsualDigits) =>
        slot.Type.Kind == Kind.Number && !value.IsGap
            ? (Number(Numbers.Show(slot.Unit.FromBase(value.Number), digits)), UnitName(slot.Unit.Name))
            : (slot.Show(value), "");

    /// <summary>A sentence of the engine's, with the quantities in it set properly.</summary>
    public static string Prose(string text) => QuantityInProse().Replace(text, SetQuantity);

    private static string SetQuantity(System.Text.RegularExpressions.Match found)
    {
        var unit = found.Groups["unit"];
        var hasUnit = unit.Success && Unit.Parse(unit.Value) is not null;
        return hasUnit ? Quantity(found.Groups["number"].Value, unit.Value) : found.Value.Replace('-', '−');
    }

    private static string Raised(string digits) =>
        string.Concat(digits.Where(c => c != '+').Select(c => char.IsAsciiDigit(c) ? RaisedDigits[c - '0'] : '⁻'));

    [GeneratedRegex(@"(?<=[A-Za-z])[0-9]")]
    private static partial Regex Power();

    [GeneratedRegex(
        @"(?<![\w.-])(?<number>-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?)( (?<unit>[A-Za-z][A-Za-z0-9/]*))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex QuantityInProse();
}
