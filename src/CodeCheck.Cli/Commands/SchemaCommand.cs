using System.CommandLine;
using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Starters;

namespace CodeCheck.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var member = new Argument<string>("MEMBER") { Description = "A member type, such as sleeper." };
        var rules = new RulesOption();
        var command = new Command(
            "schema",
            "Print the JSON Schema of a member's inputs, with their units, ranges and defaults."
        )
        {
            member,
            rules,
        };
        command.SetAction(call =>
        {
            var rulebook = rules.Load(call).Rulebook;
            var schema = DesignSchema.For(rulebook.Member(call.GetValue(member)!), rulebook);
            using var writer = Utf8.Writer(terminal.Output);
            writer.WriteLine(schema.ToString().ReplaceLineEndings("\n"));
        });
        return command;
    }
}
