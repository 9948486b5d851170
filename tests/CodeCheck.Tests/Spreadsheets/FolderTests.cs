using CodeCheck.Formats;
using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public sealed class FolderTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Read_Folder_TakesEachFileOfDesignsInOrderPastABadOne()
    {
        folder.Write("d.jsonl", Samples.Wall("'id': 'D'"));
        folder.Write("C.CSV", $"{Header}\n{RowOf("C")}");
        folder.Write("b/broken.xlsx", "PK\u0003\u0004 and no more");
        folder.Write("a.xlsx", Workbook(book => book.AddWorksheet().Fill($"{Header}\n{RowOf("A")}")));
        Array.ForEach(["~$a.xlsx", ".hidden.csv", ".git/old.csv", "notes.txt"], name => folder.Write(name, Clean));

        Assert.Equal(
            ["A pass", "broken.xlsx error", "C pass", "D pass"],
            Read(folder.Root).Select(result => $"{result.Id} {result.Verdict.Word()}")
        );
        AssertIsWall(Assert.Single(Read(folder.PathOf("notes.txt"))));
    }

    [SkippableFact]
    public void Read_FolderThatLinksToItself_IsReadOnce()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        folder.Write("inner/walls.csv", Clean);
        Directory.CreateSymbolicLink(folder.PathOf("inner/up"), folder.Root);
        Directory.CreateSymbolicLink(folder.PathOf("inner/here"), ".");

        Assert.Single(Read(folder.Root + Path.DirectorySeparatorChar));
    }

    [Fact]
    public void Read_NothingThere_IsAnError()
    {
        AssertError(Assert.Single(Read(folder.Root)), "This folder holds no files of designs");
        AssertError(Assert.Single(Read(folder.PathOf("lost.csv"))), "no such file");
    }

    [Theory]
    [InlineData("", "holds no designs")]
    [InlineData(Header, "holds no designs")]
    [InlineData($"{Row}\n{Row}", "No header was found")]
    [InlineData("\0\0\0\0\0\u0001\u0002\u0003", "not text or an Excel workbook")]
    [InlineData("<html><table></table></html>", "web page or XML")]
    public void Read_FileWithNoDesigns_IsOneError(string text, string words) =>
        AssertError(Assert.Single(Check(text, "walls.csv")), words);

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Read_OurOwnReport_IsNotTakenForDesigns(string format) =>
        AssertError(
            Assert.Single(Check(Tool.Piped(Clean, "check", "-", "--format", format).Bytes)),
            "a report that CodeCheck wrote"
        );

    private static List<CheckResult> Read(string path) => [.. DesignFiles.Read(path).Select(design => design.Check())];
}
