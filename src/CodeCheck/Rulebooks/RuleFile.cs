using System.Text;

namespace CodeCheck.Rulebooks;

/// <summary>One file of a rulebook, shipped or a user's.</summary>
/// <param name="Parts">Its path within the rulebook: "rules" or "tables", a folder, and a name.</param>
/// <param name="Path">Its path as messages show it.</param>
internal sealed record RuleFile(string[] Parts, string Path, bool IsUsers, Func<Stream> Open)
{
    public const int LargestFile = 1 << 20;
    public const int MostFiles = 5000;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    public string Folder => Parts[1];

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Parts[^1]);

    public bool IsTable => Parts[0] == "tables";

    public Place Place => new(Path, 1, 1);

    public static List<RuleFile> Shipped()
    {
        var assembly = typeof(RuleFile).Assembly;
        var files = new List<RuleFile>();
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            var path = resource.Replace('\\', '/');
            files.Add(
                new RuleFile(path.Split('/'), path, IsUsers: false, () => assembly.GetManifestResourceStream(resource)!)
            );
        }

        return files;
    }

    public static List<RuleFile> In(string directory, Faults faults)
    {
        if (!Directory.Exists(System.IO.Path.Combine(directory, "rules")))
        {
            throw new CodeCheckException(
                $"{directory} has no 'rules' folder. Name the folder that holds 'rules' and 'tables', or start one with 'codecheck rules new'."
            );
        }

        var files = new List<RuleFile>();
        Gather(directory, ["rules"], ".json", files, faults);
        Gather(directory, ["tables"], ".csv", files, faults);
        return files;
    }

    /// <summary>The text, in whichever encoding an editor or Excel saved it, with line ends made alike.</summary>
    public string ReadText()
    {
        using var bytes = new MemoryStream();
        using (var stream = Open())
        {
            stream.CopyTo(bytes);
        }

        try
        {
            return Decode(bytes, StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            return Decode(bytes, CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        }
    }

    private static string Decode(MemoryStream bytes, Encoding encoding)
    {
        bytes.Position = 0;
        using var reader = new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
        return reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
    }

    private static void Gather(string root, string[] parts, string extension, List<RuleFile> files, Faults faults)
    {
        var path = System.IO.Path.Combine([root, .. parts]);
        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        if (entry.LinkTarget is not null)
        {
            faults.Add(
                new Place(path),
                "This is a link, and a pack may reach no file outside its folders. Put a copy here in its place."
            );
        }
        else if (entry is DirectoryInfo folder)
        {
            GatherFolder(root, parts, folder, extension, files, faults);
        }
        else if (
            entry is FileInfo { Exists: true } file
            && file.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase)
        )
        {
            // Pipes and devices report no length, so this also keeps them from being opened.
            if (file.Length is 0 or > LargestFile)
            {
                faults.Add(new Place(path), $"A rule file must hold something, and at most {LargestFile >> 20} MB.");
            }
            else if (parts.Length < 3)
            {
                faults.Add(new Place(path), $"This file belongs to no pack. Move it into {parts[0]}/PACK/.");
            }
            else
            {
                files.Add(new RuleFile(parts, path, IsUsers: true, file.OpenRead));
            }
        }
        else if (parts.Length > 2 && IsMisplaced(root, parts))
        {
            faults.Add(
                new Place(path),
                "This file is not read, so its changes would be lost. Save a clause as rules/PACK/NAME.json, and a table as tables/PACK/NAME.csv."
            );
        }
    }

    // A workbook or a copy beside the file that is read does no harm.
    private static bool IsMisplaced(string root, string[] parts)
    {
        var name = parts[^1].Split('.');
        var stem = string.Join('.', name.TakeWhile((part, i) => i == 0 || !IsOfRules(part)));
        return name.Skip(1).Any(IsOfRules)
            && name[^1] is not ("bak" or "orig")
            && !File.Exists(
                System.IO.Path.Combine([root, .. parts[..^1], stem + (parts[0] == "rules" ? ".json" : ".csv")])
            );

        static bool IsOfRules(string extension) =>
            extension.ToLowerInvariant() is "json" or "jsonc" or "csv" or "tsv" or "xlsx" or "xls" or "ods";
    }

    private static void GatherFolder(
        string root,
        string[] parts,
        DirectoryInfo folder,
        string extension,
        List<RuleFile> files,
        Faults faults
    )
    {
        if (parts.Length > 3)
        {
            faults.Add(new Place(folder.FullName), "Folders may go only one level down inside a pack.");
            return;
        }

        foreach (
            var name in folder
                .EnumerateFileSystemInfos()
                .Select(child => child.Name)
                .Where(name => name[0] is not ('.' or '~'))
                .Order(StringComparer.Ordinal)
        )
        {
            if (files.Count >= MostFiles)
            {
                throw new CodeCheckException($"{root} holds more than {MostFiles} rule files, which is the limit.");
            }

            Gather(root, [.. parts, name], extension, files, faults);
        }
    }
}
