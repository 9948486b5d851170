using CodeCheck.Designs;

namespace CodeCheck.Web.Api;

/// <summary>What a design says of the calculation sheet that it was read from.</summary>
internal sealed class OpenedSource
{
    public List<OpenedOrigin> Origins { get; } = [];

    public List<string> Queries { get; } = [];

    public List<string> NotUsed { get; } = [];

    /// <returns>False for any other field, and for the flag, which stays among the design's own fields.</returns>
    public bool Take(string key, string text)
    {
        if (key is DraftFields.Queries or DraftFields.NotUsed)
        {
            var list = key == DraftFields.Queries ? Queries : NotUsed;
            list.AddRange(DraftFields.Split(text));
            return true;
        }

        var isAnOrigin = key.StartsWith(DraftFields.OriginPrefix, StringComparison.Ordinal);
        if (isAnOrigin && text.Length > 0)
        {
            Origins.Add(new OpenedOrigin(key[DraftFields.OriginPrefix.Length..], text));
        }

        return isAnOrigin;
    }
}

/// <param name="Name">An input's, or a claim's with its prefix.</param>
/// <param name="Text">The page, the line and its words.</param>
internal sealed record OpenedOrigin(string Name, string Text);
