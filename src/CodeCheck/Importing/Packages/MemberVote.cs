namespace CodeCheck.Importing;

/// <summary>What a package is about where no heading says: the member type that most of its lines name.</summary>
internal static class MemberVote
{
    /// <returns>With the first line that names it; null if none is named, or two are named as often.</returns>
    public static (string Name, SheetLine Line)? Of(List<ReadLine> lines, SheetWords words)
    {
        var named = lines
            .GroupBy(line => words.MemberIn(Notation.Words(line.Text)) ?? "")
            .Where(same => same.Key != "")
            .ToList();
        bool IsAStandIn(string member) =>
            named.Exists(other => other.Key != member && words.IsDesignedAs(other.Key, member));

        var votes = named.Where(same => !IsAStandIn(same.Key)).OrderByDescending(same => same.Count()).ToList();
        var isClear = votes is [_] || (votes is [var first, var second, ..] && first.Count() > second.Count());
        return isClear ? (votes[0].Key, votes[0].First().Source) : null;
    }
}
