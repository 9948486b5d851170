using System.Buffers;
using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json;

namespace CodeCheck.Formats.Reading.Json;

/// <summary>Reads designs from JSON: one object, an array of them, or JSON Lines.</summary>
internal sealed class JsonDesignReader
{
    private const int MostHeadingsKept = 2000;
    private const string CasesForm = "Give the cases as a list of objects, each with its 'name' and its inputs.";

    private static readonly SearchValues<char> BeforeANumber = SearchValues.Create(":/ \t\n,[");

    private readonly JsonFragment fragment;
    private readonly JsonTextReader reader;
    private readonly Design design;
    private readonly Func<string, Heading> headingOf;

    // A line of the fragment, and where in its text that line starts.
    private int countedLine = 1;
    private int countedLineStart;

    private JsonDesignReader(
        JsonFragment fragment,
        JsonTextReader reader,
        Design design,
        Func<string, Heading> headingOf
    )
    {
        this.fragment = fragment;
        this.reader = reader;
        this.design = design;
        this.headingOf = headingOf;
    }

    private int Line => fragment.Line + Math.Max(reader.LineNumber, 1) - 1;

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
            using var reader = new JsonTextReader(new StringReader(fragment.Text))
            {
                DateParseHandling = DateParseHandling.None,
            };
            var design = new Design(new Place(name, fragment.Line));
            yield return new JsonDesignReader(fragment, reader, design, SharedHeading).Read();
        }
    }

    // Even a design that is cut off is read as far as it goes, so that its error carries its id.
    private Design Read()
    {
        try
        {
            if (Next() == JsonToken.StartObject)
            {
                ReadObject("", ReadEntry);
            }
            else if (fragment.Fault is null)
            {
                design.Refuse(
                    Line,
                    "This is a list inside the list of designs. Each design is a JSON object, between { and }."
                );
            }
        }
        catch (JsonReaderException fault)
        {
            if (fragment.Fault is null)
            {
                var reason = JsonNode.Reason(fault).TrimEnd('.');
                design.Refuse(Line, $"This is not valid JSON: {reason}. Look for a missing comma or quotation mark.");
            }
        }

        if (fragment.Fault is null)
        {
            return design;
        }

        design.Fields.RemoveAll(field => field.Heading.Role is not (Role.Id or Role.Title));
        return design.Refuse(fragment.Line, fragment.Fault);
    }

    private JsonToken Next()
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return reader.TokenType;
            }
        }

        throw new JsonReaderException("The text ends too soon");
    }

    private void ReadObject(string prefix, Action<string> readValue)
    {
        var keys = new HashSet<string>();
        while (Next() == JsonToken.PropertyName)
        {
            var key = (string)reader.Value!;
            Next();
            if (keys.Add(key))
            {
                readValue(key);
            }
            else
            {
                Refuse(prefix + key, "This key is given twice. Keep one.");
            }
        }
    }

    private void ReadEntry(string key)
    {
        switch (key, reader.TokenType)
        {
            case ("$schema", JsonToken.String) or ("claimed" or "cases", JsonToken.Null):
                break;
            case ("claimed", JsonToken.StartObject):
                ReadObject("claimed.", name => ReadField("claimed." + name, design.Fields));
                break;
            case ("claimed", _):
                Refuse(key, "Give the claimed figures as an object of names and numbers.");
                break;
            case ("waivers", JsonToken.StartArray):
                while (Next() != JsonToken.EndArray)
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
                Refuse(key, CasesForm);
                break;
            case ("elements", JsonToken.StartArray):
                ReadElements();
                break;
            default:
                ReadField(key, design.Fields);
                break;
        }
    }

    private void ReadField(string key, List<Field> fields)
    {
        if (ReadScalar(key) is { } text)
        {
            fields.Add(new Field(headingOf(key), text, Line));
        }
    }

    private void ReadCases()
    {
        var cases = new List<LoadCase>();
        while (Next() != JsonToken.EndArray)
        {
            if (reader.TokenType == JsonToken.StartObject)
            {
                cases.Add(ReadCase(cases.Count + 1));
            }
            else
            {
                Refuse("cases", CasesForm);
            }
        }

        if (cases.CountBy(each => each.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            design.Refuse(Line, $"Two cases are called {Spelling.Quote(repeated)}. Rename one.", "cases");
        }

        design.Cases = cases;
    }

    private LoadCase ReadCase(int number)
    {
        var place = design.Place with { Line = Line };
        var fields = new List<Field>();
        string? name = null;
        ReadObject("cases.", key =>
        {
            if (key is "name" or "case")
            {
                name = ReadScalar(key);
            }
            else if (key == "claimed" && reader.TokenType == JsonToken.StartObject)
            {
                ReadObject("claimed.", claim => ReadField("claimed." + claim, fields));
            }
            else
            {
                ReadField(key, fields);
            }
        });
        return new LoadCase(string.IsNullOrEmpty(name) ? $"{number}" : name, place, fields);
    }

    private void ReadElements()
    {
        var line = Line;
        var names = new List<string?>();
        while (Next() != JsonToken.EndArray)
        {
            names.Add(ReadScalar("elements"));
        }

        design.Fields.Add(new Field(headingOf("elements"), string.Join(", ", names), line));
    }

    private void ReadWaiver()
    {
        if (reader.TokenType != JsonToken.StartObject)
        {
            Refuse("waivers", "Each waiver is an object with 'check', 'up_to' and 'reason'.");
            return;
        }

        var line = Line;
        var parts = new Dictionary<string, string>
        {
            ["check"] = "",
            ["up_to"] = "",
            ["reason"] = "",
        };
        ReadObject("waivers.", key =>
        {
            if (parts.ContainsKey(key))
            {
                parts[key] = ReadScalar("waivers." + key) ?? "";
            }
            else
            {
                Refuse(
                    "waivers." + key,
                    $"A waiver has only 'check', 'up_to' and 'reason'.{Spelling.Suggest(key, parts.Keys)}"
                );
            }
        });
        design.Waivers = [.. design.Waivers, new WrittenWaiver(parts["check"], parts["up_to"], parts["reason"], line)];
    }

    private string? ReadScalar(string key)
    {
        switch (reader.TokenType)
        {
            case JsonToken.String:
                return ((string)reader.Value!).Trim();
            case JsonToken.Boolean:
                return (bool)reader.Value! ? "true" : "false";
            case JsonToken.Integer or JsonToken.Float:
                return NumberAsWritten();
            case JsonToken.Null:
                return "";
            default:
                Refuse(key, "Give one value here: a number, some text, or true or false.");
                return null;
        }
    }

    // An audit needs the digits that were printed: 0.80 says more than 0.8.
    private string NumberAsWritten()
    {
        while (countedLine < reader.LineNumber)
        {
            countedLine++;
            countedLineStart = fragment.Text.IndexOf('\n', countedLineStart) + 1;
        }

        var end = Math.Min(countedLineStart + reader.LinePosition, fragment.Text.Length);
        var before = fragment.Text.AsSpan(0, end);
        return before[(before.LastIndexOfAny(BeforeANumber) + 1)..].ToString();
    }

    private void Refuse(string key, string message)
    {
        design.Refuse(Line, message, key);
        reader.Skip();
    }
}
