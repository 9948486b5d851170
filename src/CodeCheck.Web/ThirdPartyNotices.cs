namespace CodeCheck.Web;

/// <summary>The notices that other people's licences ask for. A program of one file must carry them inside.</summary>
internal static class ThirdPartyNotices
{
    /// <summary>They are one of the page's files, in UTF-8.</summary>
    public static Stream Open() => typeof(ThirdPartyNotices).Assembly.GetManifestResourceStream("page/notices.txt")!;
}
