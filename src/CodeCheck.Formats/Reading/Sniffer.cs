using CodeCheck.Formats.Reading.Text;

namespace CodeCheck.Formats.Reading;

internal enum FileKind
{
    Json,
    Delimited,
    Xlsx,
    Xls,
}

/// <summary>Tells a file's format from its first bytes. Standard input has no extension, and a file's may be wrong.</summary>
internal static class Sniffer
{
    private const string Remedy = "Save the designs as .xlsx, CSV or JSON.";

    /// <exception cref="UnreadableException">It is in no format that is read.</exception>
    public static FileKind KindOf(ReadOnlySpan<byte> head, string name)
    {
        if (head is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..])
        {
            return FileKind.Xlsx;
        }

        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return FileKind.Xls;
        }

        var text = TextDecoder.EncodingOf(head).GetString(head).TrimStart('\uFEFF').TrimStart();
        if (
            text.StartsWith("%PDF", StringComparison.Ordinal)
            || text.Count(c => c < ' ' && c is not ('\t' or '\n' or '\r')) > 2 + (text.Length / 25)
        )
        {
            throw new UnreadableException($"This is not text or an Excel workbook. {Remedy}");
        }

        if (
            text is ['<', '?' or '!', ..]
            || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("<table", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new UnreadableException(
                $"This is a web page or XML, whatever its name says. Excel may open it. {Remedy}"
            );
        }

        // A title such as "[Draft] Register" is not a JSON list.
        var looksLikeJson =
            text is ['{', ..] or ['/', '/' or '*', ..]
            || (text is ['[', ..] && text[1..].TrimStart() is [] or ['{' or '[' or ']' or '/', ..]);
        return looksLikeJson || Path.GetExtension(name).ToLowerInvariant() is ".json" or ".jsonl" or ".ndjson"
            ? FileKind.Json
            : FileKind.Delimited;
    }
}
