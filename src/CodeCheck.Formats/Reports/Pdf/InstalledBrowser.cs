using System.ComponentModel;
using System.Diagnostics;

namespace CodeCheck.Formats.Reports.Pdf;

/// <summary>Chrome, Edge or Chromium, which all print from the command line in the same way.</summary>
internal sealed record InstalledBrowser(string Program)
{
    private const string Setting = "CODECHECK_BROWSER";
    private const string OtherWay = "Or write the sheet with a name that ends in .html, and print that to PDF.";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly string[] Commands =
    [
        "google-chrome",
        "google-chrome-stable",
        "microsoft-edge",
        "chromium",
        "chromium-browser",
        "chrome.exe",
        "msedge.exe",
    ];

    private static readonly string[] WindowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];

    private static readonly string[] WindowsPrograms =
    [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
    ];

    private static readonly string[] MacApplications = ["Google Chrome", "Microsoft Edge", "Chromium"];

    // A sheet needs no network, so the browser is kept from using one.
    private static readonly string[] Options =
    [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--no-pdf-header-footer",
        "--disable-extensions",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ];

    /// <param name="setting">Reads an environment variable.</param>
    /// <exception cref="CodeCheckException">There is none.</exception>
    public static InstalledBrowser Find(Func<string, string?> setting)
    {
        if (setting(Setting) is { Length: > 0 } named)
        {
            return File.Exists(named)
                ? new InstalledBrowser(named)
                : throw new CodeCheckException($"{Setting} names {named}, which is not there. Correct it. {OtherWay}");
        }

        return new InstalledBrowser(
            UsualPlaces(setting).FirstOrDefault(File.Exists)
                ?? throw new CodeCheckException(
                    "A PDF is printed through Chrome, Edge or Chromium, and none was found. "
                        + $"Install one, or set {Setting} to its path. {OtherWay}"
                )
        );
    }

    /// <returns>The path of the PDF, which is beside the page.</returns>
    /// <exception cref="CodeCheckException">It was not printed.</exception>
    public string Print(string page)
    {
        var pdf = Path.ChangeExtension(page, ".pdf");
        var profile = Path.Combine(Path.GetDirectoryName(page)!, "profile");

        // It will not start as root with its sandbox on.
        var isRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        string[] asRoot = isRoot ? ["--no-sandbox"] : [];
        var fault = Run([
            .. Options,
            .. asRoot,
            $"--user-data-dir={profile}",
            $"--print-to-pdf={pdf}",
            new Uri(page).AbsoluteUri,
        ]);
        fault ??= new FileInfo(pdf) is { Exists: true, Length: > 0 } ? null : "it wrote no file";
        return fault is null
            ? pdf
            : throw new CodeCheckException(
                $"{Program} did not print the sheet: {fault}. Set {Setting} to another browser's path. {OtherWay}"
            );
    }

    private static IEnumerable<string> UsualPlaces(Func<string, string?> setting)
    {
        var searched = (setting("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var onWindows = WindowsFolders.Select(setting).OfType<string>();
        return
        [
            .. onWindows.SelectMany(_ => WindowsPrograms, Path.Combine),
            .. MacApplications.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}"),
            .. Commands.SelectMany(_ => searched, (command, folder) => Path.Combine(folder, command)),
        ];
    }

    /// <returns>What went wrong, if anything.</returns>
    private string? Run(string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo(Program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var process = Process.Start(start)!;

            // Its chatter is read and dropped, or it would fill the pipes and stall.
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                return $"it took more than {Patience.TotalMinutes} minutes";
            }

            return process.ExitCode == 0 ? null : $"it stopped with the code {process.ExitCode}";
        }
        catch (Win32Exception)
        {
            return "it could not be started";
        }
    }
}
