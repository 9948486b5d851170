using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Formats.Reading.Json;

/// <summary>The object round a list of designs: {"designs": [...]}. Nothing else in it is read.</summary>
internal static class JsonWrapper
{
    /// <summary>Stands for the start of the object and its list, before the text that follows them.</summary>
    public const string UpToEndOfList = """{"designs":[]""";

    private static readonly JsonLoadSettings Strict = new()
    {
        DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error,
    };

    public static bool IsListKey(string key) => key.Equals("designs", StringComparison.OrdinalIgnoreCase);

    /// <summary>A fault for each other key, as its author may have meant it to apply to every design.</summary>
    /// <param name="text">The object, with its list of designs empty.</param>
    public static List<JsonFragment> FaultsIn(string text, int firstLine)
    {
        JObject wrapper;
        try
        {
            wrapper = JObject.Parse(text, Strict);
        }
        catch (JsonReaderException fault)
        {
            var reason = JsonNode.Reason(fault).TrimEnd('.');
            var message = $"This is not valid JSON: {reason}. Look at what is beside the list of designs.";
            return [new JsonFragment("", firstLine + Math.Max(fault.LineNumber, 1) - 1, message)];
        }

        var faults = new List<JsonFragment>();
        var list = wrapper
            .Properties()
            .FirstOrDefault(property => IsListKey(property.Name) && !property.Value.HasValues);
        foreach (var other in wrapper.Properties().Where(property => property != list && property.Name != "$schema"))
        {
            var message =
                $"{Spelling.Quote(other.Name)} is beside the list of designs, where it is not read, and no design is "
                + "checked with it. Move it into each design, or remove it and use --set.";
            faults.Add(new JsonFragment("", firstLine + ((IJsonLineInfo)other).LineNumber - 1, message));
        }

        return faults;
    }
}
