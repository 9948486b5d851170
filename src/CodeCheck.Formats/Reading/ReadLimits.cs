namespace CodeCheck.Formats.Reading;

/// <summary>The most that is read. Text streams, so a text file may have any number of rows.</summary>
internal static class ReadLimits
{
    public const int Columns = 1000;
    public const int WorkbookMegabytes = 100;
    public const int UnzippedMegabytes = 1000;

    /// <summary>For the parts of a workbook that are held in memory: its shared text and its styles.</summary>
    public const int HeldPartMegabytes = 100;

    public const int SheetPages = 500;
    public const int SheetMegabytes = 50;
    public const int SheetLines = 50_000;

    public const int Megabyte = 1_000_000;
}
