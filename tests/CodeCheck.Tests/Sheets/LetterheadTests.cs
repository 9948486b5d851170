using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Sheets;

public sealed class LetterheadTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("check")]
    [InlineData("compare")]
    [InlineData("audit")]
    [InlineData("solve --for span")]
    public void Letterhead_InAnyStudy_HeadsTheSheetAsText(string command)
    {
        var words = command.Split(' ');
        var file = folder.Write(
            "firm.json",
            """{ "firm": "<u>Ng & Co", "address": ["1 Bridge St", "Hobart"], "designer": "AN", "checker": "BR" }"""
        );

        var html = Sheet.Of(Samples.Wall(), words[0], [.. words[1..], "--letterhead", file]);

        var title = html.Part("<header", "</header>").Words();
        Assert.Contains("<u>Ng & Co 1 Bridge St Hobart", title);
        Assert.Contains("Designed by AN Checked by BR", title);
        Assert.DoesNotContain("<u>", html);
    }

    [Theory]
    [InlineData("iVBORw0KGgo=", "png")]
    [InlineData("/9j/4AAQ", "jpeg")]
    public void Logo_BesideItsLetterhead_IsEmbeddedAsWhatItsBytesAre(string bytes, string type)
    {
        folder.Write("office/logo.gif", Convert.FromBase64String(bytes));
        var file = folder.Write("office/firm.json", """{ "logo": "logo.gif" }""");

        Assert.Contains(
            $"url(data:image/{type};base64,{bytes})",
            Sheet.Of(Samples.Wall(), "check", "--letterhead", file)
        );
    }

    [Theory]
    [InlineData("""{ "logo": "logo.png" }""", "not a PNG or JPEG")]
    [InlineData("""{ "logo": "gone.png" }""", "gone.png")]
    [InlineData("""{ "frim": "Ng" }""", "firm.json:1: 'frim' is not a key")]
    [InlineData("""{ "firm": 4 }""", "Give 'firm' as text")]
    [InlineData("[", "not valid JSON")]
    public void Letterhead_ThatCannotBeUsed_IsRefusedWithARemedy(string json, string remedy)
    {
        folder.Write("logo.png", "<svg onload='alert(1)'/>");

        var run = Tool.Piped(
            Samples.Wall(),
            "check",
            "-",
            "--format",
            "html",
            "--letterhead",
            folder.Write("firm.json", json)
        );

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(remedy, run.Error);
    }
}
