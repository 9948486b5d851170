using CodeCheck.Studies;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

/// <summary>What an audit says for the sheet's author: other assumptions, and the rules we are unsure of.</summary>
public class FairAuditTests
{
    private const string Beam = "width=300; depth=500; effective_depth=440; bars=4N20; fc=32; M_star=100; V_star=60";

    private static readonly AuditStudy Study = new(Samples.Checker);

    [Theory]
    [InlineData("sleepers", "A-120x2400", "w_star", "one load factor of 1.5")]
    [InlineData("sleepers", "A-120x2400", "phi_b", "not reduced for a deep neutral axis")]
    [InlineData("sleepers", "A-120x2400", "phi_Mu", "the steel taken to yield")]
    [InlineData("sleepers", "B-80x2000", "phi_b", "not reduced for a deep neutral axis")]
    [InlineData("sleepers", "D-75x2000", "dv", "d in place of the shear depth")]
    [InlineData("sleepers", "D-75x2000", "kuo", "a stress block of 0.85 f'c")]
    [InlineData("members", "C-80-shear", "kv", "at least the minimum fitments")]
    [InlineData("members", "C-80-shear", "phi_v", "at least the minimum of class N fitments")]
    [InlineData("members", "report-column", "Nuo", "the gross area of concrete")]
    public void Audit_KnownShortcut_IsNamedAloneAndStillDiffers(string file, string id, string name, string words)
    {
        var claim = ClaimOf(Samples.From(file + ".json", id), name);

        Assert.Equal(ClaimStatus.Differs, claim.Status);
        Assert.Contains(words, Assert.Single(claim.Explanations).Text);
        Assert.Contains(words, claim.Message);
    }

    [Theory]
    [InlineData("members", "report-column", "Mub")]
    [InlineData("sleepers", "D-75x2000", "gamma")]
    [InlineData("drainage", "pipe-750", "Ct")]
    public void Audit_FigureThatIsSimplyWrong_HasNoExplanation(string file, string id, string name)
    {
        var claim = ClaimOf(Samples.From(file + ".json", id), name);

        Assert.Equal(ClaimStatus.Differs, claim.Status);
        Assert.Empty(claim.Explanations);
    }

    // At the base, 0.3883 × 18 × 1.8 = 12.58 kPa, and w* = 0.2 × (1.25 × 12.58 + 1.5 × 0.3883 × 5) = 3.727 kN/m.
    [Theory]
    [InlineData("claimed.w_star=3.727", "pressure_at")]
    [InlineData("claimed.w_star=3.727; claimed.Ka=0.388", "pressure_at")]
    [InlineData("claimed.w_star=3.727; pressure_at=centre", "")]
    [InlineData("claimed.w_star=3.727; claimed.p_soil=11.88", "")]
    public void Audit_AnotherDefault_IsNamedUnlessTheDesignOrTheSheetRulesItOut(string inputs, string option) =>
        Assert.Equal(option, NamesOf(ClaimOf(Wall(inputs), "w_star")));

    // Half of 0.7 × 20.807 kN is the sheet's; the waiver would allow all of it.
    [Fact]
    public void Audit_StatedOption_IsTriedTheOtherWay()
    {
        var claim = ClaimOf(Samples.From("sleepers.json", "A-120x2400").Set("shear_waiver", "yes"), "phi_Vu");

        Assert.Equal("shear_waiver", NamesOf(claim));
        Assert.Contains("waiver (2001, 2009)” as no, where we have yes", claim.Message);
    }

    [Fact]
    public void Audit_ListedNumber_IsTried()
    {
        var wider = Wall("crack_width=0.4").Check().Value("sigma_diameter");

        var claim = ClaimOf(Wall("").Set("claimed.sigma_diameter", wider), "sigma_diameter");

        Assert.Contains("as 0.4 mm, where we have 0.3 mm", Assert.Single(claim.Explanations).Text);
    }

    // The strain is (150 / 0.396 + 70) / (2 × 200 × 1257) = 0.000893 at the end, so with fitments kv = 0.4 / 2.339.
    [Fact]
    public void Audit_ShortcutInTheWorstCaseOfAnotherCheck_IsFoundThere()
    {
        const string Design = """
            { "member": "beam", "width": 300, "depth": 500, "effective_depth": 440, "bars": "4N20", "fc": 32,
              "shear_method": "general", "claimed": { "kv": 0.171 },
              "cases": [{ "name": "mid", "M_star": 400, "V_star": 5 }, { "name": "end", "M_star": 150, "V_star": 70 }] }
            """;

        var claim = Tool.Piped(Design, "audit", "-", "--format", "json").Result["claims"]![0]!;

        Assert.Equal(("differs", "end"), ((string?)claim["status"], (string?)claim["case"]));
        Assert.Equal("kv", (string?)Assert.Single(claim["explanations"]!)["name"]);
    }

