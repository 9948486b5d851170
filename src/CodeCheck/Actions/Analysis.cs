using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Actions;

/// <summary>The member forces of one command, by element. Once it is read, it is safe across threads.</summary>
internal sealed class Analysis
{
    public const int MostRows = 2_000_000;

    private readonly Dictionary<(string Label, string Storey), Element> asWritten = [];
    private readonly Dictionary<string, List<Element>> byLabel = [];
    private readonly Dictionary<string, Element> byUniqueName = [];
    private readonly Dictionary<(string File, string Name), AnalysisCase> cases = [];

    /// <summary>In the order in which they were first met.</summary>
    public List<Element> Elements { get; } = [];

    public IReadOnlyCollection<AnalysisCase> Cases => cases.Values;

    public List<ForceTable> Tables { get; } = [];

    /// <summary>The sheets and rows that hold no forces.</summary>
    public List<string> NotRead { get; } = [];

    /// <summary>What may be unsafe for every design.</summary>
    public List<string> Doubts { get; } = [];

    public int RowCount { get; private set; }

    /// <summary>Case and spaces do not count. Other marks do, as Level -1 is not Level 1.</summary>
    public static string Key(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();

    /// <summary>The elements with a label, on any storey; else the one with that unique name.</summary>
    public IReadOnlyList<Element> Called(string name)
    {
        var key = Key(name);
        if (byLabel.TryGetValue(key, out var labelled))
        {
            return labelled;
        }

        return byUniqueName.TryGetValue(key, out var unique) ? [unique] : [];
    }

    /// <summary>The element, which is added if it is new.</summary>
    public Element ElementOf(string label, string storey, string uniqueName)
    {
        if (asWritten.TryGetValue((label, storey), out var known))
        {
            return known;
        }

        if (!byLabel.TryGetValue(Key(label), out var namesakes))
        {
            namesakes = [];
            byLabel[Key(label)] = namesakes;
        }

        var element = namesakes.Find(other => Key(other.Storey) == Key(storey));
        if (element is null)
        {
            element = new Element(label, storey);
            namesakes.Add(element);
            Elements.Add(element);
        }

        if (uniqueName.Length > 0)
        {
            byUniqueName.TryAdd(Key(uniqueName), element);
        }

        asWritten[(label, storey)] = element;
        return element;
    }

    /// <summary>The load case, which is added if it is new.</summary>
    public AnalysisCase CaseOf(string name, string file, ExportLayout layout)
    {
        if (!cases.TryGetValue((file, name), out var known))
        {
            known = new AnalysisCase(name, file, layout);
            cases[(file, name)] = known;
        }

        return known;
    }

    /// <exception cref="CodeCheckException">There are too many.</exception>
    public void Add(Element element, ForceRow row)
    {
        RowCount++;
        if (RowCount > MostRows)
        {
            throw new CodeCheckException(
                $"{row.Table.Place.File} brings the rows of forces past {Phrases.Number(MostRows)}, "
                    + "which is the limit. Export fewer load cases, or one storey at a time."
            );
        }

        element.Rows.Add(row);
        if (!row.Table.ElementsByCase.TryGetValue(row.Case, out var elements))
        {
            elements = [];
            row.Table.ElementsByCase[row.Case] = elements;
        }

        elements.Add(element);
    }
}
