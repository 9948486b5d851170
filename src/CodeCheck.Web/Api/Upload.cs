using CodeCheck.Formats.Reports;
using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web.Api;

/// <summary>The files in a request's body, as far as a limit.</summary>
/// <param name="Actions">Tables of member forces, each with a name of its own.</param>
internal sealed record Upload(UploadedFile Designs, IReadOnlyList<UploadedFile> Actions)
{
    public const int MostBytes = 32 << 20;

    private const int BufferSize = 1 << 16;

    public Letterhead? Letterhead { get; init; }

    public static Upload None { get; } = new(new UploadedFile(null, []), []);

    public static string TooLarge { get; } =
        $"The file is larger than {MostBytes >> 20} MB, which is the most that the page takes. "
        + "Split it, or check it with 'codecheck check FILE'.";

    private static string TooLargeTogether { get; } =
        $"The files together are larger than {MostBytes >> 20} MB, which is the most that the page takes. "
        + "Export fewer load cases, or check them with 'codecheck check FILE --actions FILE'.";

    /// <exception cref="BadHttpRequestException">It is past the limit, or its parts cannot be used.</exception>
    public static async Task<Upload> ReadAsync(HttpContext context)
    {
        var type = context.Request.ContentType ?? "";
        if (type.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase))
        {
            return await UploadParts.SplitAsync(await ReadBodyAsync(context, TooLargeTogether), type);
        }

        return new Upload(new UploadedFile(null, await ReadBodyAsync(context, TooLarge)), []);
    }

    private static async Task<byte[]> ReadBodyAsync(HttpContext context, string tooLarge)
    {
        RefuseBeyondLimit(context.Request.ContentLength, tooLarge);
        using var body = new MemoryStream();
        var buffer = new byte[BufferSize];
        while (true)
        {
            var count = await context.Request.Body.ReadAsync(buffer, context.RequestAborted);
            if (count == 0)
            {
                return body.ToArray();
            }

            RefuseBeyondLimit(body.Length + count, tooLarge);
            body.Write(buffer, 0, count);
        }
    }

    private static void RefuseBeyondLimit(long? length, string message)
    {
        if (length > MostBytes)
        {
            throw new BadHttpRequestException(message, StatusCodes.Status413PayloadTooLarge);
        }
    }
}

/// <param name="Name">Only a label, and a hint of the format; null if it came with none.</param>
internal sealed record UploadedFile(string? Name, byte[] Bytes)
{
    public Stream Open() => new MemoryStream(Bytes, writable: false);

    public bool HasTheBytesOf(UploadedFile other) => Bytes.AsSpan().SequenceEqual(other.Bytes);
}
