using System.Text;
using CodeCheck.Tests.Support;
using CodeCheck.Web;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Web;

/// <summary>A server on a free port, and a client that talks to it alone.</summary>
public sealed class Site : IAsyncLifetime, IDisposable
{
    internal PageServer Server { get; private set; } = null!;

    internal HttpClient Client { get; } = NewClient();

    internal static HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false });

    public async Task InitializeAsync()
    {
        Server = await PageServer.StartAsync(Samples.Checker, 0);
        Client.BaseAddress = Server.Address;
    }

    public async Task DisposeAsync() => await Server.DisposeAsync();

    public void Dispose() => Client.Dispose();

    internal Task<HttpResponseMessage> PostAsync(string address, string body, CancellationToken cancel = default) =>
        Client.PostAsync(address, new ByteArrayContent(Encoding.UTF8.GetBytes(body)), cancel);

    /// <summary>Posts a multipart body.</summary>
    internal async Task<HttpResponseMessage> PostPartsAsync(
        string address,
        params (string Name, string File, string Text)[] parts
    )
    {
        using var form = new MultipartFormDataContent();
        foreach (var (name, file, text) in parts)
        {
            form.Add(new StringContent(text), name, file);
        }

        return await Client.PostAsync(address, form);
    }

    internal async Task<JObject> GetJsonAsync(string address) => JObject.Parse(await Client.GetStringAsync(address));
}

internal static class Replies
{
    public static async Task<JObject> JsonAsync(this HttpResponseMessage response) =>
        JObject.Parse(await response.Content.ReadAsStringAsync());

    public static async Task AssertRefusedAsync(this HttpResponseMessage response, int status, string words)
    {
        Assert.Equal(
            (status, "application/json"),
            ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType)
        );
        Assert.Contains(words, (string?)(await response.JsonAsync())["message"], StringComparison.Ordinal);
    }
}
