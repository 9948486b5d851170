using CodeCheck.Formats;
using CodeCheck.Studies;

namespace CodeCheck.Web.Api;

/// <param name="Dropped">Signalled when the sender stops waiting.</param>
internal sealed record ApiRequest(QueryOptions Options, byte[] Body, CancellationToken Dropped)
{
    /// <summary>
    /// The designs in the body. The file's name is only a label for them: without one they are "-", as on standard
    /// input.
    /// </summary>
    public IEnumerable<Design> Designs =>
        DesignFiles
            .Read(() => new MemoryStream(Body, writable: false), Options.One("file") ?? "-")
            .Select(design =>
            {
                Dropped.ThrowIfCancellationRequested();
                return design;
            });

    public StudyContext Context(Checker checker) =>
        new(checker, Options.All("edition"), Options.All("set"), Options.All("override"));
}
