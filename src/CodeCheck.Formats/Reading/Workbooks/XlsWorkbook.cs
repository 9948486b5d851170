using System.Text;
using CodeCheck.Formats.Reading.Tables;
using ExcelDataReader;
using OpenMcdf;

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
        if (!OrDamaged(() => XlsCipher.TryDecipher(book)))
        {
            throw new UnreadableFileException(HasPassword);
        }

        var sheets = OrDamaged(() => XlsSurvey.Of(book));
        using var reader = OrDamaged(() => ExcelReaderFactory.CreateBinaryReader(new MemoryStream(book)));
        var workbook = new XlsWorkbook(reader);
        foreach (var (index, facts) in sheets.Index())
        {
            if (index > 0 && !OrDamaged(reader.NextResult))
            {
                throw new UnreadableFileException(UnreadableFileException.Damaged);
            }

            yield return workbook.CurrentSheet(facts);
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

    private Sheet CurrentSheet(XlsSheetFacts facts) =>
        new(reader.Name, Uncalculated.MarkRows(MergedCells.FillDown(StoredRows(facts), facts.Merges)));

    private IEnumerable<Row> StoredRows(XlsSheetFacts facts)
    {
        // ExcelDataReader's sheet may end before the last of these cells.
        var lastLine = facts.Cells.Keys.Select(place => place.Line).DefaultIfEmpty().Max();
        var leastWidth = facts.Cells.Keys.Select(place => place.Column + 1).DefaultIfEmpty().Max();
        var width = Math.Min(Math.Max(reader.FieldCount, leastWidth), ReadLimits.Columns);
        var hasRow = OrDamaged(reader.Read);
        for (var line = 1; hasRow || line <= lastLine; line++)
        {
            var cells = OrDamaged(() => CurrentCells(width, hasRow ? reader.FieldCount : 0));
            for (var column = 0; column < width && line <= lastLine; column++)
            {
                cells[column] = facts.Cells.GetValueOrDefault((line, column), cells[column]);
            }

            yield return new Row(line, cells);
            hasRow = hasRow && OrDamaged(reader.Read);
        }
    }

    private Cell[] CurrentCells(int width, int storedWidth)
    {
        var cells = new Cell[width];
        for (var column = 0; column < Math.Min(width, storedWidth); column++)
        {
            cells[column] = CellAt(column);
        }

        return cells;
    }

    private Cell CellAt(int column) =>
        reader.GetValue(column) switch
        {
            null => Cell.Blank,
            double number => FormatAt(column).Apply(number),
            int whole => FormatAt(column).Apply(whole),
            DateTime moment => FormatAt(column).Apply(moment),
            string text => FormatAt(column).Apply(Cell.Trimmed(text)),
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
