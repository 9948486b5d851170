using System.Text;

namespace CodeCheck.Formats.Reports;

internal static class Utf8
{
    /// <summary>A writer with no byte-order mark and the same line ends everywhere, which leaves its stream open.</summary>
    public static StreamWriter Writer(Stream output) =>
        new(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 15, leaveOpen: true)
        {
            NewLine = "\n",
        };
}
