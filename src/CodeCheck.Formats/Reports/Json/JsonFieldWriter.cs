using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>
/// Indented JSON in which each small object or list keeps to one line. Utf8JsonWriter can neither mix the two layouts
/// nor start in the middle of a document, which is what lets several threads write one report.
/// </summary>
internal sealed class JsonFieldWriter : IFieldWriter, IDisposable
{
    private const int Indent = 2;
    private const int Never = int.MaxValue;

    private readonly Utf8Buffer buffer = new();
    private readonly JsonNumbers numbers;
    private int depth;

    // The depth from which everything keeps to one line.
    private int oneLineFrom = Never;

    // Whether the innermost open object or list holds anything yet.
    private bool hasItems;

    public JsonFieldWriter() => numbers = new JsonNumbers(buffer);

    public ReadOnlySpan<byte> Written => buffer.Written;

    private bool IsOnOneLine => depth >= oneLineFrom;

    /// <summary>For items of a list that is a field of the report. Each starts with a comma, even the first.</summary>
    public static JsonFieldWriter ForListItems() => new() { depth = 2, hasItems = true };

    public void Put(string name, string? value)
    {
        StartItem(name);
        buffer.AppendJson(value);
    }

    public void Put(string name, bool value)
    {
        StartItem(name);
        buffer.Append(value ? "true"u8 : "false"u8);
    }

    public void Put(string name, double? value)
    {
        StartItem(name);
        numbers.Append(value);
    }

    public void Put(string name, IEnumerable<string> values)
    {
        StartList(name);
        KeepToOneLine();
        foreach (var value in values)
        {
            StartItem(null);
            buffer.AppendJson(value);
        }

        EndList();
    }

    public void Put(string name, IEnumerable<double> values)
    {
        StartList(name);
        KeepToOneLine();
        foreach (var value in values)
        {
            StartItem(null);
            numbers.Append(value);
        }

        EndList();
    }

    public void StartObject(string? name = null) => Open(name, '{');

    public void StartSmallObject(string? name = null)
    {
        StartObject(name);
        KeepToOneLine();
    }

    public void EndObject() => Close('}');

    public void StartList(string name) => Open(name, '[');

    public void EndList() => Close(']');

    public void PutResult(CheckResult result) => ResultJson.Write(this, result);

    public void PutIdentity(CheckResult result) => ResultJson.WriteIdentity(this, result);

    public void PutAlertsAndErrors(CheckResult result) => ResultJson.WriteAlertsAndErrors(this, result);

    /// <summary>Writes out what it holds, and then some items of the list that is open.</summary>
    /// <param name="items">From a writer <see cref="ForListItems"/>; or what follows on from such bytes.</param>
    public void FlushWithItems(Stream output, ReadOnlySpan<byte> items)
    {
        if (items.IsEmpty)
        {
            return;
        }

        Flush(output);
        output.Write(hasItems ? items : items[","u8.Length..]);
        hasItems = true;
    }

    public void Flush(Stream output)
    {
        output.Write(buffer.Written);
        buffer.Clear();
        numbers.Forget();
    }

    public void Dispose() => buffer.Dispose();

    private void KeepToOneLine() => oneLineFrom = Math.Min(oneLineFrom, depth);

    private void Open(string? name, char bracket)
    {
        if (depth > 0)
        {
            StartItem(name);
        }

        buffer.Append(bracket);
        depth++;
        hasItems = false;
    }

    private void Close(char bracket)
    {
        var endsOnItsOwnLine = hasItems && !IsOnOneLine;
        depth--;
        if (endsOnItsOwnLine)
        {
            NewLine();
        }

        buffer.Append(bracket);
        hasItems = true;
        if (!IsOnOneLine)
        {
            oneLineFrom = Never;
        }

        if (depth == 0)
        {
            NewLine();
        }
    }

    private void StartItem(string? name)
    {
        if (hasItems)
        {
            buffer.Append(',');
        }

        hasItems = true;
        if (!IsOnOneLine)
        {
            NewLine();
        }

        if (name is not null)
        {
            buffer.AppendJson(name);
            buffer.Append(IsOnOneLine ? ":"u8 : ": "u8);
        }
    }

    private void NewLine()
    {
        buffer.Append('\n');
        buffer.Append(' ', depth * Indent);
    }
}
