using CodeCheck.Authoring;
using CodeCheck.Designs;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats.Reports.Text;

/// <summary>Packs, clauses and tables as a reader wants them.</summary>
internal static class RulesText
{
    public static string Published(Pack pack) =>
        pack.Published is { } date ? Dates.Show(date)
        : pack.IsDraft ? "draft"
        : "undated";

    public static void List(TextPage page, Rulebook rulebook)
    {
        page.Table(
            ["Pack", "Published", "Extends", "", "Title"],
            rulebook.Editions.InOrder.Select(pack => new TextRow([
                new Inked(pack.Id, Ink.Bold),
                Published(pack),
                pack.Parent?.Id,
                string.Join(
                    ", ",
                    new[]
                    {
                        !pack.IsUndated && rulebook.Editions.CurrentOf(pack.Standard) == pack ? "current" : null,
                        pack.IsUsers ? "yours" : null,
                    }.OfType<string>()
                ),
                pack.Title,
            ]))
        );
        page.Line();
        page.Listed("Members", rulebook.MemberNames);
    }

    public static void Contents(TextPage page, Edition edition, IEnumerable<Provision> provisions)
    {
        var pack = edition.Pack;
        page.Line(
            new Inked(pack.Id, Ink.Bold),
            $": {pack.Title} ({Published(pack)}){(pack.Parent is null ? "" : $", extending {pack.Parent.Id}")}"
        );
        page.Labelled("Note", pack.Source["note"].Text ?? "");
        page.Line();
        page.Table(
            ["Clause", "File", "Confidence", "From", "Title"],
            provisions
                .Order(Provision.InReadingOrder)
                .Select(provision => new TextRow([
                    provision.Citation,
                    provision.Key,
                    ConfidenceOf(provision),
                    provision.From.Id,
                    provision.Title,
                ]))
        );
    }

    public static void Show(TextPage page, Edition edition, Provision provision)
    {
        page.Line(new Inked($"{edition.Pack.Id} {provision.Citation}: {provision.Title}", Ink.Bold));
        page.Labelled(
            "Confidence",
            provision.Confidence + (provision.VerifiedBy is null ? "" : $", by {provision.VerifiedBy}")
        );
        page.Labelled("From", $"{provision.From.Id}, in {provision.File.Path}");
        page.Labelled("Name", provision.Key);
        page.Labelled("Note", provision.Note ?? "");
        if (provision is Clause clause)
        {
            Show(page, edition, clause);
        }
        else
        {
            Cells(page, (TableProvision)provision);
        }

        page.Line();
    }

    public static void Diff(TextPage page, Pack before, Pack after, List<ProvisionChange> changes)
    {
        page.Line(
            new Inked($"{before.Id} → {after.Id}", Ink.Bold),
            changes.Count == 0 ? ": nothing changes in meaning." : ""
        );
        Section("Added", changes.Where(change => change.Before is null), withParts: true);
        Section("Withdrawn", changes.Where(change => change.After is null), withParts: false);
        Section(
            "Changed",
            changes.Where(change => change is { Before: not null, After: not null, Parts.Count: > 0 }),
            withParts: true
        );
        Pairs("Renumbered", changes.Where(change => change.IsRenumbered), provision => provision.Citation);
        Pairs("Confidence", changes.Where(change => change.ChangesConfidence), provision => provision.Confidence);

        void Section(string title, IEnumerable<ProvisionChange> some, bool withParts)
        {
            foreach (var (i, change) in some.Index())
            {
                if (i == 0)
                {
                    page.Heading(title);
                }

                page.Line(
                    "  ",
                    new Inked($"{change.Either.Citation}: {change.Either.Title}", Ink.Bold),
                    $" ({change.Either.Key})"
                );
                foreach (var part in withParts ? change.Parts : [])
                {
                    Part(page, part, change.Either is TableProvision);
                }
            }
        }

        void Pairs(string title, IEnumerable<ProvisionChange> some, Func<Provision, string> show)
        {
            if (
                some.Select(change => new TextRow([
                        change.Either.Key,
                        $"{show(change.Before!)} → {show(change.After!)}",
                    ]))
                    .ToList() is
                { Count: > 0 } rows
            )
            {
                page.Heading(title);
                page.Table(["File", "Change"], rows);
            }
        }
    }

    private static void Part(TextPage page, PartChange part, bool isCell)
    {
        if (isCell && part is { Before: not null, After: not null })
        {
            page.Line($"      {part.Part} {part.Before} → {part.After}");
            return;
        }

        foreach (
            var (text, mark, ink) in new[] { (part.Before, "-", Ink.Red), (part.After, "+", Ink.Green) }.Where(side =>
                side.Item1 is not null
            )
        )
        {
            page.Line("    ", new Inked($"{mark} {part.Part} {text}", ink));
        }
    }

    private static Inked ConfidenceOf(Provision provision) =>
        new(
            provision.Confidence,
            provision.Confidence switch
            {
                Confidence.Unconfirmed => Ink.Yellow,
                Confidence.Verified => Ink.Green,
                _ => Ink.Plain,
            }
        );

    private static void Show(TextPage page, Edition edition, Clause clause)
    {
        page.Listed("For", clause.Members);
        page.Labelled("Applies when", clause.When?.Expr.ToString() ?? "");
        page.Labelled(
            "Repeated",
            (clause.Repeats ?? []).Select(repeat =>
                $"{repeat.Title}, as names that end in {repeat.Suffix}, for {string.Join(", ", repeat.Members ?? clause.Members)}"
            )
        );
        page.Labelled("Examples", Phrases.Number(clause.Examples.Count));
        page.Line();
        foreach (var step in clause.Steps.Select(edition.Described))
        {
            page.Line("  ", new Inked(step.Name, Ink.Bold), $" = {step.Formula.Expr}");
            if (step.Title is not null)
            {
                page.Line("      ", new Inked(step.Title, Ink.Faint));
            }
        }

        page.Labelled("Requires", clause.Requirements.Select(requirement => requirement.That.Expr.ToString()));
        page.Labelled("Check", clause.Check is { } check ? $"{check.Id}: {check.That.Expr}" : "");
        page.Labelled("Unless", (clause.Check?.Unless ?? []).Select(unless => $"{unless.When.Expr} ({unless.Text})"));
        page.Labelled("Remarks", clause.Remarks.Select(remark => $"when {remark.When.Expr}: {remark.Text}"));
        foreach (var table in edition.TablesNamedBy(clause))
        {
            page.Line();
            page.Line(
                "  ",
                new Inked($"{table.Citation}: {table.Title}", Ink.Bold),
                $" ({table.Key}, {table.Confidence}, from {table.From.Id})"
            );
            Cells(page, table);
        }
    }

    private static void Cells(TextPage page, TableProvision table)
    {
        var columns = table.Data.Columns;
        page.Line();
        page.Table(
            [.. columns.Select(column => (column.Type.Kind == Formulas.Kind.Number ? ">" : "") + column.Heading)],
            table.Data.Rows.Select(row => new TextRow([.. row.Select((cell, i) => (Inked)columns[i].Cell(cell))]))
        );
    }
}
