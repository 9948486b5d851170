using System.Text;
using CodeCheck.Formats.Reading;

namespace CodeCheck.Formats;

/// <summary>Reads designs from the files that people keep them in.</summary>
public static class DesignFiles
{
    private static readonly string[] Extensions = [".json", ".jsonl", ".ndjson"];

    /// <summary>
    /// Streams the designs in a file, or in a folder and those inside it. Whatever cannot be read comes as a design
    /// that checks as an error and says why, so nothing is thrown and nothing else is lost.
    /// </summary>
    public static IEnumerable<Design> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Expand(path).SelectMany(file => Read(() => File.OpenRead(file), file));
    }

    /// <summary>The files that a path means, in the order in which they are read.</summary>
    internal static List<string> Expand(string path) => Directory.Exists(path)
        ? [.. Directory.EnumerateFiles(path, "*", SearchOption.AllDirectories).Where(file => Extensions.Contains(Path.GetExtension(file))).Order(StringComparer.Ordinal)]
        : [path];

    /// <param name="name">What messages call it. Its extension is a hint of its format.</param>
    internal static IEnumerable<Design> Read(Func<Stream> open, string name)
    {
        using var text = new StreamReader(open(), Encoding.UTF8);
        var any = false;
        foreach (var design in JsonDesigns.Read(text, name))
        {
            any = true;
            yield return design;
        }

        if (!any)
        {
            yield return Design.Unreadable(new Place(name), "This file holds no designs. Start one with 'codecheck new'.");
        }
    }
}
