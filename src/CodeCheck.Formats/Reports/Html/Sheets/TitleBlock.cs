using System.Globalization;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>
/// The head of a sheet: whose it is, what it is about, the standards that were used, and room to sign.
/// </summary>
internal sealed record TitleBlock(string Kind, string Name, string Subject, IEnumerable<Ruleset> Rulesets)
{
    public string? Title { get; init; }

    public static string Day(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static TitleBlock Of(DesignPage page)
    {
        var design = page.Results[0].Design;
        var designed = design.Date is { } date ? $", designed {Day(date)}" : "";
        var rulesets = page.Results.Select(result => result.Ruleset).OfType<Ruleset>();
        return new TitleBlock(page.Kind, design.Label, design.Member?.Title + designed, rulesets)
        {
            Title = design.Title,
        };
    }

    public Markup Draw(ReportOptions options)
    {
        var used = Rulesets.Distinct().ToList();
        var packs = used.SelectMany(ruleset =>
            ruleset.Editions.Select(edition => edition.Pack).Where(pack => ruleset.EditionIds.Contains(pack.Id))
        );
        var standards = packs
            .Distinct()
            .Select(pack =>
                pack.IsUsers && pack.Parent is not null
                    ? $"{pack.CitedAs}, on {pack.Lineage.FindLast(each => !each.IsUsers)?.CitedAs ?? pack.Standard}"
                    : pack.CitedAs
            );
        var letterhead = options.Letterhead;
        var model = new
        {
            Kind,
            Name,
            Title,
            Subject,
            options.Job,
            options.Caution,
            Date = Day(options.Date),
            Standards = (used.Count > 1 ? standards.Order(StringComparer.Ordinal) : standards).ToList(),
            HasUsersRules = used.Exists(ruleset => ruleset.UsersFiles.Count > 0),
            HasLogo = letterhead?.Logo is not null,
            letterhead?.Firm,
            letterhead?.Address,
            letterhead?.Designer,
            letterhead?.Checker,
        };
        return Template.Render("title", model);
    }
}
