using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Authoring;

/// <summary>The shipped rules are inside the program, so no message may send a user to their files.</summary>
public class BuiltInFileTests
{
    private const string ShippedPath = @"(rules|tables)[/\\](AS|mechanics|members)";

    [Fact]
    public void Test_AnInheritedExampleThatFails_GivesItsInputsAndTheUsersOwnFile()
    {
        using var pack = new UserPack().Table("concrete_moduli", "fc (MPa),Ec (MPa)\n20,24000\n32,31000\n120,44400\n");

        var run = pack.Run("rules", "test", "DRAFT");

        Assert.Contains("The built-in example with fc = 32: Expected Ec", run.Output);
        Assert.Contains(Path.Combine("rules", "DRAFT", "pack.json"), run.Output);
        Assert.DoesNotMatch(ShippedPath, run.Output);
    }

    [Fact]
    public void Show_AShippedClause_SaysThatItIsBuiltIn()
    {
        var run = Tool.Run("rules", "show", "2018", "8.2.4.3");

        Assert.Matches("From +AS3600-2018-A., built in", run.Output);
        Assert.DoesNotMatch(ShippedPath, run.Output);
    }

    [Fact]
    public void Validate_AClashWithAShippedClause_NamesThatClause()
    {
        using var pack = new UserPack().Clause("mine", """ "let": [{ "name": "Ec", "is": "30000 MPa" }] """);

        var run = pack.Run("rules", "validate");

        Assert.Matches(@"built-in AS3600-\S+ elastic-modulus", run.Output);
        Assert.DoesNotMatch(ShippedPath, run.Output);
    }
}
