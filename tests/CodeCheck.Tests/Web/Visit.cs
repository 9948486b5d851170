using System.Collections.Concurrent;
using System.Text;
using CodeCheck.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CodeCheck.Tests.Web;

/// <summary>
/// The page, open in a browser. A script error or a breach of the content policy fails the test when the visit ends.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    // Long enough for a busy machine. It bounds only a test that is failing.
    private const float Patience = 60_000;

    private readonly ConcurrentQueue<string> faults = [];

    private Visit(IPage page) => Page = page;

    public IPage Page { get; }

    public ILocator Verdict => Page.Locator(".verdict");

    /// <summary>The line above a spreadsheet's report.</summary>
    public ILocator Headline => Page.Locator("#spreadsheet-view .headline");

    /// <summary>The body of the report that is on show and up to date.</summary>
    public ILocator Report =>
        Page.FrameLocator(".view:not([hidden]) .report[data-state=current] iframe").Locator("body");

    public static async Task<Visit> StartAsync(Browser browser, Uri address, string? member = null)
    {
        var visit = new Visit(await browser.NewPageAsync());
        SetDefaultExpectTimeout(Patience);
        visit.Page.SetDefaultTimeout(Patience);
        visit.Page.PageError += (_, error) => visit.faults.Enqueue(error);
        visit.Page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                visit.faults.Enqueue(message.Text);
            }
        };
        await visit.Page.GotoAsync(address.ToString());
        if (member is not null)
        {
            await visit.ChooseMemberAsync(member);
        }

        return visit;
    }

    public static FilePayload File(string name, string text) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = Encoding.UTF8.GetBytes(text),
        };

    public ILocator Field(string name) => Page.Locator($"form [name='{name}']");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Labelled(string label) =>
        Page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    public Task TabAsync(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    public Task ViewAsync(string name) =>
        Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).ClickAsync();

    public async Task ChooseMemberAsync(string member)
    {
        await Page.Locator("#member").SelectOptionAsync(member);
        await Expect(Field("id")).ToHaveValueAsync($"{member}-1");
    }

    public Task ExpectVerdictAsync(string verdict) => Expect(Verdict).ToHaveAttributeAsync("data-verdict", verdict);

    public async Task UploadAsync(string button, params FilePayload[] files) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => Button(button).ClickAsync())).SetFilesAsync(files);

    /// <returns>The path of the file, under the name that the page gave it.</returns>
    public async Task<string> DownloadAsync(string button, TempFolder folder)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        var path = folder.PathOf(download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(faults);
    }
}