    [Theory]
    [InlineData("edition=2001; claimed.phi_Mu=9", "phi_Mu", "unconfirmed Table 2.3")]
    [InlineData("edition=2001; claimed.phi_Mu=9; claimed.phi_b=0.8", "phi_Mu", "")]
    [InlineData("edition=2001; claimed.Mu=9", "Mu", "")]
    [InlineData("claimed.phi_Mu=9", "phi_Mu", "")]
    [InlineData("claimed.M_star=9", "M_star", "unconfirmed Table 5.1(A)")]
    [InlineData("claimed.M_star=9; claimed.Ka=0.388", "M_star", "")]
    [InlineData("claimed.M_star=9; water_depth=500", "M_star", "reading 4.1, unconfirmed Table 5.1(A)")]
    [InlineData("claimed.V_star=9; claimed.Ka=0.388", "V_star", "reading 8.2")]
    [InlineData("claimed.kv=0.9; claimed.Ka=0.388; shear_method=general", "kv", "reading 8.2.4.2, reading 8.2")]
    [InlineData("claimed.kdg=9; shear_method=general", "kdg", "")]
    public void Audit_SleepersSlip_NamesOnlyTheUnsureRulesThatSwayIt(string inputs, string name, string rules) =>
        Assert.Equal(rules, RulesOf(ClaimOf(Wall(inputs), name)));

    [Theory]
    [InlineData("claimed.kv=0.9; fitments=R6@400", "kv", "reading 8.2.1.7")]
    [InlineData("claimed.kv=0.9; fitments=N10@200", "kv", "")]
    [InlineData("claimed.Mu=9; bars=4Y20", "Mu", "unconfirmed Older bar grades")]
    [InlineData("claimed.Mu=9", "Mu", "")]
    public void Audit_BeamsSlip_NamesOnlyTheUnsureRulesThatSwayIt(string inputs, string name, string rules) =>
        Assert.Equal(rules, RulesOf(ClaimOf(new Design("beam").With(Beam).With(inputs), name)));

    [Theory]
    [InlineData("0.7 + ours / 1000", "")]
    [InlineData("min(0.7, ours)", "")]
    [InlineData("0.7 * ours", "unconfirmed 9.9")]
    public void Audit_UnconfirmedRuleUpstream_CountsOnlyIfItMovesTheFigure(string formula, string rules)
    {
        using var pack = new UserPack("\"confidence\": { \"shear-factor\": \"corroborated\" }")
            .Clause("ours", """ "let": [{ "name": "ours", "is": "1" }] """)
            .Clause(
                "shear-factor",
                $$"""
                "let": [{ "name": "phi_v", "is": "0.7" },
                        { "name": "phi_v", "is": "{{formula}}", "members": ["sleeper"] }]
                """,
                "sleeper beam slab column"
            );
        var study = new AuditStudy(Checker.Load(pack.Folder.Root));

        var claim = Assert.Single(study.Run(Wall("edition=DRAFT; claimed.phi_Vuc=99")).Claims);

        Assert.Equal(rules, RulesOf(claim));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("json")]
    public void Audit_EachFormat_GivesTheAssumptionAndTheRule(string format)
    {
        var output = Tool.Run("audit", Repository.Example("sleepers.json"), "--format", format).Output;

        var words = string.Join(' ', output.Split([' ', '\r', '\n', '\u00A0'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains("not reduced for a deep neutral axis", words);
        Assert.Contains("rests on a rule that is unconfirmed", words);
    }

    // The figures are those that the sheets print.
    [Theory]
    [InlineData("A-120x2400", "half_phi_Vuc", "7.282", ClaimStatus.Agrees)]
    [InlineData("A-120x2400", "p_total", "19.067", ClaimStatus.Agrees)]
    [InlineData("D-75x2000", "w_soil", "2.66", ClaimStatus.Agrees)]
    [InlineData("D-75x2000", "w_surcharge", "0.39", ClaimStatus.Agrees)]
    [InlineData("D-75x2000", "phi_Vuc", "4.34", ClaimStatus.Carried)]
    public void Audit_FigureThatSheetsPrint_HasAName(string id, string name, string figure, ClaimStatus status) =>
        Assert.Equal(status, ClaimOf(Samples.From("sleepers.json", id).Set("claimed." + name, figure), name).Status);

    [Theory]
    [InlineData("edition=2018", "phi_Vuc")]
    [InlineData("edition=2018; fitments=N10@200", "phi_Vuc")]
    [InlineData("edition=2009; fitments=N10@200", "phi_Vuc")]
    [InlineData("edition=2009", "half_phi_Vuc")]
    public void Audit_OverstatedShareOfTheConcrete_IsUnsafe(string inputs, string name) =>
        Assert.True(ClaimOf(new Design("beam").With(Beam).With(inputs).Set("claimed." + name, 150), name).IsUnsafeSlip);

    private static Design Wall(string inputs) => Samples.From("wall.json", "W1").With(inputs);

    private static Claim ClaimOf(Design design, string name) =>
        Study.Run(design).Claims.Single(claim => claim.Name == name);

    private static string NamesOf(Claim claim) => string.Join(", ", claim.Explanations.Select(each => each.Name));

    private static string RulesOf(Claim claim) =>
        string.Join(", ", claim.RestsOn.Select(rule => $"{rule.KindWord} {rule.Provision.Citation}"));
}
