using CodeCheck.Formats.Reports;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using Microsoft.AspNetCore.Http;

namespace CodeCheck.Web.Api;

/// <summary>A query string read as a command's options. What cannot be used is refused, with the reason.</summary>
internal sealed class QueryOptions
{
    private readonly IQueryCollection query;

    public QueryOptions(IQueryCollection query, string[] known)
    {
        this.query = query;

        // A misspelt edition, if it were ignored, would give a confident answer to another question.
        if (query.Keys.FirstOrDefault(name => !known.Contains(name)) is { } stray)
        {
            var options = known.Length == 0 ? "There are none." : $"The options are {string.Join(", ", known)}.";
            throw new CodeCheckException(
                $"{Spelling.Quote(stray)} is not an option here.{Spelling.Suggest(stray, known)} {options}"
            );
        }
    }

    public List<string> All(string name) => [.. query[name].OfType<string>()];

    /// <summary>The items of an option that may be repeated, or given once with commas.</summary>
    public List<string> Items(string name)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return [.. All(name).SelectMany(value => value.Split(',', Tidy))];
    }

    /// <summary>Null when it is absent or blank.</summary>
    public string? One(string name) =>
        All(name) switch
        {
            [] or [""] => null,
            [var value] => value,
            _ => throw new CodeCheckException($"'{name}' is given twice. Keep one."),
        };

    public string Required(string name) =>
        One(name) ?? throw new CodeCheckException($"'{name}' is required. Add {name}=… to the address.");

    /// <summary>Its name alone means yes.</summary>
    public bool Flag(string name)
    {
        if (!query.ContainsKey(name))
        {
            return false;
        }

        var fault = InputParser.YesNo(One(name) ?? "yes", out var answer);
        if (fault is not null)
        {
            throw new CodeCheckException($"{name}: {fault}");
        }

        return answer.IsYes;
    }

    /// <param name="offered">The default first.</param>
    public ReportFormat Format(params ReportFormat[] offered)
    {
        var names = Array.ConvertAll(offered, format => format.ToString().ToLowerInvariant());
        var wanted = One("format")?.ToLowerInvariant() ?? names[0];
        var index = Array.IndexOf(names, wanted);
        if (index < 0)
        {
            throw new CodeCheckException(
                $"The format {Spelling.Quote(wanted)} is not written here. Use one of {string.Join(", ", names)}."
            );
        }

        return offered[index];
    }
}
