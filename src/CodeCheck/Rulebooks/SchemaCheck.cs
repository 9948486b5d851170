using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using CodeCheck.Formulas;
using Json.Schema;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Rulebooks;

/// <summary>Holds rule files to the schemas published in <c>rules/schema</c>, and words the faults for their authors.</summary>
internal static class SchemaCheck
{
    private static readonly ConcurrentDictionary<string, (JsonSchema Schema, JObject Source)> Schemas = new();
    private static readonly EvaluationOptions Options = new()
    {
        OutputFormat = OutputFormat.Hierarchical,
        Culture = CultureInfo.InvariantCulture,
    };

    public static IEnumerable<RuleFile> Files => RuleFile.Shipped().Where(file => file.Folder == "schema");

    public static void Run(JsonNode root, string schemaName)
    {
        var (schema, source) = Schemas.GetOrAdd(schemaName, Load);
        try
        {
            using var instance = JsonDocument.Parse(root.Token!.ToString(Newtonsoft.Json.Formatting.None));
            Report(schema.Evaluate(instance.RootElement, Options), root, source);
        }
        catch (Exception fault) when (fault is JsonException or FormatException or InvalidOperationException)
        {
            root.Fault("This file holds something that is not plain JSON, or a number too large to use.");
        }
    }

    private static (JsonSchema, JObject) Load(string name)
    {
        var text = Files.Single(file => file.Parts[^1] == $"{name}.schema.json").ReadText();
        return (
            JsonSchema.FromText(text, new BuildOptions { SchemaRegistry = new SchemaRegistry() }),
            JObject.Parse(text)
        );
    }

    private static void Report(EvaluationResults results, JsonNode root, JObject schema)
    {
        if (results.IsValid)
        {
            return;
        }

        var children = results.Details?.Where(detail => !detail.IsValid).ToList() ?? [];
        children.ForEach(child => Report(child, root, schema));
        foreach (var (keyword, message) in results.Errors ?? [])
        {
            if (children.Count == 0 || keyword is not ("properties" or "additionalProperties" or "items"))
            {
                var path = Segments(results.InstanceLocation.ToString());
                var node = root with { Token = path.Aggregate(root.Token, Child) };
                node.Fault(
                    Word(
                        keyword,
                        message,
                        path.LastOrDefault(),
                        node,
                        Segments(results.EvaluationPath.ToString()),
                        schema
                    )
                );
            }
        }
    }

    private static string Word(
        string keyword,
        string message,
        string? key,
        JsonNode node,
        string[] rulePath,
        JObject schema
    )
    {
        if (keyword.Length == 0 && rulePath is [.. var parent, "additionalProperties"])
        {
            var known = (RuleAt(schema, parent)["properties"] as JObject)
                ?.Properties()
                .Select(property => property.Name)
                .ToList()
                ?? [];
            var suggestion = Spelling.Suggest(key!, known);
            return $"{Spelling.Quote(key!)} is not a key here.{(suggestion.Length > 0 ? suggestion : $" The keys are {string.Join(", ", known)}.")}";
        }

        var rule = RuleAt(schema, rulePath);
        var subject = key is null ? "The file" : Spelling.Quote(key);
        return keyword switch
        {
            "required" => "This needs "
                + string.Join(
                    " and ",
                    rule["required"]!
                        .Values<string>()
                        .Where(name => node[name!].Token is null)
                        .Select(name => $"'{name}'")
                )
                + ".",
            "enum" => $"{subject} must be one of {string.Join(", ", rule["enum"]!)}.",
            _ => $"{subject} does not fit the schema: {message.TrimEnd('.')}. {rule["description"]}".TrimEnd(),
        };
    }

    // The path also holds the index or key of the item that a rule was applied to, which is no step into the schema.
    private static JToken RuleAt(JObject schema, string[] path) =>
        path.Aggregate((JToken)schema, (rule, segment) => Child(rule, segment) ?? rule);

    private static JToken? Child(JToken? parent, string segment) =>
        parent is JArray items
            ? (int.TryParse(segment, out var index) ? items.ElementAtOrDefault(index) : items)
            : (parent as JObject)?[segment];

    private static string[] Segments(string pointer) =>
        [.. pointer.Split('/').Skip(1).Select(segment => segment.Replace("~1", "/").Replace("~0", "~"))];
}
