using Microsoft.Playwright;

namespace CodeCheck.Tests.Support;

/// <summary>The machine's own Chromium, shared by a class of tests. Without one, they skip and say so.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string? Executable = new[]
    {
        Environment.GetEnvironmentVariable("CHROMIUM"),
        "/usr/bin/chromium",
        "/usr/bin/chromium-browser",
        "/usr/bin/google-chrome",
    }.FirstOrDefault(File.Exists);

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (Executable is not null)
        {
            playwright = await Playwright.CreateAsync();

            // No name resolves, so a page that needed the network would show it.
            browser = await playwright.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = Executable,
                    Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"],
                }
            );
        }
    }

    /// <summary>Call it from a <see cref="SkippableFactAttribute"/>.</summary>
    public static void Require() =>
        Skip.If(
            Executable is null,
            "Chromium is not installed. Install it, or set CHROMIUM to a browser's path, to run the browser tests."
        );

    /// <summary>Call it from a <see cref="SkippableFactAttribute"/>.</summary>
    public Task<IPage> NewPageAsync()
    {
        Require();
        return browser!.NewPageAsync();
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
    }
}
