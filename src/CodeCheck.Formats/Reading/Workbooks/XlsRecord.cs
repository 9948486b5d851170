using System.Buffers.Binary;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>The kinds of record that matter here, as [MS-XLS] numbers them.</summary>
internal enum XlsRecordType
{
    Formula = 0x0006,
    EndOfPart = 0x000A,
    Password = 0x002F,
    WrittenBy = 0x005C,
    Uncalculated = 0x005E,
    SheetEntry = 0x0085,
    InterfaceHeader = 0x00E1,
    MergedCells = 0x00E5,
    RevisionHeader = 0x0138,
    ExclusiveUser = 0x0194,
    FileLock = 0x0195,
    RevisionInfo = 0x0196,
    CalculatedBy = 0x01C1,
    BoolOrError = 0x0205,
    FormulaText = 0x0207,
    ArrayFormula = 0x0221,
    DataTable = 0x0236,
    SharedFormula = 0x04BC,
    StartOfPart = 0x0809,

    /// <summary>Excel has no such record, so a reader passes over it.</summary>
    Ignored = 0x0FFF,
}

/// <summary>One record of an .xls workbook: its type, its length and its data.</summary>
/// <param name="Book">The workbook's stream, taken out of its compound file.</param>
internal readonly record struct XlsRecord(byte[] Book, int Offset)
{
    private const int HeaderSize = 4;

    public XlsRecordType Type => (XlsRecordType)BinaryPrimitives.ReadUInt16LittleEndian(Book.AsSpan(Offset));

    public int DataOffset => Offset + HeaderSize;

    public Span<byte> Data => Book.AsSpan(DataOffset, Length);

    public XlsRecord Next => new(Book, DataOffset + Length);

    /// <summary>False at the end of the stream, which may be padded.</summary>
    public bool Exists => DataOffset <= Book.Length && DataOffset + Length <= Book.Length;

    private int Length => BinaryPrimitives.ReadUInt16LittleEndian(Book.AsSpan(Offset + 2));

    /// <summary>The records of the part that starts here, each with whether it is of a chart inside it.</summary>
    public IEnumerable<(XlsRecord Record, bool IsOfChart)> Part()
    {
        var record = this;
        var depth = 0;
        do
        {
            var type = record.Type;
            depth += type == XlsRecordType.StartOfPart ? 1 : 0;
            yield return (record, depth > 1);
            depth -= type == XlsRecordType.EndOfPart ? 1 : 0;
            record = record.Next;
        } while (depth > 0);
    }

    public int UInt16At(int offset) => BinaryPrimitives.ReadUInt16LittleEndian(Data[offset..]);

    public int Int32At(int offset) => BinaryPrimitives.ReadInt32LittleEndian(Data[offset..]);

    /// <summary>Changes its type in the stream, where every other record stays in its place.</summary>
    public void Relabel(XlsRecordType type) =>
        BinaryPrimitives.WriteUInt16LittleEndian(Book.AsSpan(Offset), (ushort)type);
}
