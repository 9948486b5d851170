using System.Security.Cryptography;
using CodeCheck.Formats.Reading;
using CodeCheck.Web.Api;

namespace CodeCheck.Web;

/// <summary>The file that the program was started on. It is read once, before any request can come.</summary>
internal sealed record DroppedFile(string Name, byte[] Bytes)
{
    private const int KeyLength = 24;

    /// <summary>Only the browser that is sent this gets the file, and an old address never opens a new file.</summary>
    public string Key { get; } = RandomNumberGenerator.GetHexString(KeyLength, lowercase: true);

    /// <exception cref="CodeCheckException">It is not a file, or is too large.</exception>
    public static DroppedFile Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new CodeCheckException(
                $"{path} is a folder. Open one file from it, or check them all with 'codecheck check FOLDER'."
            );
        }

        if (!File.Exists(path))
        {
            throw new CodeCheckException($"{path}: There is no such file. Check its name and folder.");
        }

        using var file = SourceFile.OpenShared(path);
        if (!file.CanSeek)
        {
            throw new CodeCheckException($"{path} is not an ordinary file. Save it as one, and open that.");
        }

        if (file.Length > Upload.MostBytes)
        {
            throw new CodeCheckException($"{path}: {Upload.TooLarge}");
        }

        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return new DroppedFile(Path.GetFileName(path), bytes);
    }
}
