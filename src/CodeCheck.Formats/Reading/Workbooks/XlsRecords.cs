using System.Buffers.Binary;
using ErrorCells = System.Collections.Generic.Dictionary<(int Line, int Column), string>;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// Reads from an .xls workbook's records what ExcelDataReader does not tell. It gives a cell that shows an error as a
/// blank, which would bring in a default.
/// </summary>
/// <param name="book">The workbook's stream, taken out of its compound file.</param>
internal sealed class XlsRecords(byte[] book)
{
    private const int RecordHeaderSize = 4;

    private enum RecordType
    {
        Formula = 0x0006,
        EndOfPart = 0x000A,
        Password = 0x002F,
        SheetEntry = 0x0085,
        BoolOrError = 0x0205,
        StartOfPart = 0x0809,
    }

    public bool HasPassword => RecordsOfPart(0).Any(record => record.Type == RecordType.Password);

    /// <summary>For each worksheet in order, the errors that its cells show.</summary>
    public List<ErrorCells> ErrorsBySheet()
    {
        var sheets = new List<ErrorCells>();
        foreach (var (type, data) in RecordsOfPart(0))
        {
            var isWorksheet = type == RecordType.SheetEntry && data[5] == 0;
            if (isWorksheet)
            {
                sheets.Add(ErrorsInSheet(BinaryPrimitives.ReadInt32LittleEndian(data)));
            }
        }

        return sheets;
    }

    private static string? ErrorIn(RecordType type, ArraySegment<byte> data) =>
        type switch
        {
            RecordType.BoolOrError when data[7] == 1 => ErrorText(data[6]),
            RecordType.Formula when data[6] == 2 && UInt16At(data, 12) == 0xFFFF => ErrorText(data[8]),
            _ => null,
        };

    private static string ErrorText(byte code) =>
        code switch
        {
            0 => "#NULL!",
            7 => "#DIV/0!",
            15 => "#VALUE!",
            23 => "#REF!",
            29 => "#NAME?",
            36 => "#NUM!",
            _ => "#N/A",
        };

    private static int UInt16At(ArraySegment<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset));

    private ErrorCells ErrorsInSheet(int offset)
    {
        var errors = new ErrorCells();
        foreach (var (type, data) in RecordsOfPart(offset))
        {
            if (ErrorIn(type, data) is { } error)
            {
                var line = UInt16At(data, 0) + 1;
                var column = UInt16At(data, 2);
                errors[(line, column)] = error;
            }
        }

        return errors;
    }

    /// <summary>The records of one part of the workbook, without those of the charts inside it.</summary>
    private IEnumerable<(RecordType Type, ArraySegment<byte> Data)> RecordsOfPart(int offset)
    {
        var depth = 0;
        do
        {
            var type = (RecordType)UInt16At(book, offset);
            var length = UInt16At(book, offset + 2);
            depth += type switch
            {
                RecordType.StartOfPart => 1,
                RecordType.EndOfPart => -1,
                _ => 0,
            };
            if (depth == 1)
            {
                yield return (type, new ArraySegment<byte>(book, offset + RecordHeaderSize, length));
            }

            offset += RecordHeaderSize + length;
        } while (depth > 0);
    }
}
