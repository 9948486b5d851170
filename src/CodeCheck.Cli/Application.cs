using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using CodeCheck.Cli.Commands;
using CodeCheck.Formats.Reports;
using CodeCheck.Studies;

namespace CodeCheck.Cli;

/// <summary>The command line as a whole: its commands, and what becomes of a call that cannot go ahead.</summary>
internal static class Application
{
    public const int Unusable = ExitCodes.Unusable;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Checks civil designs against Australian standards, and cites the clause for each finding.\n"
                + "Exit code: 2 if the call, a file or a design cannot be used; else 1 if something fails; "
                + "else 3 if something is incomplete; else 0."
        )
        {
            CheckCommand.Create(terminal),
            CompareCommand.Create(terminal),
            AuditCommand.Create(terminal),
            SolveCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            ImportCommand.Create(terminal),
            NewCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            RulesCommand.Create(terminal),
            OpenCommand.Create(terminal),
            ServeCommand.Create(terminal),
            NoticesCommand.Create(terminal),
        };

        try
        {
            // A file may be called @anything, and is not a list of further arguments.
            var call = root.Parse(
                args.Length == 0 ? ["--help"] : args,
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            if (OptionSlips.Find(args, call.CommandResult) is { } slip)
            {
                return Refuse(terminal, [slip]);
            }

            if (call.Action is ParseErrorAction)
            {
                return Refuse(
                    terminal,
                    [
                        .. call.Errors.Select(error => error.Message),
                        $"See 'codecheck {CommandPath(call.CommandResult)}--help'.",
                    ]
                );
            }

            using var help = Utf8.Writer(terminal.Output);
            return call.Invoke(
                new InvocationConfiguration
                {
                    Output = help,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (CodeCheckException refusal)
        {
            return Refuse(terminal, refusal.Problems.Select(problem => problem.ToString()));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Refuse(terminal, [$"A file could not be read or written: {fault.Message}"]);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return Refuse(
                terminal,
                [
                    "CodeCheck itself has gone wrong, and its output cannot be relied on. "
                        + $"Please report this: {fault.GetType().Name}: {fault.Message}",
                ]
            );
        }
    }

    private static string CommandPath(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{CommandPath(parent)}{result.Command.Name} " : "";

    private static int Refuse(Terminal terminal, IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            terminal.ErrorPage.Line(message);
        }

        return Unusable;
    }
}
