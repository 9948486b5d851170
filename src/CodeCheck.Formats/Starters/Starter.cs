using CodeCheck.Formats.Reports;
using CodeCheck.Formats.Reports.Csv;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CsvHelper;
using Newtonsoft.Json;

namespace CodeCheck.Formats.Starters;

/// <summary>A filled-in design to start from. Inputs that the example leaves out are there, but blank.</summary>
internal static class Starter
{
    public static string IdOf(MemberType member) => $"{member.Name}-1";

    public static void Write(MemberType member, ReportFormat format, Stream output)
    {
        switch (format)
        {
            case ReportFormat.Json:
                WriteJson(member, output);
                break;
            case ReportFormat.Csv:
                WriteCsv(member, output);
                break;
            case ReportFormat.Xlsx:
                StarterWorkbook.Write(member, output);
                break;
            default:
                throw new NotSupportedException();
        }
    }

    private static void WriteCsv(MemberType member, Stream output)
    {
        var columns = StarterColumn.Of(member);
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        csv.WriteRecord([.. columns.Select(column => CsvTable.Inert(column.Heading))]);
        csv.WriteRecord([.. columns.Select(column => CsvTable.Inert(column.Example))]);
    }

    private static void WriteJson(MemberType member, Stream output)
    {
        using var json = new JsonTextWriter(Utf8.Writer(output)) { Formatting = Formatting.Indented };
        void Put(string name, string value)
        {
            json.WritePropertyName(name);
            json.WriteValue(value);
        }

        var example = member.Example;
        json.WriteStartObject();
        Put("id", IdOf(member));
        Put("member", member.Name);
        Put("edition", example.GetValueOrDefault("edition").Scalar ?? EditionChooser.Current);
        foreach (var input in member.Inputs.OrderBy(input => !example.ContainsKey(input.Name)))
        {
            var given = example.GetValueOrDefault(input.Name);
            if (input is { Kind: Kind.Number, Unit.Name.Length: > 0 } && given.Number is not null)
            {
                Put(input.Name, input.Unit.Label(given.Scalar!));
            }
            else
            {
                json.WritePropertyName(input.Name);
                json.WriteRawValue(given.Token?.ToString(Formatting.None) ?? "null");
            }
        }

        json.WriteEndObject();
        json.WriteWhitespace("\n");
    }
}
