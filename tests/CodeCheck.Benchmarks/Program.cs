using System.Globalization;
using BenchmarkDotNet.Running;
using CodeCheck.Benchmarks;

// "register N" prints a CSV of N varied sleepers, spread over the four editions, for timing the whole program.
if (args is ["register", var count])
{
    string[] editions = ["2001", "2009", "2018-A1", "2018-A2"];
    using var output = new StreamWriter(Console.OpenStandardOutput());
    output.WriteLine($"id,edition,{string.Join(',', Sleeper.Headings)}");
    foreach (var (i, sleeper) in Sleeper.Varied(int.Parse(count, CultureInfo.InvariantCulture)).Index())
    {
        output.WriteLine($"S{i + 1},{editions[i % editions.Length]},{string.Join(',', sleeper.Cells())}");
    }
}
else if (args is ["quick"])
{
    var e = new EngineBenchmarks();
    e.AssertThatTheContendersAgree();
    { var c = CodeCheck.Checker.Load().Rulebook; var r = c.RulesetUnder(c.Member("sleeper"), c.Editions.One("2018")); var nw = CodeCheck.Engine.Runner.For(r).Network; Console.WriteLine($"{r.Clauses.Count} clauses {nw.Rules.Count} rules " + string.Join(" ", nw.Factory.GetSchema().Nodes.GroupBy(x => x.NodeType).Select(g => g.Key + "=" + g.Count()))); }
    for (var round = 0; round < 2; round++)
    {
        foreach (var (name, f) in new (string, Func<int>)[] { ("ours", e.SleeperInCodeCheck) })
        {
            var best = 1e9; var mem = GC.GetTotalAllocatedBytes(true); var n = name == "column" ? 8 : 50;
            for (var i = 0; i < n; i++) { var w = System.Diagnostics.Stopwatch.StartNew(); f(); best = Math.Min(best, w.Elapsed.TotalMicroseconds / 500); }
            Console.WriteLine($"{name} {best:F1} us {(GC.GetTotalAllocatedBytes(true) - mem) / n / 500} B");
        }
    }
}
else
{
    BenchmarkRunner.Run<EngineBenchmarks>(args: args);
}
