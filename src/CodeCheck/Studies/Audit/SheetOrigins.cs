using CodeCheck.Designs;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>
/// For a design that was read from a calculation sheet: where each value came from, and what was not used.
/// </summary>
internal static class SheetOrigins
{
    public static IEnumerable<Block> Of(BoundDesign design, Detail detail)
    {
        var isOfAClaim = (Field origin) =>
            origin.Heading.Text.StartsWith(
                DraftFields.OriginPrefix + Importing.Draft.ClaimPrefix,
                StringComparison.Ordinal
            );
        var shown = design.Origins.Where(origin => detail == Detail.Full || !isOfAClaim(origin));
        var lines = shown.Select(origin => $"{origin.Heading.Text[DraftFields.OriginPrefix.Length..]}: {origin.Text}");
        return
        [
            new NotesBlock("Read from", [.. lines]) { KeepsLinesWhole = true },
            new NotesBlock("Not used", design.LinesNotUsed) { KeepsLinesWhole = true, RunsOn = true },
        ];
    }
}
