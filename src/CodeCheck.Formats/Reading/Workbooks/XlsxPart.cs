using System.Buffers;
using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using CodeCheck.TextFiles;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>One of the XML files that are zipped inside an .xlsx workbook.</summary>
internal sealed class XlsxPart(ZipArchiveEntry entry)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreComments = true,
        CloseInput = true,
    };

    private bool isVerified;

    public static bool IsSet(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    /// <summary>The text inside an element. It leaves the reader on the element's end.</summary>
    /// <param name="isRich">Whether the text is in "t" elements, among formats and guides to pronunciation.</param>
    public static string TextIn(XmlReader xml, bool isRich)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        var text = "";
        var depth = xml.Depth;
        var isWanted = !isRich;
        var isInGuide = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                if (xml.LocalName == "rPh")
                {
                    isInGuide = opens;
                }

                isWanted = opens && xml.LocalName == "t" && !isInGuide;
            }
            else if (isWanted && text.Length <= CellText.Longest)
            {
                text += ValueWithinLimit(xml);
            }
        }

        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    /// <summary>The reader, at the start of each element in turn.</summary>
    /// <exception cref="InvalidDataException">The part is damaged.</exception>
    public IEnumerable<XmlReader> Elements()
    {
        if (!isVerified)
        {
            VerifyChecksum();
            isVerified = true;
        }

        using var xml = XmlReader.Create(entry.Open(), Settings);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>A text that is over the limit is cut off soon after it.</summary>
    private static string ValueWithinLimit(XmlReader xml)
    {
        // There is always room for a surrogate pair.
        var buffer = ArrayPool<char>.Shared.Rent(CellText.Longest + 3);
        var length = 0;
        int count;
        do
        {
            count = xml.ReadValueChunk(buffer, length, buffer.Length - length);
            length += count;
        } while (count > 0 && length <= CellText.Longest);

        var value = new string(buffer, 0, length);
        ArrayPool<char>.Shared.Return(buffer);
        return value;
    }

    // ZipArchive does not check it, and damage can turn one digit into another and leave the XML sound.
    private void VerifyChecksum()
    {
        using var content = entry.Open();
        var crc = new Crc32();
        crc.Append(content);
        if (crc.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException("The part does not match its checksum.");
        }
    }
}
