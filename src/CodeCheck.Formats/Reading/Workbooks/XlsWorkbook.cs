using System.Text;
using CodeCheck.Formats.Reading.Tables;
using ExcelDataReader;
using OpenMcdf;
using ErrorCells = System.Collections.Generic.Dictionary<(int Line, int Column), string>;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>The sheets of an .xls workbook, as Excel 5 to 2003 wrote them.</summary>
internal sealed class XlsWorkbook(IExcelDataReader reader)
{
    private const int SectorSize = 512;

    private const string HasPassword =
        "This workbook is protected by a password. Open it in Excel, and save a copy without one.";

    private const string NotAWorkbook = "This is an Office file, but not a workbook. Save the designs as .xlsx or CSV.";

    private readonly Dictionary<string, CellFormat> formats = [];

    public static IEnumerable<Sheet> Sheets(PeekedStream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var file = stream.ReadWholeWorkbook();
        var book = OrDamaged(() => WorkbookStreamIn(file));
        var records = new XlsRecords(book);
        if (OrDamaged(() => records.HasPassword))
        {
            throw new UnreadableFileException(HasPassword);
        }

        var errorsBySheet = OrDamaged(records.ErrorsBySheet);
        using var reader = OrDamaged(() => ExcelReaderFactory.CreateBinaryReader(new MemoryStream(book)));
        var workbook = new XlsWorkbook(reader);
        foreach (var errors in errorsBySheet)
        {
            yield return workbook.CurrentSheet(errors);
            if (errors == errorsBySheet[^1] || !OrDamaged(reader.NextResult))
            {
                break;
            }
        }
    }

    private static byte[] WorkbookStreamIn(MemoryStream file)
    {
        var shortfall = (SectorSize - (int)(file.Length % SectorSize)) % SectorSize;
        if (shortfall == 0)
        {
            return ReadWorkbookStream(file);
        }

        // OpenMcdf refuses a file whose last sector is not padded out. If the padding shows in the workbook,
        // the file was cut off.
        byte[] ReadPaddedWith(byte padding) =>
            ReadWorkbookStream(new MemoryStream([.. file.ToArray(), .. Enumerable.Repeat(padding, shortfall)]));
        var book = ReadPaddedWith(0);
        return book.SequenceEqual(ReadPaddedWith(0xFF)) ? book : throw new InvalidDataException();
    }

    private static byte[] ReadWorkbookStream(MemoryStream file)
    {
        using var container = RootStorage.Open(file, StorageModeFlags.LeaveOpen);

        // A look-up by name would rely on the entries being sorted, and not every program sorts them.
        var names = container.EnumerateEntries().Select(entry => entry.Name).ToList();
        string? Find(string name) => names.Find(found => found.Equals(name, StringComparison.OrdinalIgnoreCase));
        var bookName = Find("Workbook") ?? Find("Book");
        if (bookName is null)
        {
            throw new UnreadableFileException(Find("EncryptionInfo") is null ? NotAWorkbook : HasPassword);
        }

        using var stream = container.OpenStream(bookName);
        if (stream.Length > file.Length)
        {
            throw new InvalidDataException("The stream claims to be longer than its file.");
        }

        var book = new byte[stream.Length];
        stream.ReadExactly(book);
        return book;
    }

    // A damaged file can make a binary reader throw almost anything.
    private static T OrDamaged<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not UnreadableFileException)
        {
            throw new UnreadableFileException(UnreadableFileException.Damaged);
        }
    }

    private Sheet CurrentSheet(ErrorCells errors)
    {
        var ranges = (reader.MergeCells ?? []).Select(range => new MergedRange(
            range.FromRow + 1,
            range.ToRow + 1,
            range.FromColumn
        ));
        return new Sheet(reader.Name, MergedCells.FillDown(StoredRows(errors), ranges));
    }

    private IEnumerable<Row> StoredRows(ErrorCells errors)
    {
        for (var line = 1; OrDamaged(reader.Read); line++)
        {
            yield return OrDamaged(() => CurrentRow(line, errors));
        }
    }

    private Row CurrentRow(int line, ErrorCells errors)
    {
        var cells = new Cell[Math.Min(reader.FieldCount, ReadLimits.Columns)];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = errors.TryGetValue((line, column), out var error) ? new Cell(error) : CellAt(column);
        }

        return new Row(line, cells);
    }

    private Cell CellAt(int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Blank,
            double number => FormatAt(column).Apply(number),
            int whole => FormatAt(column).Apply(whole),
            DateTime date => CellFormat.DateCell(date),
            bool answer => Cell.Of(answer),
            var other => Cell.Trimmed(other.ToString()),
        };

    private CellFormat FormatAt(int column)
    {
        var code = reader.GetNumberFormatString(column);
        if (code is null)
        {
            return CellFormat.General;
        }

        if (!formats.TryGetValue(code, out var format))
        {
            format = new CellFormat(code);
            formats.Add(code, format);
        }

        return format;
    }
}
