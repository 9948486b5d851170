using CodeCheck.Formulas;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reading;

/// <summary>
/// The sheets and lines of a file that were passed over. They travel with a nearby design, so that reports can name
/// them.
/// </summary>
internal sealed class SkippedContent
{
    private readonly List<string> waiting = [];

    public void AddSheet(Place place) =>
        Add($"{place.File}: the sheet {Spelling.Quote(place.Sheet!)}, which has no header of inputs");

    public void AddLine(Place place, IEnumerable<string> cells) =>
        Add($"{place}: {Spelling.Quote(string.Join(' ', cells))}");

    /// <summary>Hands what has been passed over so far to a design.</summary>
    public Design AttachTo(Design design)
    {
        if (waiting.Count > 0)
        {
            design.NotRead = [.. waiting];
            waiting.Clear();
        }

        return design;
    }

    // One more than a report lists, so that it can tell that there are others.
    private void Add(string what)
    {
        if (waiting.Count <= Tally.NotReadKept)
        {
            waiting.Add(what);
        }
    }
}
