using CodeCheck.Tests.Support;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Tests.Schedules;

/// <summary>A schedule and its forces, in a folder of their own.</summary>
internal sealed class Office(string schedule) : IDisposable
{
    public const string BeamHeader = "Level,Mark,Type,Size,Btm Reo,Top Reo,Ligs,Cover,Grade,Exposure";
    public const string BeamRow = "L1,B1,Beam,300x600,4N20,3N16,2 legs N10-200,30,N32,A1";
    public const string Beam = $"{BeamHeader}\n{BeamRow}";

    public const string Column =
        "Mark,Type,Size,Vert Bars,bars_across,Ties,Legs,Cover,Grade,Exposure,Le\n"
        + "C1,Column,400x500,8N24,3,N10-250,3,40,N40,A1,3000";

    public const string EtabsHeader =
        "TABLE:  Element Forces - Beams\n"
        + "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
        + ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n";

    public TempFolder Folder { get; } = new();

    /// <summary>A row of ETABS for B1 on L1, with only a shear and a moment.</summary>
    public static string Etabs(string combination, double station, double shear, double moment) =>
        FormattableString.Invariant($"L1,B1,7,{combination},Combination,,{station},0,{shear},0,0,0,{moment}\n");

    /// <summary>The one result of a schedule under some forces.</summary>
    public static JToken Check(string schedule, string forces, params string[] options)
    {
        using var office = new Office(schedule);
        return office.Run("check", forces, options).Result;
    }

    public ToolRun Run(string command, string forces, params string[] options) =>
        RunOn(command, Folder.Write("forces.csv", forces), options);

    public ToolRun RunOn(string command, string forcesFile, params string[] options)
    {
        string[] format = options.Contains("--format") ? [] : ["--format", "json"];
        return Tool.Run([
            command,
            Folder.Write("schedule.csv", schedule),
            "--actions",
            forcesFile,
            .. format,
            .. options,
        ]);
    }

    public void Dispose() => Folder.Dispose();
}

internal static class Results
{
    public static string? Verdict(this JToken result) => (string?)result["verdict"];

    public static double Value(this JToken result, string name) => (double)result["values"]![name]!["value"]!;

    public static double Demand(this JToken result, string check) => (double)result.Finding(check)["demand"]!;

    public static string? CaseOf(this JToken result, string check) => (string?)result.Finding(check)["case"];

    public static string[] About(this JToken result, string kind) =>
        [.. result[kind]!.Select(concern => (string)concern["about"]!)];

    public static string Said(this JToken result, string kind) =>
        string.Join('\n', result[kind]!.Select(concern => (string)concern["message"]!));
}
