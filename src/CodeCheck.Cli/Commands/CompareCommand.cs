using System.CommandLine;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var editions = new Option<string[]>("--editions")
        {
            Description = "The editions to compare, in order. 'own' is each design's own. The default is own,current.",
            HelpName = "E,E,...",
        };
        return new StudyCommand(
            "compare",
            "Check designs under several editions, and name the clauses behind each change.",
            terminal,
            [editions],
            (call, context) => new CompareStudy(context, StudyCommand.Items(call.GetValue(editions)))
        );
    }
}
