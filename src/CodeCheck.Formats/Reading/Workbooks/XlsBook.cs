using System.Text;
using CodeCheck.Formats.Reading.Tables;
using ExcelDataReader;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>The sheets of an .xls workbook, as Excel 5 to 2003 wrote them.</summary>
internal static class XlsBook
{
    public static IEnumerable<Sheet> Sheets(PeekedStream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var file = stream.Whole();
        var errors = Guarded(() => XlsErrors.In(file.ToArray()));
        using var reader = Guarded(() => ExcelReaderFactory.CreateBinaryReader(file));
        for (var i = 0; i < errors.Count && (i == 0 || Guarded(reader.NextResult)); i++)
        {
            var merges = (reader.MergeCells ?? []).Select(range => new Merge(
                range.FromRow + 1,
                range.ToRow + 1,
                range.FromColumn
            ));
            yield return new Sheet(reader.Name, Merges.Spread(Rows(reader, errors[i]), merges));
        }
    }

    private static IEnumerable<Row> Rows(IExcelDataReader reader, Dictionary<(int Line, int Column), string> errors)
    {
        var formats = new Dictionary<string, NumberFormat>();
        NumberFormat FormatOf(int column) =>
            reader.GetNumberFormatString(column) is not { } code ? NumberFormat.General
            : formats.TryGetValue(code, out var format) ? format
            : formats[code] = new NumberFormat(code);

        Cell CellAt(int line, int column) =>
            reader.GetValue(column) switch
            {
                _ when errors.TryGetValue((line, column), out var error) => new Cell(error),
                null => Cell.Blank,
                double number => FormatOf(column).Apply(number),
                int whole => FormatOf(column).Apply(whole),
                DateTime date => NumberFormat.Of(date),
                bool answer => new Cell(answer ? "TRUE" : "FALSE"),
                var other => new Cell(Cell.Trim(other.ToString()).ToString()),
            };

        for (var line = 1; Guarded(reader.Read); line++)
        {
            yield return Guarded(() =>
                new Row(
                    line,
                    [
                        .. Enumerable
                            .Range(0, Math.Min(reader.FieldCount, Limits.Columns))
                            .Select(column => CellAt(line, column)),
                    ]
                )
            );
        }
    }

    // A damaged file can make a binary reader throw almost anything.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not UnreadableException)
        {
            throw new UnreadableException(UnreadableException.Damaged);
        }
    }
}
