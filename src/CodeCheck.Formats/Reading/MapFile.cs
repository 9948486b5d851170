using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.TextFiles;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Formats.Reading;

/// <summary>A saved map: one JSON object of headings and what each means.</summary>
internal static class MapFile
{
    private const int LargestFile = 1 << 20;
    private const string Form = """A map is one JSON object, as { "Btm": "bottom_bars", "Zone": "ignore" }.""";

    /// <exception cref="CodeCheckException">It cannot be read, or is no map.</exception>
    public static List<KeyValuePair<string, string>> Read(string path)
    {
        try
        {
            using var stream = SourceFile.OpenShared(path);
            if (!stream.CanSeek || stream.Length > LargestFile)
            {
                throw Refusal(new Place(path), $"A map is a file of at most {LargestFile >> 20} MB.");
            }

            return Parse(TextDecoder.ReadAllText(stream), path);
        }
        catch (JsonReaderException fault)
        {
            var reason = JsonNode.Reason(fault).TrimEnd('.');
            throw Refusal(new Place(path, fault.LineNumber), $"This is not valid JSON: {reason}. {Form}");
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is { } message)
        {
            throw Refusal(new Place(path), message);
        }
    }

    private static List<KeyValuePair<string, string>> Parse(string text, string path)
    {
        var settings = new JsonLoadSettings { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error };
        var entries = new List<KeyValuePair<string, string>>();
        foreach (var entry in JObject.Parse(text, settings).Properties())
        {
            if (entry.Value is not JValue { Value: string target })
            {
                var place = new Place(path, ((IJsonLineInfo)entry).LineNumber);
                throw Refusal(place, $"{Spelling.Quote(entry.Name)} needs the name of an input, in quotes. {Form}");
            }

            entries.Add(new(entry.Name, target));
        }

        return entries;
    }

    private static CodeCheckException Refusal(Place place, string message) => new([new Problem(place, message)]);
}
