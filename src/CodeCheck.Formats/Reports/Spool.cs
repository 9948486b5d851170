using System.Text;

namespace CodeCheck.Formats.Reports;

/// <summary>Text that waits on disk for the end of a report, so that memory does not grow with the batch.</summary>
internal sealed class Spool : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly FileStream file;

    public Spool()
    {
        file = TemporaryFile.Create(bufferSize: 0);
        Writer = Utf8.Writer(file);
    }

    public TextWriter Writer { get; }

    /// <summary>Copies what is left of a reader.</summary>
    public static void Copy(TextReader from, TextWriter to)
    {
        var block = new char[BufferSize];
        for (var count = from.Read(block); count > 0; count = from.Read(block))
        {
            to.Write(block, 0, count);
        }
    }

    /// <summary>Everything that was written, from the start.</summary>
    public TextReader Read()
    {
        Writer.Flush();
        file.Position = 0;
        return new StreamReader(
            file,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: false,
            BufferSize,
            leaveOpen: true
        );
    }

    /// <summary>Everything that was written, as its bytes.</summary>
    public void CopyTo(Stream output)
    {
        Writer.Flush();
        file.Position = 0;
        file.CopyTo(output);
    }

    public void Dispose() => file.Dispose();
}
