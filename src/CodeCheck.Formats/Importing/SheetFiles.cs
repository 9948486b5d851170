using CodeCheck.Designs;
using CodeCheck.Formats.Reading;
using CodeCheck.Importing;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Importing;

/// <summary>What came of one calculation sheet: its drafts, or the reason why there are none.</summary>
internal sealed record ImportedSheet(
    string File,
    IReadOnlyList<SheetLine> Lines,
    IReadOnlyList<Draft> Drafts,
    string? Fault = null
)
{
    public IEnumerable<Design> Designs =>
        Fault is null ? Drafts.Select(draft => draft.ToDesign()) : [Design.Unreadable(new Place(File), Fault)];
}

/// <summary>Reads calculation sheets, as PDF or as plain text.</summary>
internal static class SheetFiles
{
    public const string NoneInFolder = "This folder holds no calculation sheets. They end in .pdf, .txt or .md.";

    private const string NoDesign =
        "No design was found in this sheet. It must name its member type, such as a sleeper, a beam or a column, "
        + "and state at least three inputs. Teach your firm's words in rules/sheets, or type the design in.";

    private const string NoSheet =
        "This is not a PDF or plain text. Print the calculation sheet to PDF. A file of designs needs no importing.";

    private static readonly HashSet<string> Extensions = new([".pdf", ".txt", ".md"], StringComparer.OrdinalIgnoreCase);

    public static List<string> Expand(string path) =>
        Directory.Exists(path) ? DesignFolder.FilesIn(path, Extensions) : [path];

    /// <summary>A fault of the file is returned and not thrown, so that no other file is lost.</summary>
    public static ImportedSheet Import(Func<Stream> open, string name, Checker checker)
    {
        try
        {
            using var stream = open();
            using var whole = WholeFile.Read(stream, ReadLimits.SheetMegabytes, "sheet", "Split it.");
            return Import(whole.ToArray(), name, checker);
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is { } message)
        {
            return new ImportedSheet(name, [], [], message);
        }
        catch (CodeCheckException refusal)
        {
            return new ImportedSheet(name, [], [], refusal.Message);
        }
    }

    /// <summary>Whether a file that was given for an audit is a sheet, and no file of designs.</summary>
    /// <param name="open">It may be called more than once.</param>
    public static bool IsASheet(Func<Stream> open, string name, HeadingMap map)
    {
        try
        {
            using var file = new SourceFile(open(), name);
            if (file.IsPdf)
            {
                return true;
            }

            var isPlainText = Extensions.Contains(Path.GetExtension(name)) && file.Format == FileFormat.Csv;
            return isPlainText
                && !DesignFiles
                    .Read(open, name, map)
                    .Take(ReadLimits.SheetLines)
                    .Any(design => IsOfATable(design, map));
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is not null)
        {
            return false;
        }
    }

    /// <summary>A table of designs has claims, or says what they are, or is little else than inputs.</summary>
    private static bool IsOfATable(Design design, HeadingMap map)
    {
        bool Has(Role role) => design.Fields.Exists(field => field.Heading.Role == role);

        var inputs = design.Fields.Count(field => field.Heading.NamesAnInput(map.Rulebook));
        var standsAlone = design is { IsFirstRow: true, Problems.Count: 0, NotRead.Count: <= 1 };
        return Has(Role.Claim) || (inputs > 2 && (Has(Role.Member) || standsAlone));
    }

    private static ImportedSheet Import(byte[] bytes, string name, Checker checker)
    {
        var (lines, blankPages) = FileFormatDetector.IsPdf(bytes) ? PdfLines.Read(bytes) : (TextLines(bytes, name), []);
        if (lines.Count > ReadLimits.SheetLines)
        {
            throw new UnreadableFileException(
                $"This sheet has more than {ReadLimits.SheetLines:N0} lines, which is the limit. Split it."
            );
        }

        var drafts = new Importer(checker).Read(lines, name);
        if (blankPages.Count > 0)
        {
            var query =
                $"These pages have no text, and were not read: {string.Join(", ", blankPages)}. "
                + "If they are scans, run text recognition (OCR) on them.";
            drafts = drafts.ConvertAll(draft => draft with { Queries = [.. draft.Queries, query] });
        }

        return new ImportedSheet(name, lines, drafts, drafts.Count == 0 ? NoDesign : null);
    }

    // A form feed starts a page.
    private static List<SheetLine> TextLines(byte[] bytes, string name)
    {
        var text = TextDecoder.ReadAllText(new MemoryStream(bytes));
        var isBinary = text.Contains('\0') || bytes is [0x50, 0x4B, 3, 4, ..];
        if (isBinary || Path.GetExtension(name).ToLowerInvariant() is ".json" or ".jsonl")
        {
            throw new UnreadableFileException(NoSheet);
        }

        var lines = text.Split('\f')
            .SelectMany(
                (page, index) => page.Split('\n').Select((line, number) => new SheetLine(index + 1, number + 1, line))
            );
        return [.. lines.Where(line => !string.IsNullOrWhiteSpace(line.Text)).Take(ReadLimits.SheetLines + 1)];
    }
}
