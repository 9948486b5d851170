using System.Buffers;
using Newtonsoft.Json;

namespace CodeCheck.Formats.Reading.Json;

/// <summary>
/// Steps through one design's JSON, giving values as they were written and telling the design of faults.
/// </summary>
internal sealed class JsonCursor(JsonFragment fragment, Design design) : IDisposable
{
    private static readonly SearchValues<char> BeforeANumber = SearchValues.Create(":/ \t\n,[");

    private readonly JsonTextReader reader = new(new StringReader(fragment.Text))
    {
        DateParseHandling = DateParseHandling.None,
    };

    // A line of the fragment, and where in its text that line starts.
    private int countedLine = 1;
    private int countedLineStart;

    public JsonToken Token => reader.TokenType;

    /// <summary>In the file.</summary>
    public int Line => fragment.Line + Math.Max(reader.LineNumber, 1) - 1;

    public void Dispose() => reader.Close();

    public JsonToken Next()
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

    public void ReadObject(string prefix, Action<string> readValue)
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

    public string? ReadScalar(string key)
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

    public void Refuse(string key, string message)
    {
        design.Refuse(Line, message, key);
        reader.Skip();
    }
}
