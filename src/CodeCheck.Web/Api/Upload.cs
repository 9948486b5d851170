using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web.Api;

/// <summary>A request's body, as far as a limit.</summary>
internal static class Upload
{
    public const int MostBytes = 32 << 20;

    private const int BufferSize = 1 << 16;

    public static string TooLarge { get; } =
        $"The file is larger than {MostBytes >> 20} MB, which is the most that the page takes. "
        + "Split it, or check it with 'codecheck check FILE'.";

    /// <exception cref="BadHttpRequestException">It is past the limit, or is a web form.</exception>
    public static async Task<byte[]> ReadAsync(HttpContext context)
    {
        if (context.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw new BadHttpRequestException(
                "Send the file's own bytes as the body, and not a multipart form. With curl, use --data-binary @FILE."
            );
        }

        RefuseBeyondLimit(context.Request.ContentLength);
        using var body = new MemoryStream();
        var buffer = new byte[BufferSize];
        while (true)
        {
            var count = await context.Request.Body.ReadAsync(buffer, context.RequestAborted);
            if (count == 0)
            {
                return body.ToArray();
            }

            RefuseBeyondLimit(body.Length + count);
            body.Write(buffer, 0, count);
        }
    }

    private static void RefuseBeyondLimit(long? length)
    {
        if (length > MostBytes)
        {
            throw new BadHttpRequestException(TooLarge, StatusCodes.Status413PayloadTooLarge);
        }
    }
}
