using System.CommandLine;
using CodeCheck.Authoring;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Rulebooks;

namespace CodeCheck.Cli.Commands;

/// <summary>The commands for reading rule packs, and the group that holds those for writing them too.</summary>
internal static class RulesCommand
{
    public static Command Create(Terminal terminal)
    {
        var rules = new RulesOption { Recursive = true };
        return new Command("rules", "Read, compare, write and test rule packs.")
        {
            rules,
            List(rules, terminal),
            Show(rules, terminal),
            Diff(rules, terminal),
            PackCommands.Validate(rules, terminal),
            PackCommands.Test(rules, terminal),
            PackCommands.New(rules, terminal),
        };
    }

    private static Command List(RulesOption rules, Terminal terminal)
    {
        var command = new Command("list", "List the packs, their dates and what each extends, and the member types.");
        command.SetAction(call => terminal.Print(page => RulesText.List(page, rules.Load(call).Rulebook)));
        return command;
    }

    private static Command Show(RulesOption rules, Terminal terminal)
    {
        var pack = new Argument<string>("PACK") { Description = "A pack, such as AS3600-2018-A2." };
        var item = new Argument<string?>("CLAUSE")
        {
            Description = "A clause or table, by number or file name. Without it, all are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var unconfirmed = new Option<bool>("--unconfirmed")
        {
            Description =
                "Show in full each clause and table that is unconfirmed: the checklist for someone who owns the standard.",
        };
        var command = new Command(
            "show",
            "Show a pack's clauses and tables, with their formulas, notes and confidence."
        )
        {
            pack,
            item,
            unconfirmed,
        };
        command.SetAction(call =>
        {
            var rulebook = rules.Load(call).Rulebook;
            var edition = rulebook.EditionOf(rulebook.Editions.One(call.GetValue(pack)!));
            var (name, onlyUnconfirmed) = (call.GetValue(item), call.GetValue(unconfirmed));
            var provisions = (name is null ? edition.Provisions : edition.Search(name))
                .Where(provision => !onlyUnconfirmed || provision.Confidence == Confidence.Unconfirmed)
                .Order(Provision.InReadingOrder)
                .ToList();
            terminal.Print(page =>
            {
                if (name is null)
                {
                    RulesText.Contents(page, edition, provisions);
                    page.Line();
                }

                foreach (var provision in name is not null || onlyUnconfirmed ? provisions : [])
                {
                    RulesText.Show(page, edition, provision);
                }

                if (onlyUnconfirmed)
                {
                    page.Line(
                        $"{Phrases.Number(provisions.Count)} unconfirmed. When you have checked one against the standard, name its file in the pack.json of a pack of your own:"
                    );
                    page.Line("""  "verified": { "FILE": { "by": "YOUR NAME", "on": "YYYY-MM-DD" } }""");
                }
            });
        });
        return command;
    }

    private static Command Diff(RulesOption rules, Terminal terminal)
    {
        var first = new Argument<string>("A") { Description = "The earlier pack." };
        var second = new Argument<string>("B") { Description = "The later pack." };
        var command = new Command("diff", "Show what changed in meaning between two packs.") { first, second };
        command.SetAction(call =>
        {
            var rulebook = rules.Load(call).Rulebook;
            var (a, b) = (call.GetValue(first)!, call.GetValue(second)!);

            // Beside a named pack, "current" is the newest of that pack's standard.
            Pack Resolve(string name, string other) =>
                rulebook
                    .Editions.Named(name)
                    .FindAll(pack => rulebook.Editions.Named(other).Exists(beside => beside.Standard == pack.Standard))
                    is [var only]
                    ? only
                    : rulebook.Editions.One(name);

            var (before, after) = (Resolve(a, b), Resolve(b, a));
            terminal.Print(page =>
                RulesText.Diff(
                    page,
                    before,
                    after,
                    RulesDiff.Between(rulebook.EditionOf(before), rulebook.EditionOf(after))
                )
            );
        });
        return command;
    }
}
