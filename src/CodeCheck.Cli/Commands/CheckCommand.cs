using System.CommandLine;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal) =>
        new StudyCommand(
            "check",
            "Check designs, and give a finding with its clause for every check.",
            terminal,
            [],
            (_, context) => new CheckStudy(context)
        );
}
