using System.CommandLine;
using CodeCheck.Formats.Importing;
using CodeCheck.Formats.Reading;
using CodeCheck.Formats.Reports;
using CodeCheck.Importing;
using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description =
                "A calculation sheet (PDF or plain text), a folder of them, a pattern such as *.pdf, "
                + "or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        };
        var rules = new RulesOption();
        var command = new Command(
            "import",
            "Read calculation sheets into draft designs, with each value's page and line."
        )
        {
            paths,
            rules,
        };
        var outputOptions = new OutputOptions(command, ReportFormat.Json, ReportFormat.Csv, ReportFormat.Xlsx);
        command.SetAction(call =>
        {
            var checker = rules.Load(call);
            var format = outputOptions.Format(call);
            var named = call.GetValue(paths)!.SelectMany(path => Wildcards.Expand(path).DefaultIfEmpty(path));
            var sheets = named.SelectMany(path => Import(path, checker, terminal)).ToList();
            var drafts = sheets.SelectMany(sheet => sheet.Drafts).ToList();
            if (drafts.Count > 0)
            {
                outputOptions.Write(call, terminal, sheets.Select(sheet => sheet.File), output =>
                {
                    DraftFile.Write(drafts, format, output);
                    return 0;
                });
            }

            return SumUp(sheets, drafts, outputOptions.FileName(call), terminal);
        });
        return command;
    }

    private static int SumUp(List<ImportedSheet> sheets, List<Draft> drafts, string? file, Terminal terminal)
    {
        var unread = sheets.FindAll(sheet => sheet.Fault is not null);
        terminal.ErrorPage.Labelled("Error", unread.Select(sheet => $"{sheet.File}: {sheet.Fault}"));

        var read = Phrases.Count(sheets.Count - unread.Count, "sheet");
        var written = drafts.Count > 0 && file is not null ? $" Wrote {file}." : "";
        terminal.ErrorPage.Line($"{Phrases.Count(drafts.Count, "draft")} from {read}.{written}");
        if (drafts.Count > 0)
        {
            var queries = Phrases.Number(drafts.Sum(draft => draft.Queries.Count));
            terminal.ErrorPage.Line($"Queries to settle: {queries}. Check each value, and remove 'draft' to confirm.");
        }

        return unread.Count > 0 ? ExitCodes.Unusable : ExitCodes.Success;
    }

    private static IEnumerable<ImportedSheet> Import(string path, Checker checker, Terminal terminal)
    {
        if (path == "-")
        {
            return [SheetFiles.Import(() => terminal.Input, path, checker)];
        }

        // The lines of a whole archive need not be kept.
        var sheets = SheetFiles
            .Expand(path)
            .Select(file => SheetFiles.Import(() => SourceFile.OpenShared(file), file, checker) with { Lines = [] });
        return sheets.DefaultIfEmpty(new ImportedSheet(path, [], [], SheetFiles.NoneInFolder));
    }
}
