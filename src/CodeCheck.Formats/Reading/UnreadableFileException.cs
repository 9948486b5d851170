namespace CodeCheck.Formats.Reading;

/// <summary>The rest of a file cannot be read. The message is for the user.</summary>
internal sealed class UnreadableFileException(string message) : Exception(message)
{
    public const string Damaged = "This workbook is damaged or cut off. Open it in Excel, and save it again as .xlsx.";
}
