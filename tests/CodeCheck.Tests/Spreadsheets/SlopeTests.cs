using CodeCheck.Tests.Support;
using static CodeCheck.Tests.Spreadsheets.NumberFormatTests;
using static CodeCheck.Tests.Spreadsheets.Sheets;

namespace CodeCheck.Tests.Spreadsheets;

public class SlopeTests
{
    [Theory]
    [InlineData("Slope", "1 in 3", 18.434949)]
    [InlineData("Slope", "1IN4", 14.036243)]
    [InlineData("Slope", "1V:3H", 18.434949)]
    [InlineData("Slope", "3H:1V", 18.434949)]
    [InlineData("Slope", "2.5 h : 1 v", 21.801409)]
    [InlineData("Slope", "2(V) to 5(H)", 21.801409)]
    [InlineData("Slope", "\"1 in 2,5\"", 21.801409)]
    [InlineData("Slope", "33 %", 18.262890)]
    [InlineData("Slope", "0.5%", 0.28647651)]
    [InlineData("Slope (deg)", "1 in 3", 18.434949)]
    [InlineData("Slope (%)", "33", 18.262890)]
    [InlineData("Slope %", "10", 5.7105931)]
    [InlineData("backfill_slope_percent", "10", 5.7105931)]
    [InlineData("Slope (%)", "10°", 10)]
    [InlineData("Slope (%)", "0", 0)]
    public void Read_Slope_IsItsAngle(string heading, string cell, double degrees) =>
        Samples.AssertClose(degrees, SlopeOf(Assert.Single(Check($"{Header},{heading}\n{Row},{cell}"))), 1e-7);

    [Theory]
    [InlineData("Slope", "1:3", "Write it as 1 in 3, 1V:3H, 3H:1V or 33 %")]
    [InlineData("Slope", "1/3", "Write it as 1 in 3")]
    [InlineData("Slope", "3 to 1", "Write it as 1 in 3")]
    [InlineData("Slope (%)", "1:3", "Write it as 1 in 3")]
    [InlineData("Slope", "1V:3V", "may also be written as 1 in 3")]
    [InlineData("Slope", "-1 in 3", "may also be written as 1 in 3")]
    [InlineData("Slope", "1 in 0", "no horizontal length")]
    [InlineData("Slope", "3V:1H", "is 71.57 deg, which is outside the plausible range")]
    [InlineData("Slope", "-5 %", "outside the plausible range")]
    [InlineData("Slope", "\"1 in 1,500\"", "could be 1500 or 1.5")]
    [InlineData("Slope (%)", "0.33", "could be 0.33 % or 33 %")]
    [InlineData("Slope (1 in n)", "3", "Take it out of the heading")]
    public void Read_SlopeThatIsNotPlain_SaysHowToWriteIt(string heading, string cell, string words) =>
        AssertError(Assert.Single(Check($"{Header},{heading}\n{Row},{cell}")), words);

    [Theory]
    [InlineData("friction_angle", "1 in 2", "is a ratio")]
    [InlineData("friction_angle", "58 %", "% is the wrong kind of unit")]
    [InlineData("friction_angle (%)", "58", "The heading gives the unit '%'")]
    public void Read_AngleThatIsNoSlope_TakesNoRatio(string heading, string cell, string words) =>
        AssertError(
            Assert.Single(Check($"{Header.Replace("friction_angle", heading)}\n{Row.Replace(",30,", $",{cell},")}")),
            words
        );

    [Theory]
    [InlineData("1 in 200")]
    [InlineData("200H:1V")]
    [InlineData("0.5 %")]
    [InlineData("0.005")]
    public void Check_FallOfADrain_IsRiseOverRun(string text) =>
        Assert.Equal(
            0.005,
            SlopeOf(Samples.Of("bioretention").Set("underdrain_slope", text).Check(), "underdrain_slope")
        );

    [Theory]
    [InlineData("\"unit\": \"deg\",", 0, "")]
    [InlineData("\"unit\": \"mm\", \"slope\": true,", 2, "A slope is a number")]
    public void Check_UsersCopyOfTheSleeper_NeedsNoSlopeKeyAndCannotMisuseIt(string keys, int exitCode, string words)
    {
        using var folder = new TempFolder();
        var shipped = File.ReadAllText(Path.Combine(Repository.Root, "rules", "members", "sleeper.json"));
        var copy = shipped.ReplaceLineEndings("\n").Replace("\"unit\": \"deg\",\n      \"slope\": true,", keys);
        folder.Write("rules/members/sleeper.json", copy);

        var run = Tool.Piped($"{Header},Slope\n{Row},2", "check", "-", "--rules", folder.Root);

        Assert.NotEqual(shipped, copy);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(words, run.Output + run.Error);
    }
}
