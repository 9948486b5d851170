using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>A batch in sum: counts by verdict, the checks that fail most, and the worst designs.</summary>
internal static class SummaryText
{
    private const int MostRows = 15;

    /// <param name="withLists">List the first errors too, as they are not in sight above.</param>
    public static void Write(TextPage page, Study study, Tally tally, bool withLists)
    {
        page.Line(new Inked(Headline(study, tally), Ink.Bold));
        if (study is Comparison comparison)
        {
            Changes(page, comparison, tally);
        }

        if (study is Audit)
        {
            page.Line(
                $"{Phrases.Count(tally.UnsafeDesigns, "design")} with an unsafe departure. Of the figures, {Phrases.Number(tally.Count(ClaimStatus.Agrees))} agree, "
                    + $"{Phrases.Number(tally.Count(ClaimStatus.Differs))} differ ({Phrases.Number(tally.Count(ClaimStatus.Differs, Side.Unsafe))} unsafe), "
                    + $"{Phrases.Number(tally.Count(ClaimStatus.Carried))} are carried, and {Phrases.Number(tally.Count(ClaimStatus.NotChecked))} were not checked."
            );
            Table(
                page,
                "Unsafe departures",
                ["Design", "Figures"],
                tally.Unsafe.Select(entry => new TextRow([entry.Id, entry.Figures]))
            );
        }

        Table(page, "Checks that fail most", ["Check", ">Designs"], Counts(tally.Checks(Status.Fail)));
        Table(page, "Checks left incomplete", ["Check", ">Designs"], Counts(tally.Checks(Status.Incomplete)));
        Table(
            page,
            "Worst designs",
            ["Design", "Verdict", "Governing", ">Utilisation", "Source"],
            tally.Worst.Select(result => new TextRow([
                result.Id,
                Inked.Of(result.Verdict),
                result.Governing!.Check,
                result.Governing.Utilisation is null ? "no capacity" : result.Governing.ShownUtilisation,
                result.Design.Place.ToString(),
            ]))
        );
        if (!withLists)
        {
            return;
        }

        if (tally.ErrorCount > 0)
        {
            page.Heading("Errors");
            Errors(page, tally);
        }

        page.Line();
        page.Listed("Editions", tally.Rulesets.SelectMany(ruleset => ruleset.EditionIds));
        page.Listed("Your packs", tally.Rulesets.SelectMany(ruleset => ruleset.UsersFiles));
        page.Listed("Not used", tally.UnusedColumns);
        page.Labelled(
            "Not checked",
            tally
                .Rulesets.Select(ruleset => $"{ruleset.Member.Name}: {string.Join(", ", ruleset.Member.NotChecked)}")
                .Distinct()
        );
    }

    public static string Headline(Study study, Tally tally) =>
        study is Solver
            ? $"{Phrases.Count(tally.Designs, "design")} solved"
            : $"{Phrases.Count(tally.Designs, "design")}{(study is Comparison last ? $", under {last.Editions[^1]}" : "")}: {Phrases.Verdicts(tally.Count)}";

    public static void Errors(TextPage page, Tally tally)
    {
        ResultText.Errors(page, tally.Errors);
        if (tally.ErrorCount > tally.Errors.Count)
        {
            page.Line(
                $"  and {Phrases.Number(tally.ErrorCount - tally.Errors.Count)} more, which the full report lists."
            );
        }
    }

    private static void Changes(TextPage page, Comparison comparison, Tally tally)
    {
        page.Line(
            $"From {comparison.Editions[0]} to {comparison.Editions[^1]}: {Phrases.Number(tally.NewlyFail)} newly fail, and {Phrases.Number(tally.NoLongerFail)} no longer fail."
        );
        Table(
            page,
            "Verdicts by edition",
            ["Edition", .. StatusWords.Verdicts.Select(verdict => ">" + verdict.Word())],
            comparison.Editions.Select(
                (edition, i) =>
                    new TextRow([
                        edition,
                        .. StatusWords.Verdicts.Select(verdict => (Inked)Phrases.Number(tally.Count(i, verdict))),
                    ])
            )
        );
        Table(
            page,
            "Changes by clause",
            ["Edition", "Clause", "Check", "Change", ">Designs"],
            tally.Changes.Select(entry => new TextRow([
                entry.Group.Edition,
                entry.Group.Clause,
                entry.Group.Check,
                $"{entry.Group.Before.Word()} → {entry.Group.After.Word()}",
                Phrases.Number(entry.Count),
            ]))
        );
    }

    private static IEnumerable<TextRow> Counts(IEnumerable<(string Check, int Count)> counts) =>
        counts.Select(entry => new TextRow([entry.Check, Phrases.Number(entry.Count)]));

    private static void Table(TextPage page, string title, string[] headings, IEnumerable<TextRow> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            page.Heading(title);
            page.Table(
                headings,
                all.Count > MostRows
                    ? [.. all[..MostRows], new TextRow([$"and {Phrases.Number(all.Count - MostRows)} more"])]
                    : all
            );
        }
    }
}
