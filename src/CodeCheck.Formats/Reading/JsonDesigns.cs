using CodeCheck.Designs;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Newtonsoft.Json;

namespace CodeCheck.Formats.Reading;

/// <summary>Reads designs from JSON: one object, an array of them, or JSON Lines.</summary>
internal sealed class JsonDesigns
{
    private const int MostHeadingsKept = 2000;

    private readonly JsonPiece piece;
    private readonly JsonTextReader reader;
    private readonly Design design;
    private readonly Dictionary<string, Heading> headings;
    private (int Line, int Offset) lineStart = (1, 0);

    private JsonDesigns(JsonPiece piece, JsonTextReader reader, Design design, Dictionary<string, Heading> headings) =>
        (this.piece, this.reader, this.design, this.headings) = (piece, reader, design, headings);

    private int Line => piece.Line + Math.Max(reader.LineNumber, 1) - 1;

    public static IEnumerable<Design> Read(TextReader text, string name)
    {
        var headings = new Dictionary<string, Heading>();
        var isLines =
            name.EndsWith(".jsonl", StringComparison.OrdinalIgnoreCase)
            || name.EndsWith(".ndjson", StringComparison.OrdinalIgnoreCase);
        foreach (var piece in new JsonSplitter(text, isLines).Split())
        {
            using var reader = new JsonTextReader(new StringReader(piece.Text))
            {
                DateParseHandling = DateParseHandling.None,
            };
            yield return new JsonDesigns(piece, reader, new Design(new Place(name, piece.Line)), headings).Read();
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
            else if (piece.Fault is null)
            {
                design.Refuse(
                    Line,
                    "This is a list inside the list of designs. Each design is a JSON object, between { and }."
                );
            }
        }
        catch (JsonReaderException fault)
        {
            return piece.Fault is null
                ? design.Refuse(
                    Line,
                    $"This is not valid JSON: {JsonNode.Reason(fault).TrimEnd('.')}. Look for a missing comma or quotation mark."
                )
                : Unusable();
        }

        return piece.Fault is null ? design : Unusable();
    }

    private Design Unusable()
    {
        design.Fields.RemoveAll(field => field.Heading.Role is not (Role.Id or Role.Title));
        return design.Refuse(piece.Line, piece.Fault!);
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
            case ("$schema", JsonToken.String) or ("claimed", JsonToken.Null):
                break;
            case ("claimed", JsonToken.StartObject):
                ReadObject("claimed.", name => ReadField("claimed." + name));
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
            default:
                ReadField(key);
                break;
        }
    }

    private void ReadField(string key)
    {
        if (!headings.TryGetValue(key, out var heading))
        {
            heading = new Heading(key);
            _ = headings.Count < MostHeadingsKept && headings.TryAdd(key, heading);
        }

        if (Scalar(key) is { } text)
        {
            design.Fields.Add(new Field(heading, text, Line));
        }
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
                parts[key] = Scalar("waivers." + key) ?? "";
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

    private string? Scalar(string key)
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
        while (lineStart.Line < reader.LineNumber)
        {
            lineStart = (lineStart.Line + 1, piece.Text.IndexOf('\n', lineStart.Offset) + 1);
        }

        var before = piece.Text.AsSpan(0, Math.Min(lineStart.Offset + reader.LinePosition, piece.Text.Length));
        return before[(before.LastIndexOfAny(":/ \t\n") + 1)..].ToString();
    }

    private void Refuse(string key, string message)
    {
        design.Refuse(Line, message, key);
        reader.Skip();
    }
}
