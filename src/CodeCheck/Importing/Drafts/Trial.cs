using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Importing;

/// <summary>A design checked under one reading, to see which of the sheet's own figures agree with ours.</summary>
internal sealed class Trial(CheckResult result)
{
    // Sheets round as they go, and this only has to tell one reading from another.
    private const double Tolerance = 0.015;

    public static Trial Of(IEnumerable<DraftValue> values, Checker checker, Func<string, Heading> headingOf)
    {
        var design = new Design(default(Place));
        design.Fields.AddRange(values.Select(value => new Field(headingOf(value.Name), value.Text, 0)));
        return new Trial(checker.Check(design));
    }

    public bool Agrees(Figure figure, Meaning meaning)
    {
        var slot = result.Run?.Ruleset.Slots.Named(meaning.Term.ClaimName);
        if (slot is null || result.Run!.Values[slot.Index] is not { Object: null } ours)
        {
            return false;
        }

        var printed = Plausibility.ValueOf(figure, meaning)!.Value;
        var number = TypedNumber.Parse(figure.Digits, Commas.Thousands)!.Value;
        var halfDigit = number.Magnitude == 0 ? 0 : Math.Abs(printed * number.LastPlace / number.Magnitude) / 2;
        return Math.Abs(printed - ours.Number)
            <= Math.Max(Tolerance * Math.Abs(ours.Number), Math.Min(halfDigit, 4 * Tolerance * Math.Abs(ours.Number)));
    }

    /// <summary>A design that cannot be checked at all comes last.</summary>
    public int Agreement(IEnumerable<Understood> results) =>
        result.Run is null
            ? -1
            : results.Count(each =>
                each.Statement is Figure figure && each.Meanings.Exists(meaning => Agrees(figure, meaning))
            );
}
