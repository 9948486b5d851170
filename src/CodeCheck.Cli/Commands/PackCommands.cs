using System.CommandLine;
using CodeCheck.Authoring;
using CodeCheck.Formats.Reports.Text;
using CodeCheck.Reporting;
using CodeCheck.Rulebooks;

namespace CodeCheck.Cli.Commands;

/// <summary>The commands with which a pack is started, validated and tested.</summary>
internal static class PackCommands
{
    public static Command New(RulesOption rules, Terminal terminal)
    {
        var id = new Argument<string>("ID") { Description = "The new pack's id, such as AS3600-2018-A3." };
        var extends = new Option<string>("--extends")
        {
            Description = "The pack that it changes. Leave it out for a standard of your own.",
            HelpName = "ID",
        };
        var copy = new Option<string[]>("--copy")
        {
            Description = "Copy this clause or table into the pack for editing, now or later. May be repeated.",
            HelpName = "CLAUSE",
        };
        var command = new Command("new", "Start a draft pack in the folder that --rules names.") { id, extends, copy };
        command.SetAction(call =>
        {
            var folders = rules.Folders(call);
            if (folders.Length == 0)
            {
                throw new CodeCheckException("Say where the pack is to go, with --rules DIR.");
            }

            // The pack goes in the last folder, which may not hold any yet.
            var folder = folders[^1];
            var rulebook = new Rulebook(
                folders.Where(known => known != folder || Directory.Exists(Path.Combine(known, "rules")))
            );
            var written = PackStarter.Start(
                rulebook,
                folder,
                call.GetValue(id)!,
                call.GetValue(extends),
                StudyCommand.Items(call.GetValue(copy))
            );
            terminal.Print(page =>
            {
                foreach (var path in written)
                {
                    page.Line($"Wrote {path}");
                }

                page.Line(
                    $"Edit the pack, then run 'codecheck rules test {call.GetValue(id)} --rules {folder}'. "
                        + "Until it has a \"published\" date it is a draft, used only when named."
                );
            });
        });
        return command;
    }

    public static Command Validate(RulesOption rules, Terminal terminal)
    {
        var command = new Command("validate", "Report every fault in the packs, each with its file, line and column.");
        command.SetAction(call =>
        {
            var rulebook = new Rulebook(rules.Folders(call), checkShippedSchemas: rules.Folders(call).Length == 0);
            var faults = RulebookValidator.Validate(rulebook, shippedToo: true);
            terminal.Print(page => PrintFaults(page, rulebook, faults));
            return faults.Count > 0 ? Application.Unusable : 0;
        });
        return command;
    }

    public static Command Test(RulesOption rules, Terminal terminal)
    {
        var names = new Argument<string[]>("PACK")
        {
            Description = "Test only these packs. The default is all of them.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new Command(
            "test",
            "Run each clause's examples under every pack that inherits it, and list the clauses that have none."
        )
        {
            names,
        };
        command.SetAction(call =>
        {
            var rulebook = rules.Load(call).Rulebook;
            var named = call.GetValue(names) ?? [];
            var packs =
                named.Length > 0
                    ? [.. named.SelectMany(rulebook.Editions.Named).Distinct()]
                    : rulebook.Editions.InOrder;
            var results = packs.AsParallel().AsOrdered().SelectMany(pack => ExampleRunner.Run(rulebook, pack)).ToList();
            var untested = packs
                .SelectMany(pack => rulebook.EditionOf(pack).Clauses)
                .Where(clause => clause.Examples.Count == 0)
                .DistinctBy(clause => clause.File);
            terminal.Print(page => PrintTests(page, packs, results, untested));
            return results.Exists(result => result.Faults.Count > 0) ? 1 : 0;
        });
        return command;
    }

    private static string NameAndHome(Clause clause) =>
        $"{clause.Key} ({(clause.File.IsUsers ? clause.File.Path : clause.From.Id)})";

    private static void PrintFaults(TextPage page, Rulebook rulebook, IReadOnlyList<Problem> faults)
    {
        if (faults.Count == 0)
        {
            var packs = Phrases.Count(rulebook.Packs.Count, "pack");
            var members = Phrases.Count(rulebook.MemberNames.Count, "member type");
            page.Line(new Inked($"No faults in {packs} and {members}.", Ink.Green));
            return;
        }

        foreach (var fault in faults)
        {
            page.Line(fault.ToString());
        }

        page.Line(new Inked($"{Phrases.Count(faults.Count, "fault")}.", Ink.Red));
    }

    private static void PrintTests(
        TextPage page,
        IReadOnlyList<Pack> packs,
        List<ExampleResult> results,
        IEnumerable<Clause> untested
    )
    {
        var failed = results.FindAll(result => result.Faults.Count > 0);
        page.Table(
            ["Pack", ">Examples", ">Failed"],
            packs.Select(pack => new TextRow([
                pack.Id,
                Phrases.Number(results.Count(result => result.Pack == pack)),
                Phrases.Number(failed.Count(result => result.Pack == pack)),
            ]))
        );
        foreach (var clause in failed.GroupBy(result => (result.Pack, result.Clause.Key)))
        {
            var pack = clause.Key.Pack;
            var source = clause.First().Clause;
            page.Heading($"{pack.Id} {source.Number}: {source.Title} ({source.Key})");
            ResultText.Errors(page, clause.SelectMany(result => result.Faults));
            if (pack.IsUsers && source.From != pack)
            {
                page.Paragraph(
                    "  ",
                    $"If the change is meant, give new examples under \"examples\": {{ \"{source.Key}\": [...] }} "
                        + $"in {pack.Source.File.Path}."
                );
            }
        }

        page.Line();
        page.Labelled("No examples", untested.Select(NameAndHome));
        page.Line(
            new Inked(
                $"{Phrases.Number(results.Count - failed.Count)} passed, {Phrases.Number(failed.Count)} failed",
                failed.Count > 0 ? Ink.Red : Ink.Green
            )
        );
    }
}
