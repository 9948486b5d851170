using System.Text;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Tests.Support;

namespace CodeCheck.Tests.Docs;

/// <summary>Pages that are made from the packs. With UPDATE_DOCS set, these tests rewrite them.</summary>
public class GeneratedDocTests
{
    private static Rulebook Rulebook => Samples.Checker.Rulebook;

    [Fact]
    public void Coverage_IsCurrent()
    {
        var page = new StringBuilder(
            """
            # Clause coverage

            This page is generated from the packs. Each cell gives an edition's number for a clause or table, or the name of the step where the sources give no number,
            and how sure we are of it: **C** corroborated by two secondary sources or more, **S** single source, **U** unconfirmed, **D** derived from plain mechanics.
            `codecheck rules show PACK FILE` gives its formulas, and notes any reading that was chosen where the sources disagree.

            """
        );
        foreach (var standard in Rulebook.Editions.InOrder.GroupBy(pack => pack.Standard))
        {
            var editions = standard.Select(Rulebook.EditionOf).ToList();
            var rows = editions
                .SelectMany(edition => edition.Provisions)
                .GroupBy(provision => provision.Key)
                .Select(same => same.Last())
                .Order(Provision.InReadingOrder);
            page.Append("\n## ").Append(standard.Key).Append("\n\n");
            Table(
                page,
                ["File", "Title", .. standard.Select(pack => pack.Id)],
                [
                    .. rows.Select(row =>
                        editions.Select(edition => Cell(edition, row.Key)).Prepend(row.Title).Prepend($"`{row.Key}`")
                    ),
                    [
                        "",
                        "**In all**",
                        .. editions.Select(edition =>
                            string.Join(
                                ", ",
                                edition
                                    .Provisions.CountBy(Letter)
                                    .OrderBy(count => "CSUD".IndexOf(count.Key))
                                    .Select(count => $"{count.Value} {count.Key}")
                            )
                        ),
                    ],
                ]
            );
        }

        AssertCurrent("docs/coverage.md", page);
    }

    [Fact]
    public void Inputs_AreCurrent()
    {
        var page = new StringBuilder(
            """
            # Inputs

            This page is generated from the member declarations. A bare number is in the unit shown, and must lie in the plausible range.
            Without an input that is marked "needed", the checks that use it are incomplete.

            """
        );
        foreach (
            var member in Rulebook
                .Members.OrderBy(member => member.Standards[0] != "AS3600")
                .ThenBy(member => member.Name != "sleeper")
        )
        {
            page.Append("\n## `")
                .Append(member.Name)
                .Append("`\n\n")
                .Append(member.Description)
                .Append("\n\nChecks: ")
                .AppendJoin(", ", member.Checks.Select(check => $"`{check}`"))
                .Append(".\nNot checked: ")
                .AppendJoin(", ", member.NotChecked)
                .Append(".\n\n");
            Table(
                page,
                ["Input", "Takes", "If left out", "Meaning"],
                member.Inputs.Select(input =>
                    new[]
                    {
                        $"`{input.Name}`",
                        Takes(input),
                        input.Default is { } value
                            ? input.Show(value)
                            : input.Assumed ?? (input.IsOptional ? "" : "needed"),
                        $"{input.Title}. {input.Help}".Trim().Replace("*", "\\*"),
                    }
                )
            );
        }

        AssertCurrent("docs/inputs.md", page);
    }

    private static char Letter(Provision provision) => char.ToUpperInvariant(provision.Confidence[0]);

    private static string Cell(Edition edition, string key) =>
        edition.Provisions.FirstOrDefault(provision => provision.Key == key) is { } found
            ? $"{found.Citation} **{Letter(found)}**"
            : "";

    private static string Takes(InputSpec input) =>
        input.Kind switch
        {
            Kind.YesNo => "yes, no",
            Kind.Bars => "bars",
            Kind.Word when input.Gives.Count > 0 => string.Join(" x ", input.Gives),
            _ => input.Unit.Label(
                input.Choices.Count > 0
                    ? string.Join(", ", input.Choices)
                    : $"{Numbers.Show(input.Least)} to {Numbers.Show(input.Greatest)}"
            ),
        };

    private static void Table(StringBuilder page, string[] headings, IEnumerable<IEnumerable<string>> rows)
    {
        foreach (var row in rows.Prepend(headings.Select(_ => "---")).Prepend(headings))
        {
            page.Append("| ").AppendJoin(" | ", row).Append(" |\n");
        }
    }

    private static void AssertCurrent(string path, StringBuilder page)
    {
        var text = page.ToString().ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") is not null)
        {
            File.WriteAllText(Repository.PathOf(path), text);
        }

        Assert.True(
            text == File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n"),
            $"{path} is out of date. Run: UPDATE_DOCS=1 dotnet test --filter GeneratedDocTests"
        );
    }
}
