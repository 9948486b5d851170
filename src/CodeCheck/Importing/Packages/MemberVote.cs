namespace CodeCheck.Importing;

/// <summary>What a package is about where no heading says: the member type that most of its lines name.</summary>
internal static class MemberVote
{
    /// <returns>With the first line that names it; null if none is named, or two are named as often.</returns>
    public static (string Name, SheetLine Line)? Of(List<ReadLine> lines, SheetWords words)
    {
        var named = lines
            .Select(line => (Name: words.MemberIn(Notation.Words(line.Text)), line.Source))
            .Where(each => each.Name is not null)
            .ToList();
        var standIns = named
            .Select(each => each.Name!)
            .Distinct()
            .SelectMany(name => words.Last(file => file["members"][name]["designed_as"]).Texts())
            .ToHashSet();
        var votes = named
            .Where(each => !standIns.Contains(each.Name!))
            .GroupBy(each => each.Name!)
            .OrderByDescending(same => same.Count())
            .ToList();
        var isClear = votes is [_] || (votes is [var first, var second, ..] && first.Count() > second.Count());
        return isClear ? (votes[0].Key, votes[0].First().Source) : null;
    }
}
