namespace CodeCheck.Tests.Support;

/// <summary>Files of the checkout that the tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Example(string name) => PathOf($"examples/{name}");

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "CodeCheck.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
