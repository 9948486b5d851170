using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;

namespace CodeCheck.Formats.Reading.Workbooks;

/// <summary>
/// Excel enciphers an .xls whose structure is protected, with a published password, and opens it without asking.
/// This undoes that, by [MS-OFFCRYPTO] 2.3.5 and 2.3.6. ExcelDataReader can too, but keeps the records to itself.
/// </summary>
[SuppressMessage("Security", "CA5350", Justification = "The file format sets the algorithm.")]
[SuppressMessage("Security", "CA5351", Justification = "The file format sets the algorithm.")]
internal sealed class XlsCipher
{
    private const int BlockSize = 1024;
    private const int SaltSize = 16;
    private const int FortyBits = 5;
    private const int KeySize = 16;

    private static readonly byte[] DefaultPassword = Encoding.Unicode.GetBytes("VelvetSweatshop");

    private readonly bool isCryptoApi;
    private readonly int keyLength = KeySize;
    private readonly byte[] secret;

    // Some random bytes and then their hash, both enciphered.
    private readonly byte[] verifier;

    private XlsCipher(XlsRecord header)
    {
        var data = header.Data;
        isCryptoApi = header.UInt16At(2) > 1;
        if (isCryptoApi)
        {
            keyLength = Math.Max(header.Int32At(30) / 8, FortyBits);
            var rest = data[(18 + header.Int32At(10))..];
            secret = SHA1.HashData([.. rest[..SaltSize], .. DefaultPassword]);
            verifier = [.. rest.Slice(SaltSize, SaltSize), .. rest.Slice(36, SHA1.HashSizeInBytes)];
        }
        else
        {
            byte[] salted = [.. MD5.HashData(DefaultPassword)[..FortyBits], .. data.Slice(6, SaltSize)];
            secret = MD5.HashData([.. Enumerable.Repeat(salted, 16).SelectMany(bytes => bytes)])[..FortyBits];
            verifier = data.Slice(6 + SaltSize, SaltSize + MD5.HashSizeInBytes).ToArray();
        }
    }

    /// <summary>Leaves the stream plain, if it was not. False if that needs a password of the user's.</summary>
    public static bool TryDecipher(byte[] book)
    {
        var globals = new XlsRecord(book, 0).Part().Select(each => each.Record);
        var header = globals.FirstOrDefault(record => record.Type == XlsRecordType.Password);
        if (header == default)
        {
            return true;
        }

        var isRc4 = header.Data.Length > 6 && header.UInt16At(0) == 1;
        var cipher = isRc4 ? new XlsCipher(header) : null;
        if (cipher is null || !cipher.OpensTheWorkbook())
        {
            return false;
        }

        cipher.Decipher(header.Next);
        header.Relabel(XlsRecordType.Ignored);
        return true;
    }

    /// <summary>How many of a record's first bytes are never enciphered.</summary>
    private static int PlainLength(XlsRecord record) =>
        record.Type switch
        {
            XlsRecordType.StartOfPart
            or XlsRecordType.InterfaceHeader
            or XlsRecordType.ExclusiveUser
            or XlsRecordType.FileLock
            or XlsRecordType.RevisionInfo
            or XlsRecordType.RevisionHeader => record.Data.Length,
            XlsRecordType.SheetEntry => sizeof(int),
            _ => 0,
        };

    // .NET has no RC4.
    private static byte[] Rc4(byte[] key)
    {
        var state = Enumerable.Range(0, 256).Select(i => (byte)i).ToArray();
        for (int i = 0, j = 0; i < state.Length; i++)
        {
            j = (byte)(j + state[i] + key[i % key.Length]);
            (state[i], state[j]) = (state[j], state[i]);
        }

        var stream = new byte[BlockSize];
        for (int n = 0, i = 0, j = 0; n < stream.Length; n++)
        {
            i = (byte)(i + 1);
            j = (byte)(j + state[i]);
            (state[i], state[j]) = (state[j], state[i]);
            stream[n] = state[(byte)(state[i] + state[j])];
        }

        return stream;
    }

    private byte[] Hash(ReadOnlySpan<byte> bytes) => isCryptoApi ? SHA1.HashData(bytes) : MD5.HashData(bytes);

    private byte[] KeyStream(int block)
    {
        byte[] seed = [.. secret, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32LittleEndian(seed.AsSpan(secret.Length), block);
        var key = Hash(seed)[..keyLength];

        // A key of 40 bits is padded with zeros.
        Array.Resize(ref key, keyLength == FortyBits ? KeySize : keyLength);
        return Rc4(key);
    }

    private bool OpensTheWorkbook()
    {
        var plain = verifier.Zip(KeyStream(0), (enciphered, mask) => (byte)(enciphered ^ mask)).ToArray();
        return Hash(plain.AsSpan(0, SaltSize)).AsSpan().SequenceEqual(plain.AsSpan(SaltSize));
    }

    private void Decipher(XlsRecord first)
    {
        var block = 0;
        var masks = KeyStream(block);
        for (var record = first; record.Exists; record = record.Next)
        {
            var end = record.Next.Offset;
            for (var at = record.DataOffset + PlainLength(record); at < end; at++)
            {
                if (at / BlockSize != block)
                {
                    block = at / BlockSize;
                    masks = KeyStream(block);
                }

                record.Book[at] ^= masks[at % BlockSize];
            }
        }
    }
}
