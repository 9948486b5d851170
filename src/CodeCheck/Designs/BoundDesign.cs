using CodeCheck.Actions;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>A design that has been read against its member type: typed inputs, or the reasons why not.</summary>
internal sealed class BoundDesign(Place place)
{
    private Dictionary<InputSpec, (double Least, double Greatest)?>? ranges;

    public Place Place { get; } = place;

    public string Id
    {
        get => field ?? PlaceAsId();
        set;
    }

    public string? Storey { get; set; }

    /// <summary>Its id with its storey, as a mark may recur on each.</summary>
    public string Label => Storey is null ? Id : $"{Id} ({Storey})";

    /// <summary>The elements of an analysis that it stands for, as they are listed.</summary>
    public string? ElementNames { get; set; }

    /// <summary>Those whose forces it took.</summary>
    public IReadOnlyList<Element> Elements { get; set; } = [];

    public string? Title { get; set; }

    public MemberType? Member { get; set; }

    public Field? Edition { get; set; }

    /// <summary>It came from the command line, where a year alone means the edition fully amended.</summary>
    public bool EditionIsSupplied { get; set; }

    public DateOnly? Date { get; set; }

    public int DateLine { get; set; }

    /// <summary>By each input's index.</summary>
    public Given[] Inputs { get; set; } = [];

    /// <summary>Those that it is to be run in; none for a design that is run once.</summary>
    public IReadOnlyList<BoundCase> Cases { get; set; } = [];

    /// <summary>For a design as it is in one of its load cases: that case, and the design as a whole.</summary>
    public BoundCase? Case { get; private set; }

    public BoundDesign? Whole { get; private set; }

    public List<Field> Claims { get; } = [];

    public List<Waiver> Waivers { get; } = [];

    /// <summary>Columns that are carried through to the output and take no part in the check.</summary>
    public List<Field> Unused { get; } = [];

    /// <summary>See <see cref="Design.NotRead"/>.</summary>
    public IReadOnlyList<string> NotRead { get; init; } = [];

    /// <summary>For a design that was read from a calculation sheet: the line behind each value.</summary>
    public IReadOnlyList<Field> Origins { get; set; } = [];

