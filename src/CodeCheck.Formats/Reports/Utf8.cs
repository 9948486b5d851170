using System.Text;

namespace CodeCheck.Formats.Reports;

internal static class Utf8
{
    /// <summary>It writes no byte-order mark, ends lines alike everywhere, and leaves its stream open.</summary>
    public static StreamWriter Writer(Stream output) =>
        new(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 15, leaveOpen: true)
        {
            NewLine = "\n",
        };
}
