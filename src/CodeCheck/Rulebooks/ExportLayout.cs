using CodeCheck.Formulas;

namespace CodeCheck.Rulebooks;

/// <summary>How one analysis program lays out its member forces, from a file under <c>rules/exports</c>.</summary>
internal sealed class ExportLayout(JsonNode json)
{
    public JsonNode Source => json;

    public string Title { get; } = json["title"].Text ?? json.File.Stem;

    /// <summary>None for a plain table, whose other columns are all inputs.</summary>
    public IReadOnlyList<ExportedForce> Forces { get; } =
    [
        .. json["forces"]
            .Entries()
            .Select(force => new ExportedForce(
                force.Key,
                force.Value["headings"].Texts(),
                force.Value["sign"].Number ?? 1
            )),
    ];

    public string StationUnit => json["station_unit"].Text ?? "";

    public IReadOnlyList<string> CombinationTypes { get; } = json["combinations"]["case_types"].Texts();

    /// <summary>Headings of the load case under which every row is a combination.</summary>
    public IReadOnlyList<string> CombinationHeadings => json["combinations"]["case_headings"].Texts();

    /// <summary>The heading, in another table, under which the combinations are listed.</summary>
    public string? CombinationList => json["combinations"]["listed_under"].Text;

    /// <summary>Its rows are all combinations if every name is like that of one.</summary>
    public bool MarksByName => json["combinations"]["by_name"].IsTrue;

    /// <summary>The headings, in another table, of a load case and its title.</summary>
    public (string? Case, string? Title) TitleList => (json["titles"]["case"].Text, json["titles"]["title"].Text);

    public IReadOnlyList<string> EnvelopeSteps { get; } = json["envelope_steps"].Texts();

    public IReadOnlyList<string> SkippedSteps { get; } = json["skipped_steps"].Texts();

    /// <summary>Null for a program with no text export.</summary>
    public TextExport? Text { get; } = json["text"].Exists ? ReadText(json["text"]) : null;

    public IReadOnlyList<string> HeadingsOf(ExportColumn column) =>
        json["columns"]
            .Entries()
            .Where(entry => Spelling.Fold(entry.Key) == Spelling.Fold(column.ToString()))
            .SelectMany(entry => entry.Value.Texts())
            .ToList();

    public string? CautionFor(MemberType member) => json["cautions"][member.Name].Text;

    private static TextExport ReadText(JsonNode text) =>
        new(
            text["starts"].Text ?? "",
            text["units_line"].Text,
            text["comment"].Text,
            text["blocks"]
                .Entries()
                .DistinctBy(block => block.Key.ToUpperInvariant())
                .ToDictionary(block => block.Key.ToUpperInvariant(), block => block.Value.Texts())
        );
}

/// <summary>The columns that say where a row of forces belongs.</summary>
internal enum ExportColumn
{
    Element,
    Storey,
    UniqueName,
    Case,
    CaseType,
    Step,
    StepNumber,
    Station,
}

/// <param name="Sign">What turns the program's sign into the input's.</param>
internal sealed record ExportedForce(string Input, IReadOnlyList<string> Headings, double Sign);

/// <param name="Blocks">By the keyword above each table, its headings.</param>
internal sealed record TextExport(
    string Starts,
    string? UnitsLine,
    string? Comment,
    Dictionary<string, List<string>> Blocks
);
