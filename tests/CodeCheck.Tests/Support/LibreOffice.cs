using System.Diagnostics;

namespace CodeCheck.Tests.Support;

/// <summary>The machine's own LibreOffice. Without one, the tests that call it skip and say so.</summary>
internal static class LibreOffice
{
    private static readonly string? Executable = new[]
    {
        Environment.GetEnvironmentVariable("SOFFICE"),
        "/usr/bin/soffice",
    }.FirstOrDefault(File.Exists);

    /// <summary>
    /// Opens a workbook, and saves it in a format such as "xls", which a colon and a filter may follow.
    /// </summary>
    public static byte[] SaveAs(string format, byte[] workbook, string from = "xlsx")
    {
        Skip.If(
            Executable is null,
            "LibreOffice is not installed. Install libreoffice-calc, or set SOFFICE to its path, to run this test."
        );
        using var folder = new TempFolder();
        var path = folder.Write($"book.{from}", workbook);

        // With a profile of its own, it does not hand the work to a copy that is already running.
        var profile = $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}";
        string[] args = [profile, "--headless", "--convert-to", format, "--outdir", folder.PathOf("saved"), path];
        var run = Tool.RunProcess(
            new ProcessStartInfo(Executable, args)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        Assert.True(run.ExitCode == 0, run.Error);
        return File.ReadAllBytes(folder.PathOf($"saved/book.{format.Split(':')[0]}"));
    }
}
