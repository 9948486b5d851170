using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>A batch in sum.</summary>
internal static class SummaryText
{
    private const int MostRows = 15;

    public static void Write(TextPage page, Tally tally)
    {
        var summary = tally.Show(Detail.Brief);
        page.Line(new Inked(tally.Headline, Ink.Bold));
        if (summary.Sentence.Length > 0)
        {
            page.Line(summary.Sentence);
        }

        BlockText.Write(page, summary.Blocks.Select(Shortened));
    }

    /// <summary>The first errors and what the verdicts lean on, for when those are not in sight above.</summary>
    public static void Caveats(TextPage page, Tally tally)
    {
        if (tally.ErrorCount > 0)
        {
            page.Heading("Errors");
            Errors(page, tally);
        }

        page.Line();
        page.Listed("Editions", tally.Rulesets.SelectMany(ruleset => ruleset.EditionIds));
        page.Listed("Your packs", tally.Rulesets.SelectMany(ruleset => ruleset.UsersFiles));
        page.Listed("Not used", tally.UnusedColumns);
        page.Labelled("Not checked", tally.Rulesets.Select(Phrases.NotChecked).Distinct());
    }

    /// <summary>What was passed over, what the actions gave, and the headings that were not understood.</summary>
    public static void Reading(TextPage page, Tally tally)
    {
        page.Labelled("Not read", tally.NotRead);
        foreach (var notes in tally.ReadingNotes)
        {
            page.Notes(notes);
        }
    }

    public static void Errors(TextPage page, Tally tally)
    {
        ResultText.Errors(page, tally.Errors);
        if (tally.ErrorsNotKept > 0)
        {
            page.Line($"  and {Phrases.Number(tally.ErrorsNotKept)} more, which the full report lists.");
        }
    }

    private static Block Shortened(Block block) => block is TableBlock table ? table.Shortened(MostRows) : block;
}
