using CodeCheck.Formats.Reading;
using CodeCheck.Importing;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace CodeCheck.Formats.Importing;

/// <summary>The lines of a PDF that has text.</summary>
internal static class PdfLines
{
    private const string Locked =
        "This PDF has a password. Open it with the password, print it to a new PDF, and give that one.";

    private const string Scanned =
        "This PDF has no text: it is a scan, or a picture. Run text recognition (OCR) on it, "
        + "as Acrobat and Bluebeam can, and give the result.";

    private const string Damaged = "This PDF is damaged. Open it in a PDF reader, and save or print it as a new PDF.";

    /// <returns>With the numbers of the pages that have no text.</returns>
    /// <exception cref="UnreadableFileException">It is locked, damaged, too long, or has no text.</exception>
    public static (List<SheetLine> Lines, List<int> BlankPages) Read(byte[] bytes)
    {
        var pages = Pages(bytes);
        List<SheetLine> lines = [.. pages.SelectMany(page => page)];
        var blank = Enumerable.Range(1, pages.Count).Where(number => pages[number - 1].Count == 0);
        return lines.Count > 0 ? (lines, [.. blank]) : throw new UnreadableFileException(Scanned);
    }

    private static List<List<SheetLine>> Pages(byte[] bytes)
    {
        try
        {
            using var document = PdfDocument.Open(bytes, new ParsingOptions { SkipMissingFonts = true });
            if (document.NumberOfPages > ReadLimits.SheetPages)
            {
                throw new UnreadableFileException(
                    $"This PDF has more than {ReadLimits.SheetPages} pages, which is the limit. Split it."
                );
            }

            return [.. document.GetPages().Select(page => PageLayout.Lines(page.Letters, page.Number))];
        }
        catch (PdfDocumentEncryptedException)
        {
            throw new UnreadableFileException(Locked);
        }
        catch (Exception fault) when (fault is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library has no one kind of exception for a damaged file.
            throw new UnreadableFileException(Damaged);
        }
    }
}
