using Newtonsoft.Json;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>Streams indented JSON in which each small object or list keeps to one line.</summary>
internal sealed class JsonOut(TextWriter text) : JsonTextWriter(text)
{
    public static JsonOut Indented(TextWriter text) =>
        new(text)
        {
            Formatting = Formatting.Indented,
            CloseOutput = false,
            AutoCompleteOnClose = false,
        };

    public void Put(string name, string? value)
    {
        WritePropertyName(name);
        WriteValue(value);
    }

    public void Put(string name, bool value)
    {
        WritePropertyName(name);
        WriteValue(value);
    }

    public void Put(string name, double? value)
    {
        WritePropertyName(name);
        Number(value);
    }

    public void Put(string name, IEnumerable<string> values)
    {
        WritePropertyName(name);
        WriteStartArray();
        var outer = Compact();
        foreach (var value in values)
        {
            WriteValue(value);
        }

        WriteEndArray();
        Formatting = outer;
    }

    public void Number(double? value)
    {
        if (value is { } whole && double.IsInteger(whole) && Math.Abs(whole) < 1e15)
        {
            WriteValue((long)whole);
        }
        else
        {
            WriteValue(value);
        }
    }

    /// <summary>An object over several lines.</summary>
    public void Block(string? name, Action writeProperties) => Object(name, writeProperties, compact: false);

    /// <summary>An object on one line.</summary>
    public void Line(string? name, Action writeProperties) => Object(name, writeProperties, compact: true);

    public void List<T>(string name, IEnumerable<T> items, Action<T> writeItem)
    {
        WritePropertyName(name);
        WriteStartArray();
        foreach (var item in items)
        {
            writeItem(item);
        }

        WriteEndArray();
    }

    /// <summary>A list of objects, each on one line.</summary>
    public void Lines<T>(string name, IEnumerable<T> items, Action<T> writeProperties) =>
        List(name, items, item => Line(null, () => writeProperties(item)));

    private void Object(string? name, Action writeProperties, bool compact)
    {
        if (name is not null)
        {
            WritePropertyName(name);
        }

        WriteStartObject();
        var outer = compact ? Compact() : Formatting;
        writeProperties();
        WriteEndObject();
        Formatting = outer;
    }

    private Formatting Compact()
    {
        var outer = Formatting;
        Formatting = Formatting.None;
        return outer;
    }
}
