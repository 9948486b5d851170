using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Starters;

namespace CodeCheck.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var member = new Argument<string>("MEMBER")
        {
            Description = "A member type, such as sleeper. 'codecheck rules list' names them all.",
        };
        var rules = new RulesOption();
        var command = new Command("new", "Write a filled-in design to start from, with every input in it.")
        {
            member,
            rules,
        };
        var outputOptions = new OutputOptions(command, ReportFormat.Json, ReportFormat.Csv, ReportFormat.Xlsx);
        command.SetAction(call =>
        {
            var type = rules.Load(call).Rulebook.Member(call.GetValue(member)!);
            var format = outputOptions.Format(call);
            var path = outputOptions.FileName(call);
            if (path is not null && new FileInfo(path) is { Exists: true, Length: > 0 })
            {
                throw new CodeCheckException(
                    $"{path} is already there and may hold your designs, so it is left as it is. "
                        + "Choose another name, or delete it first."
                );
            }

            return outputOptions.Write(call, terminal, [], output =>
            {
                Starter.Write(type, format, output);
                return 0;
            });
        });
        return command;
    }
}
