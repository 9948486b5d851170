using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Formats.Starters;

/// <summary>A JSON Schema for a member's design files, with which an editor completes and checks them.</summary>
internal static class DesignSchema
{
    public static JObject For(MemberType member, Rulebook rulebook)
    {
        var editions = member
            .Standards.SelectMany(rulebook.Editions.Of)
            .Where(pack => !pack.IsUndated)
            .Select(pack => pack.Id)
            .Append(EditionChooser.Current);
        var waiver = new JObject
        {
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["required"] = new JArray("check", "up_to", "reason"),
            ["properties"] = new JObject
            {
                ["check"] = new JObject { ["enum"] = new JArray(member.Checks) },
                ["up_to"] = Of("The greatest utilisation that is accepted.", "number", "string"),
                ["reason"] = Of("Why. It is printed on the report.", "string"),
            },
        };
        var properties = new JObject
        {
            ["$schema"] = Of("This schema's address.", "string"),
            ["id"] = Of("What reports call the design.", "string", "number"),
            ["title"] = Of("A longer name.", "string"),
            ["member"] = new JObject { ["const"] = member.Name },
            ["edition"] = With(
                Of("The edition to check it under. Without one, its date decides.", "string", "number"),
                "examples",
                new JArray(editions)
            ),
            ["date"] = Of("When it was designed: 2006-07-25, 25/07/2006 or July 2006.", "string", "number"),
            ["claimed"] = With(
                Of("The figures that its calculation sheet printed, by name, for an audit.", "object"),
                "additionalProperties",
                Of("A figure.", "number", "string")
            ),
            ["waivers"] = With(Of("Overstresses that an engineer has decided to accept.", "array"), "items", waiver),
            ["cases"] = With(
                Of("Load cases, each with its name and its inputs.", "array"),
                "items",
                Of("A load case.", "object")
            ),
            ["storey"] = Of("The storey whose member forces it takes.", "string", "number"),
            ["elements"] = Of("The elements of an analysis that it stands for.", "string", "number", "array"),
            [DraftFields.Flag] = Of("It was read from a calculation sheet, and cannot pass yet.", "boolean", "string"),
            [DraftFields.Queries] = Of("What the reading of that sheet left to settle.", "array", "string"),
            [DraftFields.NotUsed] = Of("The statements of that sheet that gave nothing.", "array", "string"),
            ["origins"] = Of("The page, line and text behind each value.", "object"),
        };
        foreach (var input in member.Inputs)
        {
            properties[input.Name] = For(input);
        }

        return new JObject
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = member.Title,
            ["description"] = $"{member.Description} A file holds one design, or a list of them.".Trim(),
            ["type"] = new JArray("object", "array"),
            ["items"] = new JObject { ["$ref"] = "#" },
            ["required"] = new JArray("member"),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };
    }

    private static JObject For(InputSpec input)
    {
        var description = Describe(input);
        var schema = input.Kind switch
        {
            Kind.Number => ForNumber(input, description),
            Kind.YesNo => Of(description, "boolean", "string"),
            Kind.Word when input.Gives.Count == 0 => new JObject
            {
                ["description"] = description,
                ["enum"] = new JArray([.. input.Choices, JValue.CreateNull()]),
            },
            _ => Of(description, "string"),
        };
        schema.AddFirst(new JProperty("title", input.Title));
        if (input.Source["default"].Token is { } value)
        {
            schema["default"] = value;
        }

        return schema;
    }

    // A choice may be written as text, which the JSON reader would refuse or take as octal.
    private static JValue AsNumber(string choice)
    {
        if (!Numbers.TryParse(choice, out var number))
        {
            return new JValue(choice);
        }

        var isWhole = double.IsInteger(number) && Math.Abs(number) <= int.MaxValue;
        return isWhole ? new JValue((int)number) : new JValue(number);
    }

    private static JObject ForNumber(InputSpec input, string description)
    {
        var schema = Of(description, "number", "string");
        if (input.Choices.Count > 0)
        {
            schema["examples"] = new JArray(input.Choices.Select(AsNumber));
        }
        else
        {
            schema["minimum"] = input.Least;
            schema["maximum"] = input.Greatest;
        }

        return schema;
    }

    private static string Describe(InputSpec input)
    {
        var sentences = new List<string>();
        if (!string.IsNullOrEmpty(input.Help))
        {
            sentences.Add(input.Help);
        }

        if (input.Unit.Name.Length > 0)
        {
            sentences.Add($"A bare number is in {input.Unit.Name}; text may carry its own unit.");
        }

        if (input.Assumed is not null)
        {
            sentences.Add($"Left out, it is taken as: {input.Assumed}.");
        }
        else if (input.IsRequired)
        {
            sentences.Add("Left out, the checks that need it are incomplete.");
        }

        return string.Join(" ", sentences);
    }

    private static JObject Of(string description, params string[] types) =>
        new() { ["description"] = description, ["type"] = new JArray([.. types, "null"]) };

    private static JObject With(JObject schema, string keyword, JToken value)
    {
        schema[keyword] = value;
        return schema;
    }
}
