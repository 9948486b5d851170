using System.Xml;
using CodeCheck.Formats.Reading;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formats.Reading.Text;
using CodeCheck.Formats.Reading.Workbooks;

namespace CodeCheck.Formats;

/// <summary>Reads designs from the files that people keep them in.</summary>
public static class DesignFiles
{
    /// <summary>
    /// Streams the designs in a file, or in a folder and those inside it. Whatever cannot be read comes as a design
    /// that checks as an error and says why, so nothing is thrown and nothing else is lost.
    /// </summary>
    public static IEnumerable<Design> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Expand(path) is { Count: > 0 } files
            ? files.SelectMany(file => Read(() => OpenShared(file), file))
            :
            [
                Design.Unreadable(
                    new Place(path),
                    "This folder holds no files of designs. They end in .csv, .tsv, .xlsx, .xls, .json or .jsonl."
                ),
            ];
    }

    /// <summary>The files that a path means, in the order in which they are read.</summary>
    internal static List<string> Expand(string path) => Directory.Exists(path) ? Folders.FilesIn(path) : [path];

    /// <param name="name">What messages call it. Its extension is a hint of its format.</param>
    internal static IEnumerable<Design> Read(Func<Stream> open, string name)
    {
        var omissions = new Omissions();
        using var designs = ByContent(open, name, omissions).GetEnumerator();

        // Each design waits for the next, so that the last can carry what is passed over after it.
        Design? last = null;
        string? fault;
        for (; TryNext(designs, out fault); last = designs.Current)
        {
            if (last is not null)
            {
                yield return omissions.GiveTo(last);
            }
        }

        if (last is not null)
        {
            yield return omissions.GiveTo(last);
        }

        if (fault is not null || last is null)
        {
            yield return Design.Unreadable(
                new Place(name),
                fault ?? "This file holds no designs. Start one with 'codecheck new'."
            );
        }
    }

    // Excel keeps a lock on a file that it has open.
    private static FileStream OpenShared(string file) =>
        Directory.Exists(file) ? throw new UnauthorizedAccessException()
        : file.Length == 0 || file.Contains('\0') ? throw new FileNotFoundException()
        : new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static IEnumerable<Design> ByContent(Func<Stream> open, string name, Omissions omissions)
    {
        using var source = open();
        using var stream = new PeekedStream(source);
        var designs = Sniffer.KindOf(stream.Head, name) switch
        {
            FileKind.Json => JsonDesigns.Read(TextDecoder.Open(stream), name),
            FileKind.Delimited => SheetDesigns.OfText(new DelimitedRows(TextDecoder.Open(stream)), name, omissions),
            FileKind.Xlsx => SheetDesigns.OfWorkbook(XlsxBook.Sheets(stream), name, omissions),
            _ => SheetDesigns.OfWorkbook(XlsBook.Sheets(stream), name, omissions),
        };
        foreach (var design in designs)
        {
            yield return design;
        }
    }

    private static bool TryNext(IEnumerator<Design> designs, out string? fault)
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
            UnreadableException => thrown.Message,
            FileNotFoundException or DirectoryNotFoundException => "There is no such file or folder. Check the name.",
            UnauthorizedAccessException =>
                "This cannot be read: permission is denied. Change its permissions, or check a copy.",
            InvalidDataException or XmlException or NotSupportedException => UnreadableException.Damaged,
            IOException =>
                $"This could not be read to its end: {thrown.Message.TrimEnd('.')}. Close it in other programs, and try again.",
            _ => null,
        };
}
