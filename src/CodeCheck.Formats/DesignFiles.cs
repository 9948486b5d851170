using System.Xml;
using CodeCheck.Formats.Reading;
using CodeCheck.Formats.Reading.Json;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formats.Reading.Workbooks;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats;

/// <summary>Reads designs from the files that people keep them in.</summary>
public static class DesignFiles
{
    private const string EmptyFolder =
        "This folder holds no files of designs. They end in .csv, .tsv, .xlsx, .xls, .json or .jsonl.";

    private const string EmptyFile = "This file holds no designs. Start one with 'codecheck new'.";

    /// <summary>
    /// Streams the designs in a file, or in a folder and those inside it. Whatever cannot be read comes as a design
    /// that checks as an error and says why, so nothing is thrown and nothing else is lost.
    /// </summary>
    public static IEnumerable<Design> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var files = Expand(path);
        if (files.Count == 0)
        {
            return [Design.Unreadable(new Place(path), EmptyFolder)];
        }

        return files.SelectMany(file => Read(() => OpenShared(file), file));
    }

    /// <summary>The files that a path means, in the order in which they are read.</summary>
    internal static List<string> Expand(string path) => Directory.Exists(path) ? DesignFolder.FilesIn(path) : [path];

    /// <param name="name">What messages call it. Its extension is a hint of its format.</param>
    internal static IEnumerable<Design> Read(Func<Stream> open, string name)
    {
        var skipped = new SkippedContent();
        using var designs = ReadByContent(open, name, skipped).GetEnumerator();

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

    private static FileStream OpenShared(string file)
    {
        // A folder comes here only when it could not be listed.
        if (Directory.Exists(file))
        {
            throw new UnauthorizedAccessException();
        }

        if (file.Length == 0 || file.Contains('\0'))
        {
            throw new FileNotFoundException();
        }

        // Excel keeps a lock on a file that it has open.
        const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
        return new FileStream(file, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0);
    }

    private static IEnumerable<Design> ReadByContent(Func<Stream> open, string name, SkippedContent skipped)
    {
        using var source = open();
        using var stream = new PeekedStream(source);
        var designs = FileFormatDetector.Detect(stream.Head, name) switch
        {
            FileFormat.Json => JsonDesignReader.Read(TextDecoder.Open(stream, stream.Head), name),
            FileFormat.Csv => SpreadsheetReader.ReadText(TextDecoder.Open(stream, stream.Head), name, skipped),
            FileFormat.Xlsx => SpreadsheetReader.ReadWorkbook(XlsxWorkbook.Sheets(stream), name, skipped),
            _ => SpreadsheetReader.ReadWorkbook(XlsWorkbook.Sheets(stream), name, skipped),
        };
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
        catch (Exception thrown) when (Describe(thrown) is { } message)
        {
            fault = message;
            return false;
        }
    }

    private static string? Describe(Exception thrown) =>
        thrown switch
        {
            UnreadableFileException => thrown.Message,
            FileNotFoundException or DirectoryNotFoundException => "There is no such file or folder. Check the name.",
            UnauthorizedAccessException =>
                "This cannot be read: permission is denied. Change its permissions, or check a copy.",
            InvalidDataException or XmlException or NotSupportedException => UnreadableFileException.Damaged,
            IOException => $"This could not be read to its end: {thrown.Message.TrimEnd('.')}. "
                + "Close it in other programs, and try again.",
            _ => null,
        };
}
