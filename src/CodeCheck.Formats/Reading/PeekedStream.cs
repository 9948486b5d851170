namespace CodeCheck.Formats.Reading;

/// <summary>A stream whose start can be looked at before it is read, even when its source cannot seek.</summary>
internal sealed class PeekedStream : Stream
{
    private const int HeadSize = 4096;

    private readonly Stream source;
    private readonly byte[] head = new byte[HeadSize];
    private readonly int headLength;
    private int replayed;

    public PeekedStream(Stream source)
    {
        this.source = source;
        headLength = source.ReadAtLeast(head, HeadSize, throwOnEndOfStream: false);
    }

    public ReadOnlySpan<byte> Head => head.AsSpan(0, headLength);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>All of a workbook, whose parts can be found only by seeking.</summary>
    public MemoryStream ReadWholeWorkbook() =>
        WholeFile.Read(
            this,
            ReadLimits.WorkbookMegabytes,
            "workbook",
            "Save its sheets as CSV, which may be any size."
        );

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (replayed == headLength)
        {
            return headLength < HeadSize ? 0 : source.Read(buffer);
        }

        var count = Math.Min(buffer.Length, headLength - replayed);
        Head.Slice(replayed, count).CopyTo(buffer);
        replayed += count;
        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
