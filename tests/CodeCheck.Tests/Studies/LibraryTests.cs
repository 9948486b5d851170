using System.Text;
using CodeCheck.Formats;
using CodeCheck.Formats.Reports;
using CodeCheck.Studies;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Studies;

/// <summary>The studies and reports as a program calls them.</summary>
public class LibraryTests
{
    private static readonly Checker Checker = Samples.Checker;

    private static Design Wall => DesignFiles.Read(Repository.Example("wall.json")).Single();

    [Fact]
    public void Compare_RaisedCap_GivesEachResultAndTheChange()
    {
        var wall = Wall.Set("span", 1000).Set("retained_height", 7500).Set("ends_anchored", true).Set("bars", "2N12");

        var outcome = new CompareStudy(Checker, "2018-A1", "2018-A2").Run(wall);

        Assert.Equal([Verdict.Fail, Verdict.Pass], outcome.Results.Select(result => result.Verdict));
        Assert.Same(outcome.Results[1], outcome.Result);
        var change = Assert.Single(outcome.Changes);
        Assert.Equal(("shear", Status.Fail, Status.Pass), (change.Check, change.Before, change.After));
        Assert.Equal(("AS3600-2018-A1", "AS3600-2018-A2"), (change.FromEdition, change.ToEdition));
        Assert.Equal(["8.2.4.3"], change.Clauses);
    }

    [Theory]
    [InlineData(1, ClaimStatus.Differs, ClaimSide.Unsafe)]
    [InlineData(3, ClaimStatus.Agrees, ClaimSide.Neutral)]
    public void Audit_HighCapacity_IsMarkedByTheTolerance(double percent, ClaimStatus status, ClaimSide side)
    {
        var outcome = new AuditStudy(Checker, percent).Run(Wall.Set("claimed.phi_Mu", "2450 Nm"));

        var claim = Assert.Single(outcome.Claims);
        Assert.Equal(("phi_Mu", "kNm", status, side), (claim.Name, claim.Unit, claim.Status, claim.Side));
        Assert.Equal(2.45, claim.Claimed, 9);
        Assert.Equal(2.383, claim.Value!.Value, 3);
    }

    [Fact]
    public void Solve_Table_GivesEachCellWithItsInputs()
    {
        var request = new SolveRequest("retained_height")
        {
            Vary = ["span=1.8 m,2000"],
            Checks = ["shear"],
            Step = "50 mm",
        };

        var solutions = new SolveStudy(Checker, request).Run(Samples.From("sleepers.json", "B-80x2000")).Solutions;

        Assert.Equal(["1800 mm", "2000 mm"], solutions.Select(solution => solution.Inputs["span"]));
        Assert.Equal([2850, 2550], solutions.Select(solution => solution.Value));
        Assert.All(solutions, solution => Assert.Equal(("mm", "shear"), (solution.Unit, solution.Governing)));
    }

    [Fact]
    public void Run_BadDesign_GivesErrorsAndDoesNotThrow()
    {
        var design = Wall.Set("fc", "strong");

        Assert.NotEmpty(new CompareStudy(Checker).Run(design).Result.Errors);
        Assert.NotEmpty(new AuditStudy(Checker).Run(design).Result.Errors);
        Assert.NotEmpty(new SolveStudy(Checker, new SolveRequest("span")).Run(design).Result.Errors);
    }

    [Fact]
    public void Study_BadRequest_Throws()
    {
        Assert.Throws<CodeCheckException>(() => new CheckStudy(Checker, "1066"));
        Assert.Throws<CodeCheckException>(() => new CompareStudy(Checker, "1066"));
        Assert.Throws<CodeCheckException>(() => new AuditStudy(Checker, double.NaN));
        Assert.Throws<CodeCheckException>(() => new SolveStudy(Checker, new SolveRequest("hieght")));
    }

    [Theory]
    [InlineData(ReportFormat.Text)]
    [InlineData(ReportFormat.Json)]
    [InlineData(ReportFormat.Csv)]
    [InlineData(ReportFormat.Html)]
    public void Write_AnyFormat_GivesTheCommandsReportAndExitCode(ReportFormat format)
    {
        var path = Repository.Example("sleepers.json");
        var run = Tool.Run("audit", path, "--format", format.ToString(), "--details", "--job", "24-118");
        var options = new ReportOptions { Details = true, Job = "24-118" };
        using var output = new MemoryStream();

        var exitCode = Report.Write(new AuditStudy(Checker), DesignFiles.Read(path), format, output, options);

        Assert.Equal(run.ExitCode, exitCode);
        Assert.Equal(run.Output, Encoding.UTF8.GetString(output.ToArray()));
        Assert.True(output.CanWrite);
    }
}
