namespace CodeCheck.Formats.Reports;

internal static class TemporaryFile
{
    /// <summary>An empty file to write and read back, which is gone once it is closed.</summary>
    public static FileStream Create(int bufferSize = 1 << 16)
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Delete,
            bufferSize,
            FileOptions.DeleteOnClose
        );

        // Unlinked at once where that is allowed, so that not even a killed run leaves it behind.
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}
