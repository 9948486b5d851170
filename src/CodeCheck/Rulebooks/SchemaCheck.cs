using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using CodeCheck.Formulas;
using Json.Schema;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Rulebooks;

/// <summary>
/// Holds rule files to the schemas published in <c>rules/schema</c>, and words the faults for their authors.
/// </summary>
internal static class SchemaCheck
{
    private static readonly ConcurrentDictionary<string, (JsonSchema Schema, JObject Source)> Schemas = new();
    private static readonly EvaluationOptions Options = new()
    {
        OutputFormat = OutputFormat.Hierarchical,
        RequireFormatValidation = true,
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
        foreach (var child in children)
        {
            Report(child, root, schema);
        }

        foreach (var (keyword, message) in results.Errors ?? [])
        {
            var onlySumsUpChildren = children.Count > 0 && keyword is "properties" or "additionalProperties" or "items";
            if (onlySumsUpChildren)
            {
                continue;
            }

            var path = Segments(results.InstanceLocation.ToString());
            var rulePath = Segments(results.EvaluationPath.ToString());
            var key = path.LastOrDefault();
            var node = root with { Token = path.Aggregate(root.Token, Child) };
            var isUnknownKey = keyword.Length == 0 && rulePath is [.., "additionalProperties"];
            node.Fault(
                isUnknownKey
                    ? DescribeUnknownKey(key!, RuleAt(schema, rulePath[..^1]))
                    : DescribeBreach(keyword, message, key, node, RuleAt(schema, rulePath))
            );
        }
    }

    private static string DescribeUnknownKey(string key, JToken rule)
    {
        var properties = (rule["properties"] as JObject)?.Properties() ?? [];
        var known = properties.Select(property => property.Name).ToList();
        var suggestion = Spelling.Suggest(key, known);
        var remedy = suggestion.Length > 0 ? suggestion : $" The keys are {string.Join(", ", known)}.";
        return $"{Spelling.Quote(key)} is not a key here.{remedy}";
    }

    private static string DescribeBreach(string keyword, string message, string? key, JsonNode node, JToken rule)
    {
        var subject = key is null ? "The file" : Spelling.Quote(key);
        var isDate = rule is JObject && rule["format"] is JValue { Value: "date" };
        return keyword switch
        {
            "format" or "pattern" when isDate => Pack.DateRemedy,
            "required" => $"This needs {string.Join(" and ", MissingKeys(node, rule))}.",
            "enum" => $"{subject} must be one of {string.Join(", ", rule["enum"]!)}.",
            _ => $"{subject} does not fit the schema: {message.TrimEnd('.')}. {rule["description"]}".TrimEnd(),
        };
    }

    private static IEnumerable<string> MissingKeys(JsonNode node, JToken rule) =>
        rule["required"]!.Values<string>().Where(name => node[name!].Token is null).Select(name => $"'{name}'");

    // The path also holds the index or key of the item that a rule was applied to, which is no step into the schema.
    private static JToken RuleAt(JObject schema, string[] path) =>
        path.Aggregate((JToken)schema, (rule, segment) => Child(rule, segment) ?? rule);

    private static JToken? Child(JToken? parent, string segment) =>
        parent switch
        {
            JArray items => int.TryParse(segment, out var index) ? items.ElementAtOrDefault(index) : items,
            JObject entries => entries[segment],
            _ => null,
        };

    private static string[] Segments(string pointer) =>
        [.. pointer.Split('/').Skip(1).Select(segment => segment.Replace("~1", "/").Replace("~0", "~"))];
}
