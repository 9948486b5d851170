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
else
{
    BenchmarkRunner.Run<EngineBenchmarks>(args: args);
}
