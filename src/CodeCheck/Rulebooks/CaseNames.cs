using System.IO.Enumeration;

namespace CodeCheck.Rulebooks;

/// <summary>What the name of a load case suggests that it is. Each list is of patterns.</summary>
internal sealed class CaseNames(IReadOnlyList<string> strength, IReadOnlyList<string> service)
{
    /// <summary>* and ? match, in either case. A backslash would otherwise escape what follows it.</summary>
    public static bool IsMatch(string pattern, string? name) =>
        name is not null && FileSystemName.MatchesSimpleExpression(pattern.Replace(@"\", @"\\"), name);

    public bool IsOfACombination(string name) => strength.Any(pattern => IsMatch(pattern, name));

    public bool IsOfService(string name) => service.Any(pattern => IsMatch(pattern, name));

    public bool IsOfStrength(string name) => IsOfACombination(name) && !IsOfService(name);
}
