using CodeCheck.Formulas;
using CodeCheck.Studies;
using CodeCheck.Tests.Support;
using CsCheck;

namespace CodeCheck.Tests.Studies;

public class AuditTests
{
    private static readonly AuditStudy Study = new(Samples.Checker);

    [Theory]
    [InlineData("sleepers", "A-120x2400", "w_star:safe phi_b:unsafe phi_Mu:unsafe", "M_star V_star")]
    [InlineData("sleepers", "B-80x2000", "phi_b:unsafe", "phi_Mu")]
    [InlineData("sleepers", "D-75x2000", "phi_b:safe dv:safe M_end:unsafe gamma", "Vuc phi_Vu")]
    [InlineData("members", "C-80-shear", "kv:safe phi_v:unsafe", "Vuc phi_Vu")]
    [InlineData("members", "report-column", "Mub Nuo:unsafe", "")]
    public void Audit_CertifiedSheet_FindsItsKnownSlips(string file, string id, string differs, string carried)
    {
        var claims = Study.Run(Samples.From(file + ".json", id)).Claims.ToDictionary(claim => claim.Name);

        Assert.All(differs.Split(' ').Select(slip => slip.Split(':')), slip =>
            Assert.Equal(
                (ClaimStatus.Differs, slip.ElementAtOrDefault(1) ?? claims[slip[0]].SideWord),
                (claims[slip[0]].Status, claims[slip[0]].SideWord)
            )
        );
        Assert.Equal(
            carried.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(),
            claims.Values.Where(claim => claim.Status == ClaimStatus.Carried).Select(claim => claim.Name).Order()
        );
    }

    [Fact]
    public void Audit_SoundSheet_FindsNothing()
    {
        var claims = Study.Run(Samples.From("sleepers.json", "C-80x2000")).Claims;

        Assert.Equal(7, claims.Count(claim => claim.Status == ClaimStatus.Agrees));
    }

    [Fact]
    public void Audit_FigureFromAnotherEdition_SaysWhich() =>
        Assert.Equal(
            ["AS3600-2001", "AS3600-2009"],
            Study.Run(Samples.From("sleepers.json", "D-75x2000")).Claims.Single(claim => claim.Name == "phi_b").Matches
        );

    // For this wall Ka is 0.3883, phi_b 0.85, and phi_Mu 2.383 kNm.
    [Theory]
    [InlineData("\"Ka\": 0.39", "agrees", "neutral", "", 0)]
    [InlineData("\"Ka\": 0.38", "differs", "unsafe", "", 1)]
    [InlineData("\"phi_b\": 0.8", "differs", "safe", "AS3600-2001 and AS3600-2009", 0)]
    [InlineData("\"M_star\": 1.8", "agrees", "neutral", "", 0)]
    [InlineData("\"M_star\": 1.80", "differs", "safe", "", 0)]
    [InlineData("\"phi_Mu\": \"2383 Nm\"", "agrees", "neutral", "", 0)]
    [InlineData("\"phi_Mu\": 23.8", "differs", "unsafe", "10 times too large", 1)]
    [InlineData("\"phi_Mu\": 0.00238", "differs", "safe", "1000 times too small", 0)]
    [InlineData("\"w_crack\": 9", "differs", "neutral", "", 0)]
    [InlineData("\"beta1\": 1.7", "not-checked", "neutral", "AS3600-2018-A2 does not have beta1", 0)]
    public void Audit_OneClaim_IsMarked(string claimed, string status, string side, string words, int exitCode)
    {
        var run = AuditWall(claimed);

        var claim = Assert.Single(run.Result["claims"]!);
        Assert.Equal((status, side, exitCode), ((string?)claim["status"], (string?)claim["side"], run.ExitCode));
        Assert.Contains(words, (string?)claim["message"]);
    }

    [Fact]
    public void Audit_WiderTolerance_AcceptsMore() =>
        Assert.Equal(
            "agrees",
            (string?)AuditWall("\"phi_Mu\": 2.45", "--tolerance", "3%").Result["claims"]![0]!["status"]
        );

    [Fact]
    public void Audit_FigureThatFollowsOnlyFromRounding_Agrees()
    {
        // 1.8 is 1.777 rounded, and the steel for 1.8 kNm is 1.4 % more than ours.
        var claims = AuditWall("\"M_star\": 1.8, \"Ast_required\": 114.96").Result["claims"]!;

        Assert.Equal(["agrees", "agrees"], claims.Select(claim => (string?)claim["status"]));
        Assert.Contains("rounding", (string?)claims[1]!["message"]);
    }

    [Theory]
    [InlineData("\"phi_Muu\": 2", "Did you mean 'phi_Mu'?")]
    [InlineData("\"phi_Mu\": \"2 kN\"", "wrong kind of unit")]
    [InlineData("\"phi_Mu\": NaN", "not a number")]
    public void Audit_UnusableClaim_IsAnError(string claimed, string words)
    {
        var run = AuditWall(claimed);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(words, (string?)Assert.Single(run.Result["errors"]!)["message"]);
    }

    [Fact]
    public void Audit_TextReport_LeadsWithTheUnsafeDepartureAndItsWorking()
    {
        var text = Tool.Piped(WallClaiming("\"Ka\": 0.45, \"phi_Mu\": 3"), "audit", "-").Output;

        Assert.StartsWith("W1: 1 unsafe departure. By our figures the design passes all the same.", text);
        Assert.Matches(@"(?s)UNSAFE  phi_Mu.*AS3600-2018-A2 8\.1.*= 0\.85 \* 2\.803 kNm.*safe  Ka", text);
    }

    [Fact]
    public void Audit_OneWrongFigureCarriedForward_IsNamedAloneAsTheSlip() =>
        Gen.Select(Generated.Concrete, Gen.Int[0, 9999], Seeded.Among(0.8, 1.15))
            .Holds(120, sample =>
            {
                var (design, pick, error) = sample;
                var ours = design.Design().Check();
                var candidates = ours.Worked(Kind.Number).Where(worked => worked.Value.Number != 0).ToList();
                var (slip, right) = candidates[pick % candidates.Count];
                var theirs = Checker
                    .Check(
                        ours.Design,
                        ours.Ruleset!,
                        new Dictionary<int, Value> { [slip.Index] = Value.Of(right.Number * error) }
                    )
                    .Run!;
                var sheet = candidates
                    .Where(worked => !theirs.Values[worked.Slot.Index].IsGap)
                    .Aggregate(design.Design(), (so, worked) =>
                        so.Set(
                            "claimed." + worked.Slot.Name,
                            FormattableString.Invariant(
                                $"{worked.Slot.Unit.FromBase(theirs.Values[worked.Slot.Index].Number):E12}"
                            )
                        )
                    );

                var claims = Study.Run(sheet).Claims;

                Assert.Equal(slip.Name, Assert.Single(claims, claim => claim.Status == ClaimStatus.Differs).Name);
                Assert.All(claims.Where(claim => claim.Status == ClaimStatus.Carried), claim =>
                    Assert.Equal([slip.Name], claim.Follows)
                );
            });

    // Spliced as text, so that the printed digits survive.
    private static string WallClaiming(string claimed) => $"{Samples.Wall()[..^1]}, \"claimed\": {{ {claimed} }} }}";

    private static ToolRun AuditWall(string claimed, params string[] options) =>
        Tool.Piped(WallClaiming(claimed), ["audit", "-", "--format", "json", .. options]);
}
