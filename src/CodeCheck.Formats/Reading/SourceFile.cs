using System.Xml;
using CodeCheck.Formats.Reading.Tables;
using CodeCheck.Formats.Reading.Workbooks;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading;

/// <summary>Bytes to rows: a file or a pipe, in whichever format its content shows.</summary>
internal sealed class SourceFile : IDisposable
{
    private readonly Stream source;
    private readonly PeekedStream stream;
    private readonly string name;

    /// <param name="name">What messages call it. Its extension is a hint of its format.</param>
    public SourceFile(Stream source, string name)
    {
        this.source = source;
        this.name = name;
        stream = new PeekedStream(source);
    }

    /// <exception cref="UnreadableFileException">It is in no format that is read.</exception>
    public FileFormat Format => FileFormatDetector.Detect(stream.Head, name);

    public bool IsPdf => FileFormatDetector.IsPdf(stream.Head);

    /// <summary>How a text file starts.</summary>
    public string Opening =>
        TextDecoder.EncodingOf(stream.Head).GetString(stream.Head).TrimStart('\uFEFF', ' ', '\r', '\n');

    public static FileStream OpenShared(string file)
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

    /// <summary>Why a file could not be read, and the remedy; null for a fault that is not the file's.</summary>
    public static string? Describe(Exception thrown) =>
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

    public TextReader OpenText() => TextDecoder.Open(stream, stream.Head);

    /// <param name="known">A text file's header shows which separator it uses.</param>
    public IEnumerable<Sheet> Sheets(KnownInputs known) =>
        Format switch
        {
            FileFormat.Xlsx => XlsxWorkbook.Sheets(stream),
            FileFormat.Xls => XlsWorkbook.Sheets(stream),
            _ => [new CsvSheet(OpenText(), known).AsSheet()],
        };

    public void Dispose()
    {
        stream.Dispose();
        source.Dispose();
    }
}
