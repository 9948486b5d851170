namespace CodeCheck.Formats.Reading;

/// <summary>Finds the files of designs in a folder and those inside it.</summary>
internal static class DesignFolder
{
    // .ods and .xlsb cannot be read, and are listed so that they get a message and are not passed over.
    private static readonly HashSet<string> Extensions = new(StringComparer.OrdinalIgnoreCase)
    {
        ".json",
        ".jsonl",
        ".ndjson",
        ".csv",
        ".tsv",
        ".xlsx",
        ".xlsm",
        ".xls",
        ".xlsb",
        ".ods",
    };

    private static readonly EnumerationOptions Visible = new()
    {
        IgnoreInaccessible = false,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
    };

    /// <summary>
    /// Sorted by name. A folder that cannot be listed stands for its files, so that reading it reports the fault.
    /// </summary>
    public static List<string> FilesIn(string folder, HashSet<string>? extensions = null)
    {
        var files = new List<string>();
        Walk(folder, extensions ?? Extensions, [], files);
        return files;
    }

    private static void Walk(string folder, HashSet<string> extensions, HashSet<string> seen, List<string> files)
    {
        List<FileSystemInfo> entries;
        try
        {
            // A link can lead back to a folder that has been seen.
            if (!seen.Add(RealPath(folder)))
            {
                return;
            }

            entries = [.. new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Visible)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            files.Add(folder);
            return;
        }

        var sorted = entries
            .Where(entry => !IsHousekeeping(entry.Name))
            .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal);
        foreach (var entry in sorted)
        {
            if (entry is DirectoryInfo)
            {
                Walk(Path.Combine(folder, entry.Name), extensions, seen, files);
            }
            else if (extensions.Contains(entry.Extension))
            {
                files.Add(Path.Combine(folder, entry.Name));
            }
        }
    }

    // "~$" starts the lock file that Excel leaves beside an open workbook.
    private static bool IsHousekeeping(string name) => name is ['.', ..] or ['~', '$', ..] or "__MACOSX";

    /// <summary>A folder's full path, with every link in it followed.</summary>
    private static string RealPath(string path)
    {
        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(path));
        if (folder.Parent is null)
        {
            return folder.FullName;
        }

        var inRealParent = new DirectoryInfo(Path.Combine(RealPath(folder.Parent.FullName), folder.Name));
        return inRealParent.LinkTarget is null
            ? inRealParent.FullName
            : RealPath(inRealParent.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
