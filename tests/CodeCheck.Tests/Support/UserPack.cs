namespace CodeCheck.Tests.Support;

/// <summary>A user's folder holding one draft pack, DRAFT, that extends the newest concrete edition.</summary>
internal sealed class UserPack : IDisposable
{
    public UserPack(string packKeys = "", string extends = "AS3600-2018-A2") =>
        Folder.Write(
            "rules/DRAFT/pack.json",
            $$"""{ "format": 1, "title": "A draft", "extends": "{{extends}}"{{(packKeys.Length > 0 ? ", " + packKeys : "")}} }"""
        );

    public TempFolder Folder { get; } = new();

    /// <summary>Adds a clause, whose own keys start on line 2.</summary>
    public UserPack Clause(string name, string keys, string members = "sleeper")
    {
        Folder.Write(
            $"rules/DRAFT/{name}.json",
            $$"""{ "clause": "9.9", "title": "Made up", "confidence": "unconfirmed", "members": ["{{members.Replace(" ", "\", \"")}}"],{{"\n" + keys}} }"""
        );
        return this;
    }

    public UserPack Table(string name, string text)
    {
        Folder.Write($"tables/DRAFT/{name}.csv", text);
        return this;
    }

    public ToolRun Run(params string[] args) => Tool.Run([.. args, "--rules", Folder.Root]);

    /// <summary>Checks the example wall under the draft.</summary>
    public ToolRun Check(string changes = "") =>
        Tool.Piped(
            Samples.Wall(changes),
            "check",
            "-",
            "--edition",
            "DRAFT",
            "--rules",
            Folder.Root,
            "--format",
            "json"
        );

    public void Dispose() => Folder.Dispose();
}