    /// <summary>The lines of that sheet that looked like statements, and gave nothing.</summary>
    public IReadOnlyList<string> LinesNotUsed { get; set; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>See <see cref="Design.Headings"/>.</summary>
    public IReadOnlyList<Heading> Headings { get; init; } = [];

    /// <summary>See <see cref="Design.IsFirstRow"/>.</summary>
    public bool IsFirstRow { get; init; }

    /// <summary>The headings that made it an error, or raised a doubt.</summary>
    public IReadOnlyList<Heading> Misread { get; private set; } = [];

    /// <summary>Those that its reading raised, before any rule.</summary>
    public IReadOnlyList<Concern> Doubts { get; private set; } = [];

    public IReadOnlyList<Concern> Cautions { get; private set; } = [];

    /// <summary>The headings of the command's values that it took.</summary>
    public IReadOnlyList<Heading> Supplied { get; private set; } = [];

    public void NoteTaken(Field? field)
    {
        if (field is { Heading: { Option: not null } heading } && !Supplied.Contains(heading))
        {
            Supplied = [.. Supplied, heading];
        }
    }

    public Problem ProblemAt(int line, string message, string? input) =>
        new(line > 0 ? Place with { Line = line } : Place, message, input);

    public void Refuse(int line, string input, string message) => Problems.Add(ProblemAt(line, message, input));

    public void Refuse(Field field, string message) => Refuse(field.Line, field.Heading.Text, message);

    public void RefuseHeading(Field field, string message)
    {
        var place = field.Line > 0 ? Place with { Line = field.Line } : Place;
        Problems.Add(new Problem(place, message, field.Heading.Text) { IsOfHeadings = field.Heading.Site is not null });
        NoteMisread(field.Heading);
    }

    public void NoteMisread(Heading heading) => Misread = Misread.Contains(heading) ? Misread : [.. Misread, heading];

    /// <param name="topic">Of those with one topic about one thing, only the first is kept.</param>
    public void Doubt(string about, string message, string? topic = null) =>
        Doubts = Adding(Doubts, new Concern(about, message, topic));

    public void Caution(string about, string message, string? topic = null) =>
        Cautions = Adding(Cautions, new Concern(about, message, topic));

    /// <summary>Takes in what the reading of one of its load cases raised.</summary>
    public void TakeConcernsOf(BoundDesign loadCase)
    {
        if (loadCase.Doubts.Count + loadCase.Cautions.Count + loadCase.Misread.Count > 0)
        {
            Doubts = loadCase.Doubts.Aggregate(Doubts, Adding);
            Cautions = loadCase.Cautions.Aggregate(Cautions, Adding);
            Misread = [.. Misread.Union(loadCase.Misread)];
        }
    }

    /// <summary>The same design with one input changed, in every load case.</summary>
    public BoundDesign With(InputSpec input, Value value)
    {
        var copy = Copy();
        copy.Inputs[input.Index] = new Given(value, Origin.Command, 0);
        copy.Cases = Cases.Count == 0 ? Cases : [.. Cases.Select(each => each.Without(input))];
        copy.MultiplyByWidth();
        return copy;
    }

    public BoundDesign In(BoundCase loadCase)
    {
        var copy = Copy();
        copy.Cases = [];
        copy.Case = loadCase;
        copy.Whole = this;
        for (var i = 0; i < loadCase.Inputs.Count; i++)
        {
            var (input, given) = loadCase.Inputs[i];
            copy.Inputs[input.Index] = given;
        }

        copy.MultiplyByWidth();
        return copy;
    }

    /// <summary>
    /// Whether its member type gives every row of an analysis this input, so that it tells a reader nothing.
    /// </summary>
    public bool IsSetByActions(InputSpec input) =>
        Case is { IsFromActions: true } && Member!.Actions.Sets.Exists(each => each.Input == input);

    /// <summary>The extremes of a number over its load cases; null if none has it.</summary>
    public (double Least, double Greatest)? RangeOf(InputSpec input)
    {
        ranges ??= [];
        if (!ranges.TryGetValue(input, out var range))
        {
            var numbers = Cases.Select(each => NumberIn(each, input)).OfType<double>().ToList();
            range = numbers.Count == 0 ? null : (numbers.Min(), numbers.Max());
            ranges[input] = range;
        }

        return range;
    }

    /// <summary>Gives each input that is for a metre of width its value for the whole strip.</summary>
    public void MultiplyByWidth()
    {
        if (Member?.Strip is not { } strip)
        {
            return;
        }

        var given = Inputs[strip.Width.Index];
        var width = given.HasValue ? given.Value.Number : strip.UsualWidth;
        for (var i = 0; i < Inputs.Length; i++)
        {
            if (Inputs[i].Details?.PerWidth is { } amount)
            {
                Inputs[i] = Inputs[i] with { Value = Value.Of(Numbers.Tidy(amount * width)) };
            }
        }
    }

    private static IReadOnlyList<Concern> Adding(IReadOnlyList<Concern> concerns, Concern concern) =>
        concerns.Any(other => other.About == concern.About && other.Topic == concern.Topic)
            ? concerns
            : [.. concerns, concern];

    private BoundDesign Copy()
    {
        var copy = (BoundDesign)MemberwiseClone();
        copy.Inputs = [.. Inputs];
        copy.ranges = null;
        return copy;
    }

    public double? NumberIn(BoundCase loadCase, InputSpec input)
    {
        var given = loadCase.Find(input) ?? Inputs[input.Index];
        if (given.Details?.PerWidth is not null)
        {
            given = In(loadCase).Inputs[input.Index];
        }

        return given.HasValue ? given.Value.Number : null;
    }

    private string PlaceAsId() =>
        Place.File is null ? "design" : (Place with { File = Path.GetFileName(Place.File) }).ToString();
}
