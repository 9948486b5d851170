using System.CommandLine;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var target = new Option<string>("--for")
        {
            Description = "The input to find the limit of, such as retained_height.",
            HelpName = "INPUT",
            Required = true,
        };
        var vary = new Option<string[]>("--vary")
        {
            Description = "Make a table over these values of an input. May be repeated: the last runs across.",
            HelpName = "NAME=V,V,...",
        };
        var checks = new Option<string[]>("--checks")
        {
            Description = "Count only these checks, and the edition's scope.",
            HelpName = "ID,ID,...",
        };
        var step = new Option<string>("--step")
        {
            Description = "Round the answer toward safety to a multiple of this. For a length the default is 1 mm.",
            HelpName = "SIZE",
        };
        var greatest = new Option<bool>("--greatest")
        {
            Description = "Find the greatest value that passes, whichever end the input declares safe.",
        };
        var least = new Option<bool>("--least")
        {
            Description = "Find the least value that passes, whichever end the input declares safe.",
        };

        SolveRequest Request(ParseResult call) =>
            new(call.GetValue(target)!)
            {
                Vary = call.GetValue(vary) ?? [],
                Checks = StudyCommand.Items(call.GetValue(checks)),
                Step = call.GetValue(step),
                Greatest = Direction(call.GetValue(greatest), call.GetValue(least)),
            };

        return new StudyCommand(
            "solve",
            "Find the limit of an input at which a design still passes, or a table of such limits.",
            terminal,
            [target, vary, checks, step, greatest, least],
            (call, context) => new SolveStudy(context, Request(call))
        );
    }

    private static bool? Direction(bool greatest, bool least)
    {
        if (greatest && least)
        {
            throw new CodeCheckException("Give --greatest or --least, and not both.");
        }

        return greatest || least ? greatest : null;
    }
}
