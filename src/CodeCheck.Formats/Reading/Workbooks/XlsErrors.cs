using System.Buffers.Binary;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>Finds the cells of an .xls workbook that show an error. ExcelDataReader gives them as blanks, which would bring in defaults.</summary>
internal static class XlsErrors
{
    private const int Formula = 0x0006;
    private const int End = 0x000A;
    private const int Password = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int BoolOrError = 0x0205;
    private const int Start = 0x0809;

    /// <summary>For each worksheet in order, its errors by line and column.</summary>
    public static List<Dictionary<(int Line, int Column), string>> In(byte[] file)
    {
        var container = new CompoundFile(file);
        var book = container.Stream("Workbook") ?? container.Stream("Book");
        if (
            book is null
                ? container.Stream("EncryptionInfo") is not null
                : Records(book, 0).Any(record => record.Type == Password)
        )
        {
            throw new UnreadableException(
                "This workbook is protected by a password. Open it in Excel, and save a copy without one."
            );
        }

        return book is null
            ? throw new UnreadableException(
                "This is an Office file, but not a workbook. Save the designs as .xlsx or CSV."
            )
            :
            [
                .. Records(book, 0)
                    .Where(record => record.Type == SheetEntry && record.Data[5] == 0)
                    .Select(record => InSheet(book, BinaryPrimitives.ReadInt32LittleEndian(record.Data))),
            ];
    }

    private static Dictionary<(int Line, int Column), string> InSheet(byte[] book, int offset)
    {
        var errors = new Dictionary<(int, int), string>();
        foreach (var (type, data) in Records(book, offset))
        {
            var code =
                type == BoolOrError && data[7] == 1 ? data[6]
                : type == Formula && data[6] == 2 && Word(data, 12) == 0xFFFF ? data[8]
                : -1;
            if (code >= 0)
            {
                errors[(Word(data, 0) + 1, Word(data, 2))] = code switch
                {
                    0 => "#NULL!",
                    7 => "#DIV/0!",
                    15 => "#VALUE!",
                    23 => "#REF!",
                    29 => "#NAME?",
                    36 => "#NUM!",
                    _ => "#N/A",
                };
            }
        }

        return errors;
    }

    /// <summary>The records of one part of the workbook, without those of the charts inside it.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Records(byte[] book, int at)
    {
        var depth = 0;
        do
        {
            var (type, length) = (Word(book, at), Word(book, at + 2));
            depth += type switch
            {
                Start => 1,
                End => -1,
                _ => 0,
            };
            if (depth == 1)
            {
                yield return (type, new ArraySegment<byte>(book, at + 4, length));
            }

            at += 4 + length;
        } while (depth > 0);
    }

    private static int Word(ArraySegment<byte> bytes, int at) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));
}
