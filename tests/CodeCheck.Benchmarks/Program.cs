using System.Globalization;
using BenchmarkDotNet.Running;
using CodeCheck.Benchmarks;

// "register N" and "mixed N" print a CSV of N designs, for timing the whole program.
if (args is ["register" or "mixed", var size])
{
    var count = int.Parse(size, CultureInfo.InvariantCulture);
    using var output = new StreamWriter(Console.OpenStandardOutput());
    if (args[0] == "mixed")
    {
        Registers.WriteMixed(output, count);
    }
    else
    {
        Registers.WriteSleepers(output, count);
    }
}
else
{
    BenchmarkRunner.Run<EngineBenchmarks>(args: args);
}
