using static System.Math;

namespace CodeCheck.Benchmarks;

/// <summary>The floor: the sleeper's formulas under AS3600-2018-A2 as plain C#.</summary>
public static class PlainSleeper
{
    /// <returns>Whether each check is met, in the member's order; and the two values that no check reads.</returns>
    public static (bool[] Met, double CrackWidth, double SteelRequired) Check(Sleeper s)
    {
        var (b, overall, d, fc, slope) = (s.Width, s.Thickness, s.Depth, s.Fc, s.Slope * PI / 180);
        var phiSoil = Atan(Lookups.SoilFactor(s.SoilClass) * Tan(s.Friction * PI / 180));
        var root = Sqrt(Max(Pow(Cos(slope), 2) - Pow(Cos(phiSoil), 2), 0));
        var ka = Cos(slope) * (Cos(slope) - root) / (Cos(slope) + root);
        var z = Max(s.Height - (Min(b, 200) / 2), 0);
        var water = 9.8e-6 * Max(z - s.WaterDepth, 0);
        var (dead, live) = ((ka * Cos(slope) * ((s.SoilWeight * z) - water)) + water, ka * Cos(slope) * s.Surcharge);
        var load = b * Max((1.25 * dead) + (1.5 * live), s.Earthquake ? (1.5 * dead) + (0.6 * live) : 0);
        var (moment, shear) = (load * s.Span * s.Span / 8, load * s.Span / 2);
        var (shortLoad, longLoad) = (b * (dead + (0.7 * live)), b * (dead + (0.6 * live)));
        var (serviceMoment, fullMoment) = (shortLoad * s.Span * s.Span / 8, b * (dead + live) * s.Span * s.Span / 8);

        var area = s.BarCount * PI * s.Db * s.Db / 4;
        var (alpha2, gamma) = (Max(0.85 - (0.0015 * fc), 0.67), Max(0.97 - (0.0025 * fc), 0.67));
        var dn = Lookups.NeutralAxis(alpha2 * fc * gamma * b, area, d);
        var strength = area * Min(600 * (d - dn) / dn, 500) * (d - (gamma * dn / 2));
        var phi = Clamp(1.24 - (13 * dn / d / 12), 0.65, 0.85);
        var required = alpha2 * fc * b / 500 * (d - Sqrt(Max((d * d) - (2 * moment / (phi * alpha2 * fc * b)), 0)));
        var (fctf, modulus) = (0.6 * Sqrt(fc), b * overall * overall / 6);

        var dv = Max(0.72 * overall, 0.9 * d);
        var strain = Clamp(((Max(moment, shear * dv) / dv) + shear) / (4e5 * area), 0, 0.003);
        var kv =
            fc <= 65 ? Min(200 / (1000 + (1.3 * dv)), 0.15) : 0.4 / (1 + (1500 * strain)) * 1300 / (1000 + (2 * dv));
        var cot = 1 / Tan((fc <= 65 ? 36 : 29 + (7000 * strain)) * PI / 180);
        var shearCapacity =
            0.7
            * Min(
                Clamp((1000 - overall) / 700, 0.5, 1) * kv * b * dv * Min(Sqrt(fc), 8),
                0.9 * 0.55 * fc * b * dv * cot / (1 + (cot * cot))
            );

        var ec = Lookups.Modulus(fc);
        var transformed = 2e5 / ec * area;
        var kd = (Sqrt((transformed * transformed) + (2 * b * d * transformed)) - transformed) / b;
        var cracked = (b * kd * kd * kd / 3) + (transformed * (d - kd) * (d - kd));
        var stressPerMoment = 2e5 / ec * (d - kd) / cracked;
        var (stress, cover, centres) = (stressPerMoment * serviceMoment, overall - d - (s.Db / 2), b / s.BarCount);
        var effective = area / (b * Min(Min(2.5 * (overall - d), (overall - kd) / 3), overall / 2));
        var width =
            Min((3.4 * cover) + (0.12 * s.Db / effective), 1.3 * (overall - kd))
            * Max(
                (stress / 2e5) - (0.6 * 0.504 * Sqrt(fc) * (1 + (6e5 / ec * effective)) / (2e5 * effective)) + 0.0006,
                0.6 * stress / 2e5
            );

        var (ratio, gross) = (area / (b * d), b * overall * overall * overall / 12);
        var cracking = Max(modulus * (fctf - (120 * 2.5 * ratio / (1 + (50 * ratio)))), 0);
        var stiffest = ratio < 0.005 ? 0.6 * gross : gross;
        var stiffness =
            serviceMoment <= cracking
                ? stiffest
                : Min(cracked / (1 - ((1 - (cracked / gross)) * Pow(cracking / serviceMoment, 2))), stiffest);

        var sideCover = Max(
            Lookups.SideCover(s.Exposure, fc, s.Rigid, s.Db),
            Lookups.SideCover("A2", fc, s.Rigid, s.Db)
        );

        bool[] met =
        [
            fc is >= 20 and <= 120,
            s.Surcharge >= (Tan(slope) > 0.25 ? 0.0025 : 0.005),
            moment <= phi * strength,
            moment <= 0.8 * phi * strength || dn / d <= 0.36,
            1.2 * modulus * fctf <= strength || 0.2 * Pow(overall / d, 2) * fctf / 500 * b * d <= area,
            shear <= shearCapacity,
            stress <= Max(Lookups.StressByDiameter(s.Db), Lookups.StressByCentres(centres)),
            stressPerMoment * fullMoment <= 400,
            centres <= 300,
            (2 * sideCover) + (s.BarCount * s.Db) + ((s.BarCount - 1) * Max(s.Db, 20)) <= b,
            s.Grade != "R",
            Max(Lookups.LeastGrade(s.Exposure), Lookups.LeastGrade("A2")) <= fc,
            Max(Max(Lookups.Cover(s.Exposure, fc, s.Rigid), s.Db), 20) <= cover,
            Max(Max(Lookups.Cover("A2", fc, s.Rigid), s.Db), 20) <= d - (s.Db / 2),
            load * s.EndLength * (s.Span - s.EndLength) / 2 <= 0.6 * fctf * modulus,
            shear <= 0.09 * b * overall * Cbrt(fc),
            5.0 / 384 * (shortLoad + (2 * longLoad)) * Pow(s.Span, 4) / (ec * stiffness) <= s.Span / s.DeflectionLimit,
        ];
        return (met, width, required);
    }
}
