using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json;

namespace CodeCheck.Formats.Reading.Json;

/// <summary>Reads designs from JSON: one object, an array of them, or JSON Lines.</summary>
internal sealed class JsonDesignReader(JsonCursor json, Design design, Func<string, Heading> headingOf)
{
    private const int MostHeadingsKept = 2000;
    private const string CasesForm = "Give the cases as a list of objects, each with its 'name' and its inputs.";

    public static IEnumerable<Design> Read(TextReader text, string name, Func<string, Heading> newHeading)
    {
        var headings = new Dictionary<string, Heading>();
        Heading SharedHeading(string key)
        {
            var heading = headings.GetValueOrDefault(key) ?? newHeading(key);
            if (headings.Count < MostHeadingsKept)
            {
                headings[key] = heading;
            }

            return heading;
        }

        var isJsonLines =
            name.EndsWith(".jsonl", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith(".ndjson", StringComparison.OrdinalIgnoreCase);
        foreach (var fragment in new JsonSplitter(text, isJsonLines).Split())
        {
            var design = new Design(new Place(name, fragment.Line));
            using var json = new JsonCursor(fragment, design);
            yield return new JsonDesignReader(json, design, SharedHeading).Read(fragment);
        }
    }

    // Even a design that is cut off is read as far as it goes, so that its error carries its id.
    private Design Read(JsonFragment fragment)
    {
        try
        {
            if (json.Next() == JsonToken.StartObject)
            {
                json.ReadObject("", ReadEntry);
            }
            else if (fragment.Fault is null)
            {
                design.Refuse(
                    json.Line,
                    "This is a list inside the list of designs. Each design is a JSON object, between { and }."
                );
            }
        }
        catch (JsonReaderException fault)
        {
            if (fragment.Fault is null)
            {
                var reason = JsonNode.Reason(fault).TrimEnd('.');
                design.Refuse(
                    json.Line,
                    $"This is not valid JSON: {reason}. Look for a missing comma or quotation mark."
                );
            }
        }

        if (fragment.Fault is null)
        {
            return design;
        }

        design.Fields.RemoveAll(field => field.Heading.Role is not (Role.Id or Role.Title));
        return design.Refuse(fragment.Line, fragment.Fault);
    }

    private void ReadEntry(string key)
    {
        switch (key, json.Token)
        {
            case ("$schema", JsonToken.String) or ("claimed" or "cases", JsonToken.Null):
                break;
            case ("claimed", JsonToken.StartObject):
                json.ReadObject("claimed.", name => ReadField("claimed." + name, design.Fields));
                break;
            case ("claimed", _):
                json.Refuse(key, "Give the claimed figures as an object of names and numbers.");
                break;
            case ("waivers", JsonToken.StartArray):
                while (json.Next() != JsonToken.EndArray)
                {
                    ReadWaiver();
                }

                break;
            case ("waivers", JsonToken.StartObject):
                ReadWaiver();
                break;
            case ("cases", JsonToken.StartArray):
                ReadCases();
                break;
            case ("cases", JsonToken.StartObject):
                json.Refuse(key, CasesForm);
                break;
            case ("elements", JsonToken.StartArray):
                ReadList(key, names => string.Join(", ", names));
                break;
            case ("origins", JsonToken.StartObject):
                json.ReadObject("origins.", ReadOrigin);
                break;
            case (DraftFields.Queries or DraftFields.NotUsed, JsonToken.StartArray):
                ReadList(key, DraftFields.Join);
                break;
            default:
                ReadField(key, design.Fields);
                break;
        }
    }

    private void ReadField(string key, List<Field> fields)
    {
        if (json.ReadScalar(key) is { } text)
        {
            fields.Add(new Field(headingOf(key), text, json.Line));
        }
    }

    private void ReadCases()
    {
        var cases = new List<LoadCase>();
        while (json.Next() != JsonToken.EndArray)
        {
            if (json.Token == JsonToken.StartObject)
            {
                cases.Add(ReadCase(cases.Count + 1));
            }
            else
            {
                json.Refuse("cases", CasesForm);
            }
        }

        if (cases.CountBy(each => each.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            design.Refuse(json.Line, $"Two cases are called {Spelling.Quote(repeated)}. Rename one.", "cases");
        }

        design.Cases = cases;
    }

    private LoadCase ReadCase(int number)
    {
        var place = design.Place with { Line = json.Line };
        var fields = new List<Field>();
        string? name = null;
        json.ReadObject("cases.", key =>
        {
            if (key is "name" or "case")
            {
                name = json.ReadScalar(key);
            }
            else if (key == "claimed" && json.Token == JsonToken.StartObject)
            {
                json.ReadObject("claimed.", claim => ReadField("claimed." + claim, fields));
            }
            else
            {
                ReadField(key, fields);
            }
        });
        return new LoadCase(string.IsNullOrEmpty(name) ? $"{number}" : name, place, fields);
    }

    private void ReadList(string key, Func<List<string>, string> join)
    {
        var line = json.Line;
        var items = new List<string>();
        while (json.Next() != JsonToken.EndArray)
        {
            items.Add(json.ReadScalar(key) ?? "");
        }

        design.Fields.Add(new Field(headingOf(key), join(items), line));
    }

    private void ReadOrigin(string name)
    {
        var key = DraftFields.OriginPrefix + name;
        if (json.Token != JsonToken.StartObject)
        {
            ReadField(key, design.Fields);
            return;
        }

        var parts = new Dictionary<string, string?>();
        json.ReadObject($"{key}.", part => parts[part] = json.ReadScalar($"{key}.{part}"));
        string? Part(string part) => parts.GetValueOrDefault(part);

        var origin = $"page {Part("page")}, line {Part("line")}: {Part("text")}";
        design.Fields.Add(new Field(headingOf(key), origin, json.Line));
    }

    private void ReadWaiver()
    {
        if (json.Token != JsonToken.StartObject)
        {
            json.Refuse("waivers", "Each waiver is an object with 'check', 'up_to' and 'reason'.");
            return;
        }

        var line = json.Line;
        var parts = new Dictionary<string, string>
        {
            ["check"] = "",
            ["up_to"] = "",
            ["reason"] = "",
        };
        json.ReadObject("waivers.", key =>
        {
            if (parts.ContainsKey(key))
            {
                parts[key] = json.ReadScalar("waivers." + key) ?? "";
            }
            else
            {
                json.Refuse(
                    "waivers." + key,
                    $"A waiver has only 'check', 'up_to' and 'reason'.{Spelling.Suggest(key, parts.Keys)}"
                );
            }
        });
        design.Waivers = [.. design.Waivers, new WrittenWaiver(parts["check"], parts["up_to"], parts["reason"], line)];
    }
}
