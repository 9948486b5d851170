using System.CommandLine;
using CodeCheck.Studies;

namespace CodeCheck.Cli.Commands;

internal static class AuditCommand
{
    public static Command Create(Terminal terminal)
    {
        var tolerance = new Option<string>("--tolerance")
        {
            Description = "How far a figure may be from ours and still agree, as a percentage. The default is 1.",
            HelpName = "PERCENT",
        };
        return new StudyCommand(
            "audit",
            "Mark each design's claimed figures against ours, and find where a departure starts. "
                + "It also takes a calculation sheet, as PDF or plain text.",
            terminal,
            [tolerance],
            (call, context) => new AuditStudy(context, call.GetValue(tolerance))
        );
    }
}
