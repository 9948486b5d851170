using System.Globalization;

namespace CodeCheck.Benchmarks;

/// <summary>A seeded schedule of members, and their forces as ETABS lays them out. No two rows are alike.</summary>
/// <param name="member">"beam" or "column".</param>
internal sealed class Building(string member, int count)
{
    private const int MembersOnAStorey = 50;
    private const int Combinations = 40;
    private const int Stations = 5;
    private const double Length = 6;

    private static readonly string[] Bars = ["3N20", "4N20", "3N24", "4N24"];
    private static readonly string[] ColumnBars = ["8N20", "8N24", "8N28"];

    private readonly Random random = new(3600);
    private readonly bool isColumn = member == "column";

    public void WriteSchedule(TextWriter output)
    {
        var steel = isColumn ? "Vert Bars,bars_across,Legs,Le" : "Btm Reo,Top Reo";
        output.WriteLine($"Level,Mark,Type,Size,{steel},Ligs,Cover,Grade,Exposure");
        for (var i = 0; i < count; i++)
        {
            var size = $"{350 + (50 * random.Next(4))}x{500 + (50 * random.Next(5))}";
            var bars = isColumn
                ? $"{Any(ColumnBars)},3,3,{2700 + (100 * random.Next(20))}"
                : $"{Any(Bars)},{Any(Bars)}";
            output.WriteLine($"{Name(i)},{member},{size},{bars},N10-200,35,N40,A1");
        }
    }

    public void WriteForces(TextWriter output)
    {
        output.WriteLine($"Story,{member},Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3");
        output.WriteLine(",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m");
        for (var i = 0; i < count; i++)
        {
            for (var combination = 1; combination <= Combinations; combination++)
            {
                foreach (var forces in AlongTheMember())
                {
                    var cells = forces.Select(force => force.ToString("0.####", CultureInfo.InvariantCulture));
                    output.WriteLine($"{Name(i)},{i + 1},ULS{combination},Combination,{string.Join(',', cells)}");
                }
            }
        }
    }

    private static string Name(int index) => $"Story{(index / MembersOnAStorey) + 1},M{(index % MembersOnAStorey) + 1}";

    private IEnumerable<double[]> AlongTheMember()
    {
        var load = isColumn ? 0 : Between(10, 50);
        var axial = isColumn ? Between(-4000, 100) : Between(-2, 2);
        var startMoment = isColumn ? Between(-200, 200) : Between(-140, 0);
        var endMoment = isColumn ? Between(-200, 200) : Between(-140, 0);
        var minorMoment = isColumn ? Between(-80, 80) : Between(-0.2, 0.2);
        for (var station = 0; station < Stations; station++)
        {
            var share = station / (Stations - 1.0);
            var x = share * Length;
            var moment = double.Lerp(startMoment, endMoment, share) + (load * x * (Length - x) / 2);
            var shear = ((startMoment - endMoment) / Length) - (load * ((Length / 2) - x));
            var minorShear = 2 * minorMoment / Length;
            yield return [x, axial, shear, minorShear, Between(-0.2, 0.2), minorMoment * (1 - (2 * share)), moment];
        }
    }

    private double Between(double least, double greatest) => double.Lerp(least, greatest, random.NextDouble());

    private string Any(string[] choices) => choices[random.Next(choices.Length)];
}
