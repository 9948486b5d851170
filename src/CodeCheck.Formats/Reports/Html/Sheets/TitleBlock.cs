using System.Globalization;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>The head of a sheet: what it is about, the rules that were used, and room to sign.</summary>
internal sealed record TitleBlock(string Kind, string Name, string Subject, IEnumerable<Ruleset> Rulesets)
{
    public string? Title { get; init; }

    public string? Source { get; init; }

    public static string Day(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static TitleBlock Of(DesignPage page)
    {
        var design = page.Results[0].Design;
        var designed = design.Date is { } date ? $", designed {Day(date)}" : "";
        var rulesets = page.Results.Select(result => result.Ruleset).OfType<Ruleset>();
        return new TitleBlock(page.Kind, design.Label, design.Member?.Title + designed, rulesets)
        {
            Title = design.Title,
            Source = design.Place.File is null or "-" ? null : design.Place.ToString(),
        };
    }

    public Markup Draw(ReportOptions options)
    {
        var used = Rulesets.Distinct().ToList();
        var editions = used.SelectMany(ruleset => ruleset.EditionIds).Distinct();
        var model = new
        {
            Kind,
            Name,
            Title,
            Subject,
            Source,
            options.Job,
            Date = Day(options.Date),
            Phrases.Version,
            Editions = string.Join(", ", used.Count > 1 ? editions.Order(StringComparer.Ordinal) : editions),
            UsersFiles = string.Join(", ", used.SelectMany(ruleset => ruleset.UsersFiles).Distinct()),
            Digests = used.ConvertAll(Digest),
        };
        return Template.Render("title", model);
    }

    private static object Digest(Ruleset ruleset) =>
        new { ruleset.Digest, Of = $"{ruleset.Member.Name}, {string.Join(" + ", ruleset.EditionIds)}" };
}
