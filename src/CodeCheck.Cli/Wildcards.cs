namespace CodeCheck.Cli;

/// <summary>
/// Finds what a path with * or ? in it means, as the shells of Windows leave that to the program.
/// Microsoft.Extensions.FileSystemGlobbing has no ?, so the file system's own matching is used.
/// </summary>
internal static class Wildcards
{
    // A folder that cannot be listed may hold a match, so it is not passed over.
    private static readonly EnumerationOptions Visible = new()
    {
        MatchCasing = MatchCasing.CaseInsensitive,
        IgnoreInaccessible = false,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
    };

    /// <summary>The files and folders that match, in order of name. Any other path means itself.</summary>
    /// <exception cref="CodeCheckException">It has a **.</exception>
    public static List<string> Expand(string path)
    {
        if (!IsPattern(path))
        {
            return [path];
        }

        // Taken as one *, it would miss the deeper files without a word.
        if (path.Contains("**", StringComparison.Ordinal))
        {
            throw new CodeCheckException(
                $"{path}: ** is not understood. Name a folder to have all that is in it read, through its subfolders."
            );
        }

        var pattern = Path.TrimEndingDirectorySeparator(path);
        var folders = Expand(Path.GetDirectoryName(pattern) ?? "");
        return [.. folders.SelectMany(folder => MatchesIn(folder, Path.GetFileName(pattern)))];
    }

    private static bool IsPattern(string path) => path.AsSpan().ContainsAny('*', '?') && !Path.Exists(path);

    /// <param name="folder">Empty for the current folder.</param>
    private static IEnumerable<string> MatchesIn(string folder, string pattern)
    {
        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (!directory.Exists)
        {
            return [];
        }

        if (pattern is "." or "..")
        {
            return [Path.Combine(folder, pattern)];
        }

        // "~$" starts the lock file that Excel leaves beside an open workbook.
        return directory
            .EnumerateFileSystemInfos(pattern, Visible)
            .Select(entry => entry.Name)
            .Where(name => name is not ['~', '$', ..])
            .Order(StringComparer.OrdinalIgnoreCase)
            .ThenBy(name => name, StringComparer.Ordinal)
            .Select(name => Path.Combine(folder, name));
    }
}
