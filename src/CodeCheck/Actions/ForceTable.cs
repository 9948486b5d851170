using System.Globalization;
using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Actions;

/// <summary>One table of member forces: where it is, and which inputs its rows give.</summary>
internal sealed class ForceTable(Place place, ExportLayout layout, IReadOnlyList<Heading> inputs)
{
    public Place Place => place;

    public ExportLayout Layout => layout;

    public IReadOnlyList<Heading> Inputs => inputs;

    /// <summary>What may be unsafe in it for any member, such as a force that it lacks.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Its stations have a unit of length.</summary>
    public bool HasDistances { get; init; }

    public bool IsExport => Layout.Forces.Count > 0;

    /// <summary>The elements that have rows of each load case.</summary>
    public Dictionary<AnalysisCase, HashSet<Element>> ElementsByCase { get; } = [];

    /// <summary>It has a column that says which rows are an envelope's extremes.</summary>
    public bool HasSteps { get; init; }
}

/// <param name="Step">What tells it from the other rows of its case at its station, such as "Max"; often empty.</param>
/// <param name="Station">As it is shown, with its unit; empty if the table has no stations.</param>
internal sealed record ForceRow(
    ForceTable Table,
    int Line,
    AnalysisCase Case,
    string Step,
    string Station,
    double Distance
)
{
    /// <summary>
    /// An export's: one for each of the table's inputs, in its heading's unit. They take less room than text.
    /// </summary>
    public double[]? Numbers { get; init; }

    /// <summary>A plain table's, as they were written.</summary>
    public Field[]? Cells { get; init; }

    public bool IsExtreme { get; init; }

    /// <summary>A case may merely be called "Wind max", so where only its name says so it needs a partner.</summary>
    public bool IsOfEnvelope => IsExtreme && (Table.HasSteps || Case.Extremes.Count > 1);

    public Field[] Fields() => Cells ?? [.. Table.Inputs.Zip(Numbers!, FieldOf)];

    private Field FieldOf(Heading heading, double number) =>
        new(heading, number.ToString("G12", CultureInfo.InvariantCulture), Line);
}

/// <summary>A load case of one file of forces.</summary>
internal sealed class AnalysisCase(string name, string file, ExportLayout layout)
{
    public string Name => name;

    public string File => file;

    public ExportLayout Layout => layout;

    public string? Title { get; set; }

    public string Shown => Title is null ? name : $"{name} ({Title})";

    public bool IsCombination { get; set; }

    public HashSet<string> Extremes { get; } = new(StringComparer.OrdinalIgnoreCase);

    public CaseUse Use { get; set; }

    /// <summary>Its name says otherwise than the use that its file gave it.</summary>
    public bool IsNamedOtherwise { get; set; }
}

internal enum CaseUse
{
    LeftOut,
    Strength,

    /// <summary>It is taken for strength only because its file does not say which cases are combinations.</summary>
    StrengthUnmarked,
    Service,
}

/// <summary>One element of an analysis, with its rows from every table.</summary>
/// <param name="storey">Empty where the table has none.</param>
internal sealed class Element(string label, string storey)
{
    public string Label => label;

    public string Storey => storey;

    public List<ForceRow> Rows { get; } = [];

    /// <summary>Its rows that could not be read.</summary>
    public List<Problem> Faults { get; } = [];

    public override string ToString() => storey.Length == 0 ? label : $"{storey} {label}";
}
