using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Engine;

public class EditionTests
{
    [Theory]
    [InlineData("", "", "", "AS3600-2018-A2")]
    [InlineData("2009", "", "", "AS3600-2009")]
    [InlineData("AS 3600-2009", "", "", "AS3600-2009")]
    [InlineData("AS3600:2009", "2024", "", "AS3600-2009")]
    [InlineData("2018", "", "", "AS3600-2018-A2")]
    [InlineData("2018", "2021-05-20", "", "AS3600-2018-A1")]
    [InlineData("2018", "2021-05-21", "", "AS3600-2018-A2")]
    [InlineData("2018", "2010", "", "AS3600-2018-A1")]
    [InlineData("2001", "2019", "2018", "AS3600-2018-A2")]
    [InlineData("2001", "", "current", "AS3600-2018-A2")]
    [InlineData("1994", "", "2009", "AS3600-2009")]
    [InlineData("", "22/12/2009", "", "AS3600-2001")]
    [InlineData("", "23/12/2009", "", "AS3600-2009")]
    [InlineData("", "December 2009", "", "AS3600-2001")]
    [InlineData("", "2018", "", "AS3600-2009")]
    [InlineData("2009", "", "AS4678-2002", "AS3600-2009")]
    [InlineData("AS 3600:2018 Amd 2", "2019", "", "AS3600-2018-A2")]
    [InlineData("AS3600-2018 Amdt 1", "", "", "AS3600-2018-A1")]
    [InlineData("AS 3600-2018 (incl. A1)", "", "", "AS3600-2018-A1")]
    [InlineData("2018 incl. Amendments 1 and 2", "", "", "AS3600-2018-A2")]
    [InlineData("AS 3600:2018+A1:2018, AS4678-2002", "", "", "AS3600-2018-A1")]
    [InlineData("AS 3600-2009 Amdt No. 2", "", "", "AS3600-2009")]
    [InlineData("2001", "", "2018 Amd 1", "AS3600-2018-A1")]
    public void Check_EditionDateAndCall_ChooseThePackInThatOrder(
        string own,
        string date,
        string called,
        string expected
    ) =>
        Assert.Equal(
            [expected, "AS4678-2002"],
            Samples
                .Of("sleeper")
                .Set("edition", own)
                .Set("date", date)
                .Check(called.Length > 0 ? [called] : [])
                .Editions
        );

    [Theory]
    [InlineData("AS 3600:2018 Amd 3")]
    [InlineData("Amd 2")]
    public void Check_AnAmendmentThatCannotBeToldOrIsNotHeld_IsAnError(string edition) =>
        Assert.Equal("edition", Assert.Single(Samples.Of("sleeper").Set("edition", edition).Check().Errors).Input);

    [Theory]
    [InlineData("", "", "AS3600-2018-A2")]
    [InlineData("current", "", "AS3600-2018-A2")]
    [InlineData("2018", "", "AS3600-2018-A2")]
    [InlineData("DRAFT", "", "DRAFT")]
    [InlineData("", "2099-06-01", "DRAFT")]
    public void Check_APackDatedInTheFuture_IsUsedOnlyByNameOrByALaterDate(string edition, string date, string expected)
    {
        using var pack = new UserPack(""" "published": "2099-01-01" """);
        var design = Samples.Of("sleeper").Set("edition", edition).Set("date", date);

        Assert.Equal(expected, Checker.Load(pack.Folder.Root).Check(design).Editions[0]);
    }

    [Theory]
    [InlineData("exposure", "A2/B1")]
    [InlineData("exposure", "A2 or B1")]
    [InlineData("exposure", "A2-B1")]
    [InlineData("soil_class", "class 1/2")]
    [InlineData("soil_class", "class-3")]
    public void Check_AChoiceThatMayMeanSeveral_GetsNoGuess(string input, string text) =>
        Assert.DoesNotContain(
            "Did you mean",
            Assert.Single(Samples.Of("sleeper").Set(input, text).Check().Errors).Message
        );

    [Fact]
    public void Check_DateBeforeEveryPack_IsAnError() =>
        Assert.Equal("date", Assert.Single(Samples.Of("sleeper").Set("date", "June 2001").Check().Errors).Input);

    [Theory]
    [InlineData("2001", "8.1.3", "8.1.4.1", "15.4.2")]
    [InlineData("2009", "8.1.5", "8.1.6.1", "15.4.2")]
    [InlineData("2018", "8.1.5", "8.1.6.1", "20.4.2")]
    public void Check_EachEdition_CitesItsOwnClauseNumbers(
        string edition,
        string ductility,
        string minimumStrength,
        string endBending
    )
    {
        var result = Samples.Of("sleeper").Check(edition);

        Assert.Equal(
            [ductility, minimumStrength, endBending],
            [
                result.Finding("ductility").Clause,
                result.Finding("minimum-strength").Clause,
                result.Finding("end-bending").Clause,
            ]
        );
    }

    [Theory]
    [InlineData("", "AS3600-2018-A2")]
    [InlineData("\"published\": \"2026-01-01\"", "DRAFT")]
    public void Check_UsersPack_IsCurrentOnlyOnceItIsPublished(string packKeys, string expected)
    {
        using var pack = new UserPack(packKeys);
        var checker = Checker.Load(pack.Folder.Root);

        Assert.Equal(expected, checker.Check(Samples.Of("sleeper"), "current").Editions[0]);
        Assert.Equal(expected, checker.Check(Samples.Of("sleeper").Set("date", "2030")).Editions[0]);
    }
}
