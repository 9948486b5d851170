using CodeCheck.Designs;

namespace CodeCheck.Importing;

/// <summary>A value that was read from a sheet, under the name that a design file gives it.</summary>
internal sealed record DraftValue(string Name, string Text, SheetLine Origin);

/// <summary>A design as it was read from a calculation sheet, which its user has yet to confirm.</summary>
/// <param name="Values">Its member type, edition, date and inputs.</param>
/// <param name="Claims">The results that the sheet prints.</param>
/// <param name="Queries">Where the sheet contradicts itself, and where a reading was chosen.</param>
/// <param name="NotUsed">Lines that looked like statements, and gave nothing.</param>
internal sealed record Draft(
    string Id,
    string File,
    IReadOnlyList<DraftValue> Values,
    IReadOnlyList<DraftValue> Claims,
    IReadOnlyList<string> Queries,
    IReadOnlyList<string> NotUsed
)
{
    public const string ClaimPrefix = "claimed.";

    public string Title => $"Read from {Path.GetFileName(File)}, page {FirstPage}";

    /// <summary>The inputs, and the claims under the names that a table gives them.</summary>
    public IEnumerable<DraftValue> All =>
        Values.Concat(Claims.Select(claim => claim with { Name = ClaimPrefix + claim.Name }));

    public required int FirstPage { get; init; }

    public Design ToDesign()
    {
        var design = new Design(new Place(File));
        IEnumerable<(string Name, string Text)> fields =
        [
            ("id", Id),
            ("title", Title),
            (DraftFields.Flag, "yes"),
            .. All.Select(value => (value.Name, value.Text)),
            .. All.Select(value => (DraftFields.OriginPrefix + value.Name, value.Origin.ToString())),
            (DraftFields.Queries, DraftFields.Join(Queries)),
            (DraftFields.NotUsed, DraftFields.Join(NotUsed)),
        ];
        design.Fields.AddRange(fields.Select(field => new Field(new Heading(field.Name), field.Text, 0)));
        return design;
    }
}
