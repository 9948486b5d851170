using CodeCheck.Formats.Reports.Html.Drawings;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>One design's editions side by side, the clauses behind each change, and the working under the last.</summary>
internal static class ComparisonSheet
{
    public static IEnumerable<Markup> Of(Outcome outcome, ReportOptions options, string anchor)
    {
        var (results, last) = (outcome.Results.Distinct().ToList(), outcome.Result);
        var shared = results.Select(result => result.Editions.Skip(1)).Aggregate(Enumerable.Intersect).ToList();
        string Name(CheckResult result) =>
            result.Editions.Count == 0 ? "no edition" : string.Join(" + ", result.Editions.Except(shared));

        var causes = outcome.Changes.SelectMany(change => change.Causes).ToList();
        var changes =
            results.Count == 1 ? "For this design these are the same edition, so there is nothing to compare."
            : outcome.Changes.Count == 0 ? "No check changes its status."
            : $"The editions bring {Phrases.Count(outcome.Changes.Count, "change")} of status, marked below.";
        var comparison = Template.Render(
            "compare",
            new
            {
                Editions = results.ConvertAll(result => new
                {
                    Name = Name(result),
                    Verdict = Marks.Of(result.Verdict),
                }),
                Checks = results
                    .SelectMany(result => result.Findings)
                    .DistinctBy(finding => finding.Check)
                    .Select(first => new
                    {
                        first.Check,
                        first.Title,
                        Cells = results.ConvertAll(result =>
                            Cell(
                                result,
                                result.FindingOf(first.Check),
                                outcome.Changes.Any(change => change.To == result && change.Check == first.Check)
                            )
                        ),
                    })
                    .ToList(),
                Changes = outcome
                    .Changes.Select(change => new
                    {
                        change.Check,
                        change.FromEdition,
                        change.ToEdition,
                        Before = Marks.Of(change.Before),
                        After = Marks.Of(change.After),
                        Causes = change.Causes.Select(cause => Cause(change.To, cause)).ToList(),
                    })
                    .ToList(),
                Values = Values(results, causes),
            }
        );
        return
        [
            Parts.TitleBlock(options, "Comparison of editions", results),
            Parts.Banner(last, $"Under {Name(last)}, {Phrases.Governs(last)}. {changes}", results),
            comparison,
            Figures.Of(last),
            Parts.Inputs(results),
            WorkingPart.Of(last, anchor, $"Working under {Name(last)}", Marked(last, causes)),
            Parts.Caveats(results),
        ];
    }

    // A cause may be a clause of an edition between the first and the last, which the last then inherits.
    private static HashSet<LinkedClause> Marked(CheckResult last, List<Cause> causes) =>
        [
            .. (last.Ruleset?.Clauses ?? []).Where(clause =>
                causes.Exists(cause =>
                    cause.Clause.Source.File == clause.Source.File && cause.Clause.Source.Title == clause.Source.Title
                )
            ),
        ];

    private static object Cell(CheckResult result, Finding? finding, bool isChanged) =>
        new
        {
            IsChanged = isChanged,
            Status = finding is null ? Markup.Text("not in this edition") : Marks.Of(finding.Status),
            Utilisation = finding?.ShownUtilisation,
            Clause = finding is null ? null : Phrases.Cite(result, finding.Source),
            Sides = finding?.ShownSides is ({ Length: > 0 } demand, { Length: > 0 } capacity)
                ? $"{Typography.Number(demand)}\u00A0/\u00A0{Typography.Quantity(capacity, finding.Unit)}"
                : null,
        };

    private static object Cause(CheckResult result, Cause cause) =>
        new
        {
            Clause = string.Join(" with ", cause.Tables.Prepend(Phrases.Cite(result, cause.Clause)).Distinct()),
            cause.Clause.Source.Title,
            Name = result.Ruleset!.Slots.Named(cause.Name) is { IsValue: true } slot
                ? Symbol.Of(slot).ToMath()
                : Markup.Text(cause.Name),
            Change = Typography.Prose(
                cause.Before is null ? $"{cause.After} (new)" : $"{cause.Before} → {cause.After}"
            ),
        };

    /// <summary>The numbers that two or more editions work out, and work out differently.</summary>
    private static List<object> Values(List<CheckResult> results, List<Cause> causes)
    {
        var worked = results.ConvertAll(result => result.Worked(Kind.Number).ToDictionary(entry => entry.Slot.Name));
        var rows = new List<object>();
        foreach (
            var slot in Enumerable
                .Reverse(worked)
                .SelectMany(values => values.Values)
                .Select(entry => entry.Slot)
                .DistinctBy(slot => slot.Name)
        )
        {
            var found = worked
                .Where(values => values.ContainsKey(slot.Name))
                .Select(values => values[slot.Name].Value)
                .ToList();
            if (found.TrueForAll(value => value.SameAs(found[0])))
            {
                continue;
            }

            var cells = results.Select(
                (result, i) =>
                    worked[i].TryGetValue(slot.Name, out var entry)
                    && result.Run!.DefinitionOf(entry.Slot.Index)!.Clause is var clause
                        ? new
                        {
                            Value = Typography.Quantity(entry.Slot.Unit, entry.Value.Number),
                            Clause = clause.Edition.Pack.IsUndated ? "" : Phrases.Cite(result, clause),
                            IsCause = causes.Exists(cause => cause.Clause == clause && cause.Name == slot.Name),
                        }
                        : new
                        {
                            Value = "–",
                            Clause = "",
                            IsCause = false,
                        }
            );
            rows.Add(
                new
                {
                    slot.Title,
                    Symbol = Symbol.Of(slot).ToMath(),
                    Cells = cells.ToList(),
                }
            );
        }

        return rows;
    }
}
