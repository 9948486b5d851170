using System.Diagnostics;
using System.Text;
using CodeCheck.Cli;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Support;

/// <summary>What one call of the command line printed, and how it ended.</summary>
internal sealed record ToolRun(int ExitCode, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JObject Json => JObject.Parse(Output);

    public JArray Results => (JArray)Json["results"]!;

    public JToken Result => Assert.Single(Results);
}

/// <summary>The command line, as a user calls it.</summary>
internal static class Tool
{
    public static ToolRun Run(params string[] args) => Piped([], args);

    /// <summary>With text on standard input, for which the path is "-".</summary>
    public static ToolRun Piped(string input, params string[] args) => Piped(Encoding.UTF8.GetBytes(input), args);

    public static ToolRun Piped(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var exitCode = Application.Run(args, new Terminal(new MemoryStream(input), output, error));
        return new ToolRun(exitCode, output.ToArray(), error.ToString());
    }

    /// <summary>How to start the built program as a process of its own.</summary>
    public static ProcessStartInfo StartInfo(string folder, params IEnumerable<string> args) =>
        new("dotnet", [typeof(Application).Assembly.Location, .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static ToolRun RunProcess(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        using var output = new MemoryStream();
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output.ToArray(), error.GetAwaiter().GetResult());
    }
}
