using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One design's page as a sheet: its title block, its banners, and its blocks.</summary>
internal static class DesignSheet
{
    /// <param name="packs">Every pack, as a study may speak of editions that it did not use.</param>
    public static Markup Of(DesignPage page, ReportOptions options, SheetLayout layout, IEnumerable<Pack> packs)
    {
        var words = new EngineersWords(page.EveryResult.Select(result => result.Ruleset).OfType<Ruleset>(), packs);
        var banners = page
            .Banners.SkipLast(1)
            .Select(banner => Draw(banner, []))
            .Append(Draw(page.Banners[^1], page.EveryResult));
        var body = Markup.Of($"{banners}{BlockHtml.Of(page.Blocks, layout)}");
        var record = layout.Depth == SheetDepth.PageOne ? Markup.Empty : RecordPart.Of(page);
        return Markup.Of($"{TitleBlock.Of(page).Draw(options)}{words.Apply(body)}{record}");
    }

    /// <param name="results">Those whose errors, alerts and notes stand in the banner.</param>
    public static Markup Draw(Banner banner, IReadOnlyList<CheckResult> results)
    {
        var errors = results.SelectMany(result => result.Errors).Select(problem => problem.ToString());
        var model = new
        {
            Tone = Marks.ClassOf(banner.Tone),
            Word = banner.Words.ToHtml(),
            Sentence = banner.Sentence.ToHtml(),
            Errors = errors.Distinct().ToList(),
            Alerts = Alerts(results),
            Notes = Notes(results).Select(Typography.Prose).ToList(),
        };
        return Template.Render("banner", model);
    }

    private static Markup Alerts(IReadOnlyList<CheckResult> results)
    {
        var paragraphs = new List<Markup>();
        foreach (var kind in AlertKind.All)
        {
            foreach (var message in kind.Messages(results))
            {
                paragraphs.Add(
                    Markup.Of(
                        $"<p class=\"remark {kind.Name}\" title=\"{message}\">"
                            + $"<b>{kind.Label}:</b> {Typography.Prose(message)}</p>"
                    )
                );
            }
        }

        return Markup.Join(paragraphs);
    }

    private static IEnumerable<string> Notes(IReadOnlyList<CheckResult> results) =>
        results is [var only]
            ? only.Notes.Select(note => note.Text).Distinct()
            : Phrases.Notes(results).Select(note => $"In some cases: {note}");
}
