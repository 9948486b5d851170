using CodeCheck.Formats.Reading;
using CodeCheck.TextFiles;

namespace CodeCheck.Web.Api;

/// <summary>Tells a text table by its shape, since its headings may mean nothing until they are mapped.</summary>
internal static class PlainTable
{
    private const int FewestColumns = 3;

    private static readonly char[] Separators = ['\t', ',', ';'];

    /// <summary>Whether it is a full row of headings, and nothing but rows beneath.</summary>
    public static bool Is(UploadedFile file)
    {
        if (FileFormatDetector.IsPdf(file.Bytes))
        {
            return false;
        }

        using var stream = file.Open();
        var text = TextDecoder.ReadAllText(stream);
        var lines = text.Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        return lines.Count > 1 && Array.Exists(Separators, separator => AreRows(lines, separator));
    }

    private static bool AreRows(List<string> lines, char separator)
    {
        var headings = lines[0].Split(separator).Count(cell => !string.IsNullOrWhiteSpace(cell));
        return headings >= FewestColumns && lines.TrueForAll(line => line.Split(separator).Length >= FewestColumns);
    }
}
