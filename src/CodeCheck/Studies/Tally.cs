using CodeCheck.Actions;
using CodeCheck.Designs;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>The sums of a batch, kept as it streams past, in the same memory however long it is.</summary>
internal abstract class Tally
{
    public const int NotReadKept = 20;

    private const int ErrorsKept = 20;
    private const int MostUnusedColumns = 200;

    private readonly Counter<Verdict> verdicts = new();
    private readonly AlertCounts alerts = new();
    private readonly List<Problem> errors = [];
    private readonly List<string> notRead = [];
    private readonly HashSet<Ruleset> rulesets = [];
    private readonly HashSet<Element> elementsTaken = [];
    private readonly MisreadHeadings misread = new();
    private List<HeadingAdvice> advice = [];
    private AnalysisUse? analysisUse;

    public int Designs { get; private set; }

    /// <summary>The first few, with a fault of a header given once; <see cref="ErrorCount"/> counts them all.</summary>
    public IReadOnlyList<Problem> Errors => errors;

    public int ErrorCount { get; private set; }

    public int ErrorsNotKept => ErrorCount - errors.Count;

    /// <summary>The columns that took no part in some design's check.</summary>
    public SortedSet<string> UnusedColumns { get; } = new(StringComparer.Ordinal);

    /// <summary>The headings of the command's values that some design took.</summary>
    public HashSet<Heading> Supplied { get; } = [];

    /// <summary>The first few titles, notes and sheets that were passed over.</summary>
    public IReadOnlyList<string> NotRead =>
        notRead.Count > NotReadKept ? [.. notRead[..NotReadKept], "and others"] : notRead;

    /// <summary>
    /// What there is to say of the reading as a whole: the actions, and headings that were not understood.
    /// </summary>
    public IEnumerable<NotesBlock> ReadingNotes =>
        advice.Select(table => table.Show()).Prepend(analysisUse?.Show()).OfType<NotesBlock>();

    /// <summary>Each set of rules that was used.</summary>
    public IEnumerable<Ruleset> Rulesets => rulesets.OrderBy(SortKey, StringComparer.Ordinal);

    /// <summary>"4 designs: 3 pass, 1 fail"</summary>
    public abstract string Headline { get; }

    /// <summary>For where nothing stands under the headline.</summary>
    public virtual string OneLine => Headline;

    public abstract int ExitCode { get; }

    /// <summary>Designs, each by the result that stands for it.</summary>
    public int Count(Verdict verdict) => verdicts[verdict];

    public virtual void Add(Outcome outcome)
    {
        Designs++;
        verdicts.Add(outcome.Result.Verdict);
        alerts.Add(outcome.EveryResult);
        AddWhatWasPassedOver(outcome.Design);
        misread.Add(outcome.Result);
        if (outcome.Design.Elements.Count > 0)
        {
            elementsTaken.UnionWith(outcome.Design.Elements);
        }

        if (outcome.Design.Supplied.Count > 0)
        {
            Supplied.UnionWith(outcome.Design.Supplied);
        }

        foreach (var result in outcome.DistinctResults)
        {
            AddErrors(result.Errors);
            if (result.Ruleset is not null)
            {
                rulesets.Add(result.Ruleset);
            }
        }
    }

    /// <summary>After the last design.</summary>
    public void Finish(StudyContext context)
    {
        advice = misread.Advice(context.Rulebook);
        analysisUse = context.Analysis is null ? null : new AnalysisUse(context.Analysis, elementsTaken);
    }

    /// <summary>The reading notes, for programs.</summary>
    public void WriteReadingFields(IFieldWriter fields)
    {
        analysisUse?.WriteFields(fields);
        if (advice.Count > 0)
        {
            fields.StartList("headings_not_understood");
            foreach (var table in advice)
            {
                table.WriteFields(fields);
            }

            fields.EndList();
        }
    }

    /// <summary>The sums for a person to read.</summary>
    public BatchPage Show(Detail detail)
    {
        // A full report lists the doubts and cautions themselves.
        var page = Page(detail);
        return detail == Detail.Full ? page : page with { Blocks = [.. page.Blocks, .. alerts.Blocks()] };
    }

    /// <summary>The sums for a spreadsheet.</summary>
    public IEnumerable<SumsTable> Sums() => [.. Tables(), .. alerts.Tables()];

    /// <summary>The sums for programs.</summary>
    public virtual void WriteFields(IFieldWriter fields) { }

    protected abstract BatchPage Page(Detail detail);

    protected virtual IEnumerable<SumsTable> Tables() => [];

    private static string SortKey(Ruleset ruleset) => $"{ruleset.Member.Name} {string.Join(' ', ruleset.EditionIds)}";

    private void AddErrors(IReadOnlyList<Problem> problems)
    {
        for (var i = 0; i < problems.Count; i++)
        {
            if (errors.Exists(problems[i].IsSameFaultOfHeadings))
            {
                continue;
            }

            ErrorCount++;
            if (errors.Count < ErrorsKept)
            {
                errors.Add(problems[i]);
            }
        }
    }

    private void AddWhatWasPassedOver(BoundDesign design)
    {
        foreach (var column in design.Unused)
        {
            if (UnusedColumns.Count < MostUnusedColumns)
            {
                UnusedColumns.Add(column.Heading.Text);
            }
        }

        if (notRead.Count <= NotReadKept)
        {
            notRead.AddRange(design.NotRead);
        }
    }
}
