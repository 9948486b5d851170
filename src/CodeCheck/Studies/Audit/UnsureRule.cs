using CodeCheck.Rulebooks;

namespace CodeCheck.Studies;

/// <summary>A clause or table behind our figure that is unconfirmed, or that holds a reading of ours.</summary>
/// <param name="IsReading">A clause that is both is two of these, as each may sway different values.</param>
internal sealed record UnsureRule(Provision Provision, Edition Edition, bool IsReading)
{
    public string KindWord => IsReading ? "reading" : "unconfirmed";

    /// <summary>"AS4678 4.1 (Factored pressure)"</summary>
    public string Named => $"{Numbered} ({Provision.Title})";

    /// <summary>"AS4678-2002 4.1"</summary>
    public string Citation => $"{Edition.Pack.Id} {Provision.Citation}";

    /// <summary>The whole note, as a reading may make no sense without the sentence before it.</summary>
    public string Note => Provision.Note!.Replace("Reading", "Our reading");

    /// <summary>"AS4678 4.1"</summary>
    public string Numbered =>
        Edition.Pack.IsUndated ? Provision.Citation : $"{Edition.Pack.Standard} {Provision.Citation}";
}
