namespace CodeCheck.Rulebooks;

/// <summary>How sure we are of a clause or table, in the words that packs and results use.</summary>
internal static class Confidence
{
    public const string Verified = "verified";
    public const string Corroborated = "corroborated";
    public const string SingleSource = "single-source";
    public const string Unconfirmed = "unconfirmed";
    public const string Derived = "derived";

    public static IReadOnlyList<string> All { get; } = [Verified, Corroborated, SingleSource, Unconfirmed, Derived];
}
