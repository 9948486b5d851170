namespace CodeCheck.Formats.Reading;

/// <summary>For the formats that cannot be read as they stream.</summary>
internal static class WholeFile
{
    /// <param name="kind">What a refusal calls it: "workbook".</param>
    /// <exception cref="UnreadableFileException">It is past the limit.</exception>
    public static MemoryStream Read(Stream source, int mostMegabytes, string kind, string remedy)
    {
        var whole = new MemoryStream();
        var block = new byte[1 << 16];
        for (var count = source.Read(block); count > 0; count = source.Read(block))
        {
            if (whole.Length + count > mostMegabytes * ReadLimits.Megabyte)
            {
                throw new UnreadableFileException(
                    $"This {kind} is larger than {mostMegabytes} MB, which is the limit. {remedy}"
                );
            }

            whole.Write(block, 0, count);
        }

        whole.Position = 0;
        return whole;
    }
}
