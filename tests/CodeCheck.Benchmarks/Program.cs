using System.Globalization;
using BenchmarkDotNet.Running;
using CodeCheck.Benchmarks;

// Each of these prints a file of N designs, for timing the whole program.
using var output = new StreamWriter(Console.OpenStandardOutput());
switch (args)
{
    case ["register", var count]:
        Registers.WriteSleepers(output, Count(count));
        break;
    case ["mixed", var count]:
        Registers.WriteMixed(output, Count(count));
        break;
    case ["schedule", var member, var count]:
        new Building(member, Count(count)).WriteSchedule(output);
        break;
    case ["forces", var member, var count]:
        new Building(member, Count(count)).WriteForces(output);
        break;
    case ["package", var count]:
        SheetPackage.Write(output, Count(count));
        break;
    default:
        BenchmarkRunner.Run<EngineBenchmarks>(args: args);
        break;
}

static int Count(string text) => int.Parse(text, CultureInfo.InvariantCulture);
