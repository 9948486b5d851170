using CodeCheck.Formulas;
using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>A design that has been read against its member type: typed inputs, or the reasons why not.</summary>
internal sealed class BoundDesign(Place place)
{
    public Place Place { get; } = place;

    public string Id
    {
        get => field ?? PlaceAsId();
        set;
    }

    public string? Title { get; set; }

    public MemberType? Member { get; set; }

    public Field? Edition { get; set; }

    /// <summary>It came from the command line, where a year alone means the edition fully amended.</summary>
    public bool EditionIsSupplied { get; set; }

    public DateOnly? Date { get; set; }

    public int DateLine { get; set; }

    /// <summary>By each input's index.</summary>
    public Given[] Inputs { get; set; } = [];

    public List<Field> Claims { get; } = [];

    public List<Waiver> Waivers { get; } = [];

    /// <summary>Columns that are carried through to the output and take no part in the check.</summary>
    public List<Field> Unused { get; } = [];

    /// <summary>See <see cref="Design.NotRead"/>.</summary>
    public IReadOnlyList<string> NotRead { get; init; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>Those that its reading raised, before any rule.</summary>
    public IReadOnlyList<Concern> Doubts { get; set; } = [];

    public IReadOnlyList<Concern> Cautions { get; set; } = [];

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

    /// <summary>The same design with one input changed.</summary>
    public BoundDesign With(InputSpec input, Value value)
    {
        var copy = (BoundDesign)MemberwiseClone();
        copy.Inputs = [.. Inputs];
        copy.Inputs[input.Index] = new Given(value, Origin.Command, 0);
        copy.MultiplyByWidth();
        return copy;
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

    private string PlaceAsId() =>
        Place.File is null ? "design" : (Place with { File = Path.GetFileName(Place.File) }).ToString();
}

internal enum Origin
{
    NotGiven,
    Design,

    /// <summary>From --set, --override, --vary, or a solve.</summary>
    Command,

    /// <summary>The design says in words that there is none, as "drained" does, so --set leaves it alone.</summary>
    SaidNone,
}

internal readonly record struct Given(Value Value, Origin Origin, int Line)
{
    /// <summary>The line of a value that is in no file.</summary>
    public const int FromCommand = -1;

    /// <summary>Null for nearly every input.</summary>
    public GivenDetails? Details { get; init; }

    public bool HasValue => Origin is Origin.Design or Origin.Command;

    /// <summary>The option that supplied it for every design, if one did.</summary>
    public string? Source => Details?.Option;
}

/// <param name="PerWidth">What was given for each millimetre of a strip's width.</param>
internal sealed record GivenDetails(string? Option, double? PerWidth);
