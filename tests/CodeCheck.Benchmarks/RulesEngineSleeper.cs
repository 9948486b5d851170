using System.Text.RegularExpressions;
using RulesEngine.Models;

namespace CodeCheck.Benchmarks;

/// <summary>The peer: the sleeper's formulas under AS3600-2018-A2 as a Microsoft RulesEngine workflow.</summary>
public sealed class RulesEngineSleeper
{
    // Its names are blind to case, so the overall depth cannot be D.
    private static readonly (string Name, string Formula)[] Values =
    [
        ("cosb", "Math.Cos(s.Slope * Math.PI / 180)"),
        ("phi_soil", "Math.Atan(Lookups.SoilFactor(s.SoilClass) * Math.Tan(s.Friction * Math.PI / 180))"),
        ("r_slope", "Math.Sqrt(Math.Max(cosb * cosb - Math.Pow(Math.Cos(phi_soil), 2.0), 0.0))"),
        ("Ka", "cosb * (cosb - r_slope) / (cosb + r_slope)"),
        ("z", "Math.Max(s.Height - Math.Min(s.Width, 200.0) / 2, 0.0)"),
        ("p_water", "0.0000098 * Math.Max(z - s.WaterDepth, 0.0)"),
        ("p_soil", "Ka * cosb * (s.SoilWeight * z - p_water)"),
        ("p_surcharge", "Ka * cosb * s.Surcharge"),
        (
            "p_star",
            "Math.Max(1.25 * (p_soil + p_water) + 1.5 * p_surcharge, s.Earthquake ? 1.5 "
                + "* (p_soil + p_water) + 0.6 * p_surcharge : 0.0)"
        ),
        ("w_star", "p_star * s.Width"),
        ("M_star", "w_star * s.Span * s.Span / 8"),
        ("V_star", "w_star * s.Span / 2"),
        ("w_service", "(p_soil + p_water + 0.7 * p_surcharge) * s.Width"),
        ("w_long", "(p_soil + p_water + 0.6 * p_surcharge) * s.Width"),
        ("M_service", "w_service * s.Span * s.Span / 8"),
        ("M_full", "(p_soil + p_water + p_surcharge) * s.Width * s.Span * s.Span / 8"),
        ("Ast", "s.BarCount * Math.PI * s.Db * s.Db / 4"),
        ("alpha2", "Math.Max(0.85 - 0.0015 * s.Fc, 0.67)"),
        ("gamma", "Math.Max(0.97 - 0.0025 * s.Fc, 0.67)"),
        ("dn", "Lookups.NeutralAxis(alpha2 * s.Fc * gamma * s.Width, Ast, s.Depth)"),
        ("kuo", "dn / s.Depth"),
        ("Mu", "Ast * Math.Min(600 * (s.Depth - dn) / dn, 500.0) * (s.Depth - gamma * dn / 2)"),
        ("phi_b", "Math.Clamp(1.24 - 13 * kuo / 12, 0.65, 0.85)"),
        ("phi_Mu", "phi_b * Mu"),
        (
            "Ast_required",
            "alpha2 * s.Fc * s.Width / 500 * (s.Depth - Math.Sqrt(Math.Max(s.Depth * s.Depth - 2 "
                + "* M_star / (phi_b * alpha2 * s.Fc * s.Width), 0.0)))"
        ),
        ("fctf", "0.6 * Math.Sqrt(s.Fc)"),
        ("Z_gross", "s.Width * s.Thickness * s.Thickness / 6"),
        ("dv", "Math.Max(0.72 * s.Thickness, 0.9 * s.Depth)"),
        ("eps_x", "Math.Clamp((Math.Max(M_star, V_star * dv) / dv + V_star) / (400000 * Ast), 0.0, 0.003)"),
        (
            "kv",
            "s.Fc <= 65 ? Math.Min(200 / (1000 + 1.3 * dv), 0.15) : 0.4 / (1 + 1500 * eps_x) "
                + "* 1300 / (1000 + 2 * dv)"
        ),
        ("cot_v", "1 / Math.Tan((s.Fc <= 65 ? 36.0 : 29 + 7000 * eps_x) * Math.PI / 180)"),
        ("Vuc", "kv * s.Width * dv * Math.Min(Math.Sqrt(s.Fc), 8.0)"),
        ("Vu_max", "0.9 * 0.55 * s.Fc * s.Width * dv * cot_v / (1 + cot_v * cot_v)"),
        ("phi_Vu", "0.7 * Math.Min(Math.Clamp((1000 - s.Thickness) / 700, 0.5, 1.0) * Vuc, Vu_max)"),
        ("Ec", "Lookups.Modulus(s.Fc)"),
        ("n", "200000 / Ec"),
        ("kd", "(Math.Sqrt(n * Ast * n * Ast + 2 * s.Width * s.Depth * n * Ast) - n * Ast) / s.Width"),
        ("Icr", "s.Width * kd * kd * kd / 3 + n * Ast * (s.Depth - kd) * (s.Depth - kd)"),
        ("sigma_scr", "n * M_service * (s.Depth - kd) / Icr"),
        ("cover_exposed", "s.Thickness - s.Depth - s.Db / 2"),
        (
            "p_eff",
            "Ast / (s.Width * Math.Min(Math.Min(2.5 * (s.Thickness - s.Depth), (s.Thickness - kd) / 3),"
                + " s.Thickness / 2))"
        ),
        ("sr_max", "Math.Min(3.4 * cover_exposed + 0.12 * s.Db / p_eff, 1.3 * (s.Thickness - kd))"),
        (
            "w_crack",
            "sr_max * Math.Max(sigma_scr / 200000 - 0.6 * 0.504 * Math.Sqrt(s.Fc) * (1 + 3 * n "
                + "* p_eff) / (200000 * p_eff) + 0.0006, 0.6 * sigma_scr / 200000)"
        ),
        (
            "side_cover",
            "Math.Max(Lookups.SideCover(s.Exposure, s.Fc, s.Rigid, s.Db), Lookups.SideCover(\"A2\", s.Fc,"
                + " s.Rigid, s.Db))"
        ),
        ("p_steel", "Ast / (s.Width * s.Depth)"),
        ("I_gross", "s.Width * s.Thickness * s.Thickness * s.Thickness / 12"),
        ("Mcr", "Math.Max(Z_gross * (fctf - 120 * 2.5 * p_steel / (1 + 50 * p_steel)), 0.0)"),
        ("Ief_max", "p_steel < 0.005 ? 0.6 * I_gross : I_gross"),
        (
            "Ief",
            "M_service <= Mcr ? Ief_max : Math.Min(Icr / (1 - (1 - Icr / I_gross) "
                + "* Math.Pow(Mcr / M_service, 2.0)), Ief_max)"
        ),
    ];

