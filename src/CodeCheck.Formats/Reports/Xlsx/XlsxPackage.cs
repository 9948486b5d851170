using System.Globalization;
using CodeCheck.Reporting;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>Streams sheets into a workbook. Text is stored as text, so nothing in it is ever a formula.</summary>
internal static class XlsxPackage
{
    public static void Write(Stream output, IReadOnlyList<XlsxSheet> sheets)
    {
        using var draft = TemporaryFile.Create();
        Write(draft, book => AddSheetsAsync(book, sheets));
        XlsxSettings.CopyWithSettings(draft, output, sheets);
    }

    /// <summary>Writes the workbook that <paramref name="fill"/> makes, and waits for it.</summary>
    public static void Write(Stream output, Func<Spreadsheet, Task> fill)
    {
        // SpreadCheetah is asynchronous only. On the pool, waiting for it cannot deadlock a caller's UI thread.
        Task.Run(() => WriteAsync(output, fill)).GetAwaiter().GetResult();
    }

    private static async Task WriteAsync(Stream output, Func<Spreadsheet, Task> fill)
    {
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            PreserveStringWhitespace = true,
            // Some readers, Microsoft's OLE DB provider among them, need each cell's address.
            WriteCellReferenceAttributes = true,
        };
        await using var book = await Spreadsheet.CreateNewAsync(output, options);
        await fill(book);
        await book.FinishAsync();
    }

    private static async Task AddSheetsAsync(Spreadsheet book, IReadOnlyList<XlsxSheet> sheets)
    {
        var styles = Enum.GetValues<Look>().ToDictionary(look => look, look => book.AddStyle(XlsxStyles.Of(look)));
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet.Name, OptionsOf(sheet));
            foreach (var row in sheet.Rows)
            {
                var cells = row.Select(entry => CellOf(entry, styles[entry.Look]));
                await book.AddRowAsync(cells.ToArray());
            }
        }
    }

    private static WorksheetOptions OptionsOf(XlsxSheet sheet)
    {
        var options = new WorksheetOptions();
        foreach (var (index, width) in sheet.Widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        if (sheet.Filter is not null)
        {
            options.AutoFilter = new AutoFilterOptions(sheet.Filter);
            options.FrozenRows = 1;
            options.FrozenColumns = 1;
        }

        return options;
    }

    private static StyledCell CellOf(Entry entry, StyleId style)
    {
        if (string.IsNullOrEmpty(entry.Text))
        {
            return default;
        }

        return entry.IsNumber
            ? new StyledCell(double.Parse(entry.Text, CultureInfo.InvariantCulture), style)
            : new StyledCell(XlsxText.ForCell(entry.Text), style);
    }
}
