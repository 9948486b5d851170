using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading;

internal enum FileFormat
{
    Json,
    Csv,
    Xlsx,
    Xls,
}

/// <summary>Tells a file's format from its first bytes. A pipe has no extension, and a file's may be wrong.</summary>
internal static class FileFormatDetector
{
    private const string Remedy = "Save the designs as .xlsx, CSV or JSON.";

    /// <exception cref="UnreadableFileException">It is in no format that is read.</exception>
    public static FileFormat Detect(ReadOnlySpan<byte> head, string name)
    {
        var isZip = head is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];
        if (isZip)
        {
            return FileFormat.Xlsx;
        }

        var isCompoundFile = head is [0xD0, 0xCF, 0x11, 0xE0, ..];
        if (isCompoundFile)
        {
            return FileFormat.Xls;
        }

        if (IsPdf(head))
        {
            throw new UnreadableFileException(
                "This is a PDF. For a calculation sheet, use 'codecheck audit', or 'codecheck import' to make "
                    + "a file of designs from it."
            );
        }

        var text = TextDecoder.EncodingOf(head).GetString(head).TrimStart('\uFEFF').TrimStart();
        if (IsBinary(text))
        {
            throw new UnreadableFileException($"This is not text or an Excel workbook. {Remedy}");
        }

        if (IsMarkup(text))
        {
            throw new UnreadableFileException(
                $"This is a web page or XML, whatever its name says. Excel may open it. {Remedy}"
            );
        }

        var isNamedAsJson = Path.GetExtension(name).ToLowerInvariant() is ".json" or ".jsonl" or ".ndjson";
        return isNamedAsJson || StartsAsJson(text) ? FileFormat.Json : FileFormat.Csv;
    }

    public static bool IsPdf(ReadOnlySpan<byte> head) => head.TrimStart("\uFEFF \r\n\t"u8).StartsWith("%PDF"u8);

    private static bool IsBinary(string text)
    {
        var controlCharacters = text.Count(c => c < ' ' && c is not ('\t' or '\n' or '\r'));
        return controlCharacters > 2 + (text.Length / 25);
    }

    private static bool IsMarkup(string text) =>
        text is ['<', '?' or '!', ..]
        || text.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("<table", StringComparison.OrdinalIgnoreCase);

    private static bool StartsAsJson(string text)
    {
        // A title such as "[Draft] Register" is not a JSON list.
        if (text.StartsWith('['))
        {
            return text[1..].TrimStart() is [] or ['{' or '[' or ']' or '/', ..];
        }

        return text is ['{', ..] or ['/', '/' or '*', ..];
    }
}
