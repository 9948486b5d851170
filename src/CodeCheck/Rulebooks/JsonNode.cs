using CodeCheck.Formulas;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Rulebooks;

/// <summary>
/// A place in a rule file's JSON. Reading is forgiving, as the schema has already reported what has the wrong shape:
/// that lets the rest of a faulty file be checked in the same run.
/// </summary>
internal readonly record struct JsonNode(JToken? Token, RuleFile File, Faults Faults)
{
    private const int DeepestJson = 16;

    public bool Exists => Token is { Type: not JTokenType.Null };

    public string? Text => Token is JValue { Value: string text } ? text : null;

    /// <summary>A string, number or boolean as the text that a design would hold.</summary>
    public string? Scalar => Token is JValue { Value: not null } value ? Text ?? value.ToString(Formatting.None) : null;

    public double? Number =>
        Token is JValue { Type: JTokenType.Integer or JTokenType.Float } && Numbers.TryParse(Scalar, out var number)
            ? number
            : null;

    public bool IsTrue => Token is JValue { Value: true };

    // The reader reports where a token ends; editors want where it starts.
    public Place Place
    {
        get
        {
            if (Token is not IJsonLineInfo end || !end.HasLineInfo())
            {
                return File.Place;
            }

            var length = Token is JValue ? Token.ToString(Formatting.None).Length : 1;
            return new Place(File.Path, end.LineNumber, Math.Max(1, end.LinePosition - length + 1));
        }
    }

    public JsonNode this[string key] => this with { Token = (Token as JObject)?[key] };

    /// <param name="schema">The published schema that a user's file is held to.</param>
    public static JsonNode Load(RuleFile file, string schema, Faults faults, bool checkSchema)
    {
        try
        {
            var text = file.ReadText();
            if (checkSchema && !PlainJson.CheckNumbers(text, file, faults))
            {
                return new JsonNode(null, file, faults);
            }

            using var reader = new JsonTextReader(new StringReader(text))
            {
                DateParseHandling = DateParseHandling.None,
                MaxDepth = DeepestJson,
            };
            var token = JToken.Load(
                reader,
                new JsonLoadSettings { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error }
            );
            while (reader.Read())
            {
                // Reading to the end is what reveals text after the closing brace.
            }

            var root = new JsonNode(token, file, faults);
            if (checkSchema)
            {
                PlainJson.CheckCharacters(root);
                SchemaCheck.Run(root, schema);
            }

            return root;
        }
        catch (JsonReaderException fault)
        {
            faults.Add(
                new Place(file.Path, fault.LineNumber, fault.LinePosition),
                $"This is not valid JSON: {Reason(fault)}"
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            faults.Add(file.Place, $"This file cannot be read: {fault.Message}");
        }

        return new JsonNode(null, file, faults);
    }

    /// <summary>The reader's own words, without the position that it appends.</summary>
    public static string Reason(JsonReaderException fault)
    {
        var end = fault.Message.IndexOf(" Path '", StringComparison.Ordinal);
        return end > 0 ? fault.Message[..end] : fault.Message;
    }

    /// <summary>An array's items; none for anything else.</summary>
    public IEnumerable<JsonNode> Items()
    {
        foreach (var token in Token as JArray ?? [])
        {
            yield return this with
            {
                Token = token,
            };
        }
    }

    /// <summary>Each item of an array that <paramref name="read"/> makes something of.</summary>
    public List<T> List<T>(Func<JsonNode, T?> read)
        where T : class
    {
        var items = new List<T>();
        foreach (var token in Token as JArray ?? [])
        {
            if (read(this with { Token = token }) is { } item)
            {
                items.Add(item);
            }
        }

        return items;
    }

    public List<string> Texts() => List(item => item.Scalar);

    public Dictionary<string, JsonNode> Entries()
    {
        var entries = new Dictionary<string, JsonNode>();
        foreach (var property in (Token as JObject)?.Properties() ?? [])
        {
            entries[property.Name] = this with { Token = property.Value };
        }

        return entries;
    }

    public void Fault(string message) => Faults.Add(Place, message);

    /// <summary>
    /// Null when there is no formula here. One that does not parse is reported, and stands as a value that is always
    /// broken.
    /// </summary>
    public WrittenFormula? Formula()
    {
        if (Scalar is not { } text)
        {
            return null;
        }

        try
        {
            return new WrittenFormula(FormulaParser.Parse(text), this);
        }
        catch (FormulaException fault)
        {
            var unparsed = new WrittenFormula(WrittenFormula.Unparsed, this);
            Faults.Add(unparsed.PlaceOf(fault.Offset), fault.Message);
            return unparsed;
        }
    }

    public Unit? AsUnit()
    {
        var unit = Text is { } name ? Unit.Parse(name) : null;
        if (Text is not null && unit is null)
        {
            Fault(
                $"{Spelling.Quote(Text)} is not a unit. Units are made of {string.Join(", ", Unit.Names)}, as in kN/m3."
            );
        }

        return unit;
    }
}
