using CodeCheck.Formulas;

namespace CodeCheck.Importing;

/// <summary>What a design's section says that its draft does not take in.</summary>
internal sealed class Unread(Section section, SheetWords words)
{
    // A heading may name a hazard that the statements below it then give.
    private const int MostWordsInAHeading = 3;

    private static readonly Dimension[] OfLoads =
    [
        Dimension.OfForce,
        Dimension.OfForce / Dimension.OfLength,
        Dimension.OfStress,
        Dimension.OfMoment,
    ];

    // A note at the foot of a pier's design may still be about the sleepers.
    private readonly List<ReadLine> lines =
    [
        .. section
            .LinesAbove.Concat(section.Lines)
            .Where(line =>
                !line.IsOfAnotherPart || words.MemberIn(Notation.Words(line.Text)) == section.Member!.Value.Name
            ),
    ];

    public static bool IsOfALoad(Unit unit) => OfLoads.Contains(unit.Dimension);

    /// <summary>Whether a statement gives a load or an action, whatever else is known of it.</summary>
    public bool IsALoad(Statement statement)
    {
        if (statement is not Figure { Unit: { } unit } figure || !IsOfALoad(unit))
        {
            return false;
        }

        var label = $"{figure.Lead.Split('=')[0]} {figure.Tail}";
        var isAMoment = label.Contains('*') && unit.Dimension == Dimension.OfMoment;
        var saysSo = isAMoment || Notation.Words(label).Exists(words.Loads.Contains);
        return saysSo && lines.Exists(line => line.Source == figure.Line);
    }

    /// <summary>The lines that looked like statements.</summary>
    public static List<string> Listed(List<Statement> used, List<Statement> unused)
    {
        var partlyUsed = used.Select(statement => statement.Line).ToHashSet();
        var byLine = unused.Where(statement => statement.IsWorthListing).GroupBy(statement => statement.Line);
        string Describe(IGrouping<SheetLine, Statement> line)
        {
            var which = string.Join(", ", line.Select(statement => statement.Text));
            return partlyUsed.Contains(line.Key) ? $"{line.Key} (only {which})" : line.Key.ToString();
        }

        return [.. byLine.OrderBy(line => (line.Key.Page, line.Key.Number)).Select(Describe)];
    }

    /// <summary>A query for each line that could make the design less safe than its draft.</summary>
    /// <param name="phrased">The lines that gave a value in passing.</param>
    public IEnumerable<string> Queries(List<Statement> used, List<Statement> unused, HashSet<SheetLine> phrased)
    {
        var withLoads = unused.Where(IsALoad).Select(statement => statement.Line).ToHashSet();
        var usedByLine = used.ToLookup(statement => statement.Line);
        var risky = lines.Where(line =>
            withLoads.Contains(line.Source)
            || (!phrased.Contains(line.Source) && HasAHazard(line, usedByLine[line.Source]))
        );
        return risky
            .Select(line => line.Source)
            .Distinct()
            .Select(line => $"This may bear on the design, and is not in the draft: {line}");
    }

    private bool HasAHazard(ReadLine line, IEnumerable<Statement> used)
    {
        var said = Notation.Words(line.Text);
        var understood = Notation.Words(
            string.Join(' ', used.Select(each => $"{each.Lead} {each.Text} {(each as Figure)?.Tail}"))
        );
        var isAHeading =
            said.Count <= MostWordsInAHeading && !line.Text.Any(char.IsAsciiDigit) && !line.Text.Contains(':');
        return !isAHeading
            && words.Hazards.Exists(hazard => SheetWords.Has(said, hazard) && !SheetWords.Has(understood, hazard));
    }
}
