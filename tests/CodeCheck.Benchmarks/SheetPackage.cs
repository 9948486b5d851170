using static System.FormattableString;

namespace CodeCheck.Benchmarks;

/// <summary>A package of calculation sheets as HTML, a sleeper to a page, to be printed to PDF and imported.</summary>
internal static class SheetPackage
{
    public static void Write(TextWriter output, int pages)
    {
        output.WriteLine(
            "<!doctype html><meta charset=utf-8><style>td { padding-right: 2em } table { break-after: page }</style>"
        );
        for (var page = 0; page < pages; page++)
        {
            output.WriteLine("<h2>Sleeper design to AS 3600-2009</h2><p>Date: 12/03/2014<table>");
            foreach (var (label, statement) in Rows(height: 600 + (25 * page), thickness: 75 + (page % 9 * 5)))
            {
                output.WriteLine($"<tr><td>{label}<td>{statement}");
            }

            output.WriteLine("</table>");
        }
    }

    // Two symbols have no label, so that each design has readings to choose among.
    private static (string Label, string Statement)[] Rows(double height, double thickness)
    {
        const double Ka = 1.0 / 3;
        const double Area = 157.08;
        var depth = thickness / 2;
        var soil = Ka * 18 * (height - 100) / 1000;
        var load = ((1.25 * soil) + (1.5 * Ka * 5)) * 0.2;
        var capacity = 0.8 * Area * 500 * (depth - (Area * 500 / (1.7 * 50 * 200))) / 1e6;
        return
        [
            ("Length of sleeper", "L = 2000 mm"),
            ("Height of wall", Invariant($"H = {height} mm")),
            ("Thickness", Invariant($"t = {thickness} mm")),
            ("", "d = 200 mm"),
            ("", Invariant($"b = {depth} mm")),
            ("Concrete strength", "f′<sub>c</sub> = 50 MPa"),
            ("Yield strength", "f<sub>sy</sub> = 500 MPa"),
            ("Reinforcement", "2N10"),
            ("Friction angle", "φ = 30°"),
            ("Unit weight of soil", "γ = 18 kN/m<sup>3</sup>"),
            ("Surcharge", "q = 5 kPa"),
            ("Active pressure coefficient", "K<sub>a</sub> = tan<sup>2</sup>(45 − φ/2) = 0.333"),
            ("Soil pressure", Invariant($"p = K<sub>a</sub> γ z = {soil:F2} kPa")),
            ("Design load", Invariant($"w* = (1.25 G + 1.5 Q) d = {load:F2} kN/m")),
            ("Design moment", Invariant($"M* = w* L<sup>2</sup> / 8 = {load / 2:F2} kNm")),
            ("Design shear", Invariant($"V* = w* L / 2 = {load:F2} kN")),
            ("Area of steel", Invariant($"A<sub>st</sub> = {Area} mm<sup>2</sup>")),
            ("Capacity factor in bending", "φ = 0.8"),
            ("Moment capacity", Invariant($"φM<sub>u</sub> = {capacity:F2} kNm")),
            ("Capacity factor in shear", "φ = 0.7"),
        ];
    }
}
