using CodeCheck.Formats.Reports;
using CodeCheck.Formulas;
using CodeCheck.TextFiles;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace CodeCheck.Web.Api;

/// <summary>Splits a multipart body into the designs, their member forces and a letterhead.</summary>
internal static class UploadParts
{
    private const string Designs = "designs";
    private const string Actions = "actions";
    private const string LetterheadPart = "letterhead";
    private const string WithForces = $"With curl, use -F {Designs}=@FILE -F {Actions}=@FILE.";

    private const string NoDesigns =
        "Send the file's own bytes as the body, and not a multipart form. With curl, use --data-binary @FILE. "
        + $"A multipart form is for sending member forces or a letterhead too, and needs a part named '{Designs}'.";

    /// <exception cref="BadHttpRequestException">The parts cannot be read, or are not those that are taken.</exception>
    public static async Task<Upload> SplitAsync(byte[] body, string contentType)
    {
        var parts = await ReadAsync(body, contentType);
        var designs = parts.FindAll(part => part.Name == Designs);
        if (designs.Count == 0)
        {
            throw new BadHttpRequestException(NoDesigns);
        }

        if (designs.Count > 1)
        {
            throw new BadHttpRequestException($"There are several parts named '{Designs}'. Send one at a time.");
        }

        // A misspelt part, if it were passed over, would leave the designs checked without its forces.
        if (parts.Find(part => part.Name is not (Designs or Actions or LetterheadPart)) is { } stray)
        {
            throw new BadHttpRequestException(
                $"A part is named {Spelling.Quote(stray.Name)}. "
                    + $"The parts are '{Designs}', '{Actions}' and '{LetterheadPart}', "
                    + $"and options go in the address. {WithForces}"
            );
        }

        return new Upload(designs[0].File, NameEach(parts.FindAll(part => part.Name == Actions)))
        {
            Letterhead = LetterheadIn(parts),
        };
    }

    private static Letterhead? LetterheadIn(List<Part> parts)
    {
        var letterheads = parts.FindAll(part => part.Name == LetterheadPart);
        if (letterheads.Count > 1)
        {
            throw new BadHttpRequestException($"There are several parts named '{LetterheadPart}'. Send one.");
        }

        if (letterheads.Count == 0)
        {
            return null;
        }

        // The server reads no file that a request names, so a logo must come inside the letterhead.
        using var json = letterheads[0].File.Open();
        return Letterhead.Parse(TextDecoder.ReadAllText(json), LetterheadPart, readLogo: null);
    }

    // Load cases are told apart by their file's name, so no two files may share one.
    private static List<UploadedFile> NameEach(List<Part> parts)
    {
        var files = new List<UploadedFile>();
        var names = new HashSet<string>();
        foreach (var (_, file) in parts)
        {
            var name = file.Name ?? $"{Actions}-{files.Count + 1}";
            if (!names.Add(name))
            {
                throw new BadHttpRequestException(
                    $"Two files of member forces are called {Spelling.Quote(name)}. Rename one."
                );
            }

            files.Add(file with { Name = name });
        }

        return files;
    }

    private static async Task<List<Part>> ReadAsync(byte[] body, string contentType)
    {
        var boundary = MediaTypeHeaderValue.TryParse(contentType, out var type) ? type.Boundary.Value : null;
        if (string.IsNullOrEmpty(boundary))
        {
            throw new BadHttpRequestException(NoDesigns);
        }

        try
        {
            using var stream = new MemoryStream(body, writable: false);
            var reader = new MultipartReader(boundary, stream);
            var parts = new List<Part>();
            while (await reader.ReadNextSectionAsync() is { } section)
            {
                parts.Add(await ReadAsync(section));
            }

            return parts;
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or ArgumentException)
        {
            throw new BadHttpRequestException($"The multipart body is cut short or malformed. {WithForces}");
        }
    }

    private static async Task<Part> ReadAsync(MultipartSection section)
    {
        using var bytes = new MemoryStream();
        await section.Body.CopyToAsync(bytes);
        var header = section.GetContentDispositionHeader();
        var fileName = header?.FileNameStar.Value ?? header?.FileName.Value;
        var file = new UploadedFile(string.IsNullOrEmpty(fileName) ? null : fileName, bytes.ToArray());
        return new Part(header?.Name.Value ?? "", file);
    }

    private sealed record Part(string Name, UploadedFile File);
}
