using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>
/// Gathers the headings that were not understood, to say so once for each table, with a map to mend them.
/// </summary>
internal sealed class MisreadHeadings
{
    public const string Label = "Headings";

    private const int MostTables = 20;

    private readonly Dictionary<Place, Table> tables = [];

    public void Add(CheckResult result)
    {
        var lacksSomething = result.Verdict is Verdict.Error or Verdict.Incomplete;
        if (result.Design.Misread.Count > 0 || lacksSomething)
        {
            Add(result.Design);
        }
    }

    /// <summary>Takes in a design, whatever its verdict may be.</summary>
    public void Add(BoundDesign design)
    {
        if (design.Headings.Count > 0 && TableOf(design.Headings, design) is { } own)
        {
            own.LacksMember |= design.Member is null && design.Problems.Exists(problem => problem.IsOfHeadings);
        }

        // Some may be those of a table of forces.
        foreach (var heading in design.Misread.Where(heading => heading.Site is not null))
        {
            TableOf(heading.Site!.Headings, design)?.Misread.Add(heading);
        }
    }

    /// <summary>For each table that has anything to mend.</summary>
    public List<HeadingAdvice> Advice(Rulebook rulebook) =>
        [
            .. tables
                .Values.Select(table => new HeadingAdvice(
                    table.Headings,
                    table.Member,
                    table.Misread,
                    table.LacksMember,
                    rulebook
                ))
                .Where(advice => !advice.IsEmpty),
        ];

    /// <summary>Null once there are too many.</summary>
    private Table? TableOf(IReadOnlyList<Heading> headings, BoundDesign design)
    {
        var place = headings[0].Site!.Table;
        if (!tables.TryGetValue(place, out var table) && tables.Count < MostTables)
        {
            table = new Table(headings);
            tables[place] = table;
        }

        table?.Member ??= design.Member;
        return table;
    }

    private sealed class Table(IReadOnlyList<Heading> headings)
    {
        public IReadOnlyList<Heading> Headings => headings;

        public HashSet<Heading> Misread { get; } = [];

        public MemberType? Member { get; set; }

        public bool LacksMember { get; set; }
    }
}
