using UglyToad.PdfPig;

namespace CodeCheck.Tests.Support;

internal static class Pdf
{
    /// <summary>The words of each page.</summary>
    public static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => string.Join(' ', page.GetWords().Select(word => word.Text)))];
    }
}
