using CodeCheck.Designs;
using CodeCheck.Formats.Reading;
using CodeCheck.Formats.Reading.Json;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Rulebooks;

namespace CodeCheck.Formats;

/// <summary>Reads designs from the files that people keep them in.</summary>
public static class DesignFiles
{
    private const string EmptyFolder =
        "This folder holds no files of designs. They end in .csv, .tsv, .xlsx, .xls, .json or .jsonl.";

    private const string EmptyFile = "This file holds no designs. Start one with 'codecheck new'.";

    private static readonly Lazy<Rulebook> ShippedRules = new(() => new Rulebook([]));

    /// <summary>
    /// Streams the designs in a file, or in a folder and those inside it. Whatever cannot be read comes as a design
    /// that checks as an error and says why, so nothing is thrown and nothing else is lost.
    /// </summary>
    /// <remarks>Headings are known by the shipped member types.</remarks>
    public static IEnumerable<Design> Read(string path) => Read(path, new HeadingMap(ShippedRules.Value));

    /// <summary>The same, with headings known by a checker's member types and words, your own among them.</summary>
    public static IEnumerable<Design> Read(string path, Checker checker)
    {
        ArgumentNullException.ThrowIfNull(checker);
        return Read(path, new HeadingMap(checker.Rulebook));
    }

    /// <param name="forces">Tables that the command reads as member forces, and so hold no designs.</param>
    internal static IEnumerable<Design> Read(string path, HeadingMap map, IReadOnlyList<Place>? forces = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var files = Expand(path);
        if (files.Count == 0)
        {
            return [Design.Unreadable(new Place(path), EmptyFolder)];
        }

        return files.SelectMany(file => ReadFile(file, map, forces ?? []));
    }

    /// <summary>The files that a path means, in the order in which they are read.</summary>
    internal static List<string> Expand(string path) => Directory.Exists(path) ? DesignFolder.FilesIn(path) : [path];

    /// <param name="name">What messages call it. Its extension is a hint of its format.</param>
    /// <param name="map">Without one, the shipped rules' words alone.</param>
    /// <param name="otherSheets">Sheets that are known to hold something else.</param>
    internal static IEnumerable<Design> Read(
        Func<Stream> open,
        string name,
        HeadingMap? map = null,
        IReadOnlyList<string?>? otherSheets = null
    )
    {
        var known = new KnownInputs(map ?? new HeadingMap(ShippedRules.Value));
        var skipped = new SkippedContent();
        using var designs = ReadByContent(open, name, known, skipped, otherSheets ?? []).GetEnumerator();

        // Each design waits for the next, so that the last can carry what is passed over after it.
        Design? waiting = null;
        string? fault;
        while (TryMoveNext(designs, out fault))
        {
            if (waiting is not null)
            {
                yield return skipped.AttachTo(waiting);
            }

            waiting = designs.Current;
        }

        if (waiting is not null)
        {
            yield return skipped.AttachTo(waiting);
        }

        if (fault is not null || waiting is null)
        {
            yield return Design.Unreadable(new Place(name), fault ?? EmptyFile);
        }
    }

    private static IEnumerable<Design> ReadFile(string file, HeadingMap map, IReadOnlyList<Place> forces)
    {
        bool IsInThisFile(Place table) => File.Exists(file) && Path.GetFullPath(table.File!) == Path.GetFullPath(file);

        var sheetsOfForces = forces.Where(IsInThisFile).Select(table => table.Sheet).ToList();
        var isAllForces = sheetsOfForces.Contains(null);
        return isAllForces ? [] : Read(() => SourceFile.OpenShared(file), file, map, sheetsOfForces);
    }

    private static IEnumerable<Design> ReadByContent(
        Func<Stream> open,
        string name,
        KnownInputs known,
        SkippedContent skipped,
        IReadOnlyList<string?> otherSheets
    )
    {
        using var file = new SourceFile(open(), name);
        var designs =
            file.Format == FileFormat.Json
                ? JsonDesignReader.Read(file.OpenText(), name, known.HeadingOf)
                : new SpreadsheetReader(name, known, skipped).Read(
                    file.Sheets(known).Where(sheet => !otherSheets.Contains(sheet.Name))
                );
        foreach (var design in designs)
        {
            yield return design;
        }
    }

    private static bool TryMoveNext(IEnumerator<Design> designs, out string? fault)
    {
        fault = null;
        try
        {
            return designs.MoveNext();
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is { } message)
        {
            fault = message;
            return false;
        }
    }
}