    // The two values that are only for information ride on a check, or they would not be worked out at all.
    private static readonly string[] Checks =
    [
        "s.Fc >= 20 && s.Fc <= 120",
        "s.Surcharge >= (Math.Tan(s.Slope * Math.PI / 180) > 0.25 ? 0.0025 : 0.005)",
        "M_star <= phi_Mu && Ast_required >= 0",
        "M_star <= 0.8 * phi_Mu || kuo <= 0.36",
        "1.2 * Z_gross * fctf <= Mu || 0.2 * Math.Pow(s.Thickness / s.Depth, 2.0) * fctf / 500 "
            + "* s.Width * s.Depth <= Ast",
        "V_star <= phi_Vu",
        "sigma_scr <= Math.Max(Lookups.StressByDiameter(s.Db),"
            + " Lookups.StressByCentres(s.Width / s.BarCount)) && w_crack >= 0",
        "n * M_full * (s.Depth - kd) / Icr <= 400",
        "s.Width / s.BarCount <= 300",
        "2 * side_cover + s.BarCount * s.Db + (s.BarCount - 1) * Math.Max(s.Db, 20.0) <= s.Width",
        "s.Grade != \"R\"",
        "Math.Max(Lookups.LeastGrade(s.Exposure), Lookups.LeastGrade(\"A2\")) <= s.Fc",
        "Math.Max(Math.Max(Lookups.Cover(s.Exposure, s.Fc, s.Rigid), s.Db), 20.0) <= cover_exposed",
        "Math.Max(Math.Max(Lookups.Cover(\"A2\", s.Fc, s.Rigid), s.Db), 20.0) <= s.Depth - s.Db / 2",
        "w_star * s.EndLength * (s.Span - s.EndLength) / 2 <= 0.6 * fctf * Z_gross",
        "V_star <= 0.09 * s.Width * s.Thickness * Math.Cbrt(s.Fc)",
        "5.0 / 384 * (w_service + 2 * w_long) * Math.Pow(s.Span, 4.0) / (Ec * Ief) " + "<= s.Span / s.DeflectionLimit",
    ];

    private readonly RulesEngine.RulesEngine engine;

    /// <param name="global">
    /// Share every value among the rules. Otherwise each rule has just those that it needs.
    /// </param>
    public RulesEngineSleeper(bool global)
    {
        var workflow = new Workflow
        {
            WorkflowName = "sleeper",
            GlobalParams = global ? NeededBy(string.Join(' ', Checks)) : null,
            Rules =
            [
                .. Checks.Select(
                    (check, i) =>
                        new Rule
                        {
                            RuleName = $"check{i}",
                            Expression = check,
                            LocalParams = global ? null : NeededBy(check),
                        }
                ),
            ],
        };
        engine = new(
            [workflow],
            new ReSettings
            {
                CustomTypes = [typeof(Lookups)],
                EnableFormattedErrorMessage = false,
                EnableExceptionAsErrorMessage = false,
            }
        );
    }

    /// <returns>Whether each check is met, in the member's order.</returns>
    public bool[] Check(Sleeper sleeper) =>
        [
            .. engine
                .ExecuteAllRulesAsync("sleeper", new RuleParameter("s", sleeper))
                .AsTask()
                .GetAwaiter()
                .GetResult()
                .Select(result => result.IsSuccess),
        ];

    private static List<ScopedParam> NeededBy(string formulas)
    {
        var needed = new List<ScopedParam>();
        foreach (
            var (name, formula) in Enumerable
                .Reverse(Values)
                .Where(value => Regex.IsMatch(formulas, $@"(?<![\w.]){value.Name}\b"))
        )
        {
            needed.Insert(0, new ScopedParam { Name = name, Expression = formula });
            formulas += " " + formula;
        }

        return needed;
    }
}
