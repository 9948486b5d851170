using CodeCheck.Designs;
using CodeCheck.Importing;
using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>
/// For a design that was read from a calculation sheet: the line behind each value, and those not used.
/// </summary>
internal static class SheetOrigins
{
    public static IEnumerable<Block> Of(CheckResult result, Detail detail)
    {
        var origins = new List<string>();
        foreach (var origin in result.Design.Origins)
        {
            var name = origin.Heading.Text[DraftFields.OriginPrefix.Length..];
            if (detail == Detail.Full)
            {
                origins.Add($"{TitleOf(name, result)}, {Readable(origin.Text)}");
            }
            else if (!IsAClaim(name))
            {
                origins.Add($"{name}: {origin.Text}");
            }
        }

        return
        [
            new NotesBlock("Read from", origins) { KeepsLinesWhole = true },
            new NotesBlock("Not used", [.. result.Design.LinesNotUsed.Select(Readable)])
            {
                KeepsLinesWhole = true,
                RunsOn = true,
            },
        ];
    }

    private static bool IsAClaim(string name) => name.StartsWith(Draft.ClaimPrefix, StringComparison.Ordinal);

    private static string TitleOf(string name, CheckResult result)
    {
        var title = IsAClaim(name)
            ? result.Ruleset?.Slots.Named(name[Draft.ClaimPrefix.Length..])?.Title
            : result.Design.Member?.FindInput(name)?.Title;
        return string.IsNullOrEmpty(title) ? Phrases.Capital(name) : title;
    }

    private static string Readable(string line) => Notation.Plain(line).Replace('\t', ' ');
}
