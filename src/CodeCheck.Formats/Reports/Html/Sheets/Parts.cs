using System.Globalization;
using CodeCheck.Designs;
using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>The parts that the sheets of every study are made from.</summary>
internal static class Parts
{
    private const int InputDigits = 10;

    public static Markup TitleBlock(
        ReportOptions options,
        string kind,
        string name,
        string? title,
        string? subject,
        string? source,
        IEnumerable<Ruleset?> rulesets
    )
    {
        var used = rulesets.OfType<Ruleset>().Distinct().ToList();
        return Template.Render(
            "title",
            new
            {
                Kind = kind,
                Name = name,
                Title = title,
                Subject = subject,
                Source = source,
                options.Job,
                Date = Day(options.Date),
                Phrases.Version,
                Editions = string.Join(
                    ", ",
                    used.SelectMany(ruleset => ruleset.EditionIds)
                        .Distinct()
                        .OrderBy(id => used.Count > 1 ? id : "", StringComparer.Ordinal)
                ),
                UsersFiles = string.Join(", ", used.SelectMany(ruleset => ruleset.UsersFiles).Distinct()),
                Digests = used.Select(ruleset => new
                    {
                        ruleset.Digest,
                        Of = $"{ruleset.Member.Name}, {string.Join(" + ", ruleset.EditionIds)}",
                    })
                    .ToList(),
            }
        );
    }

    public static Markup TitleBlock(ReportOptions options, string kind, IReadOnlyList<CheckResult> results)
    {
        var design = results[0].Design;
        var subject = design.Member?.Title + (design.Date is { } date ? $", designed {Day(date)}" : "");
        return TitleBlock(
            options,
            kind,
            design.Id,
            design.Title,
            subject,
            design.Place.File is null or "-" ? null : design.Place.ToString(),
            results.Select(result => result.Ruleset)
        );
    }

    public static Markup Banner(string tone, string word, string sentence, IEnumerable<CheckResult> results) =>
        Template.Render(
            "banner",
            new
            {
                Tone = tone,
                Word = word,
                Sentence = sentence,
                Errors = results
                    .SelectMany(result => result.Errors)
                    .Select(problem => problem.ToString())
                    .Distinct()
                    .ToList(),
                Notes = (
                    results.ToList() is [var only]
                        ? only.Notes.Select(note => note.Text).Distinct()
                        : Phrases.Notes(results).Select(note => $"In some cases: {note}")
                )
                    .Select(Typography.Prose)
                    .ToList(),
            }
        );

    public static Markup Banner(CheckResult judged, string sentence, IEnumerable<CheckResult> results) =>
        Banner(judged.Verdict.Word(), judged.Verdict.Word().ToUpperInvariant(), sentence, results);

    public static Markup Verdict(CheckResult result)
    {
        var unconfirmed =
            result.Unconfirmed.Count > 0
                ? $" It uses {Phrases.Count(result.Unconfirmed.Count, "unconfirmed rule")}, listed at the end."
                : "";
        return Banner(result, $"{Typography.Capital(Phrases.Governs(result))}.{unconfirmed}", [result]);
    }

    /// <param name="limit">The solution that the result is of. Its check is marked, in place of the governing one.</param>
    public static Markup Checks(CheckResult result, string anchor, string heading, Solution? limit) =>
        result.Run is null
            ? Markup.Empty
            : Template.Render(
                "checks",
                new
                {
                    Heading = heading,
                    IsLimit = limit is not null,
                    Rows = result
                        .Findings.Select(finding => new
                        {
                            Anchor = $"{anchor}-{finding.Check}",
                            finding.Check,
                            Id = Spelling.Fold(finding.Title) == Spelling.Fold(finding.Check) ? null : finding.Check,
                            finding.Title,
                            Clause = Phrases.Cite(result, finding.Source),
                            Demand = Typography.Number(finding.ShownSides.Demand),
                            Capacity = Typography.Number(finding.ShownSides.Capacity),
                            Unit = finding.ShownSides is ("", "") ? "" : Typography.UnitName(finding.Unit),
                            Utilisation = finding.ShownUtilisation,
                            Bar = Marks.Bar(finding),
                            Status = Marks.Of(finding.Status),
                            Tone = finding.Status.Word(),
                            Governs = finding.Check == (limit is null ? result.Governing?.Check : limit.Governing),
                            Explanation = Typography.Prose(finding.Explanation),
                            HasFigures = finding.ShownSides is not ("", ""),
                        })
                        .ToList(),
                }
            );

    /// <param name="results">Of one design.</param>
    /// <param name="leftOut">Inputs that differ from one result to the next.</param>
    public static Markup Inputs(IReadOnlyList<CheckResult> results, IReadOnlyList<InputSpec?>? leftOut = null)
    {
        var result = results[^1];
        var assumed = results.SelectMany(each => each.Assumptions).Select(assumption => assumption.Input).ToHashSet();
        var needed = results
            .SelectMany(each => each.Findings)
            .SelectMany(finding => (finding.Judgement.Gap ?? finding.Judgement.Pending)?.Needs ?? [])
            .SelectMany(need => need.Split(" or "))
            .ToHashSet();
        var groups = (result.Design.Member?.Inputs ?? [])
            .Take(result.Design.Inputs.Length)
            .Where(input =>
                leftOut?.Contains(input) != true
                && (
                    result.Design.Inputs[input.Index].Origin != Origin.NotGiven
                    || assumed.Contains(input.Name)
                    || needed.Contains(input.Name)
                )
            )
            .GroupBy(input => input.Group)
            .Select(group => new { Name = group.Key, Rows = group.Select(input => Input(result, input)).ToList() })
            .ToList();
        var unused = result.Design.Unused.Select(field => new { Name = field.Heading.Text, field.Text }).ToList();
        return groups.Count + unused.Count == 0
            ? Markup.Empty
            : Template.Render("inputs", new { Groups = groups, Unused = unused });
    }

    /// <summary>What some results of one design lean on, each said once.</summary>
    public static Markup Caveats(IReadOnlyList<CheckResult> results, bool isLimit = false)
    {
        string Outcome(Waiver waiver) =>
            results[^1].Findings.FirstOrDefault(finding => finding.Waiver == waiver) switch
            {
                _ when isLimit => "It takes no part in a limit.",
                { Status: Status.Waived } finding => $"Used, at {finding.ShownUtilisation}.",
                { Status: Status.Fail } => "It does not cover the fail.",
                { Status: Status.Pass or Status.NotApplicable } => "Not needed.",
                _ => "The check was not judged.",
            };

        return Caveats(
            results.Select(result => result.Ruleset),
            results.SelectMany(result => result.Unconfirmed).Select(Phrases.Cite),
            [
                .. results[^1]
                    .Design.Waivers.Select(waiver => new
                    {
                        waiver.Check,
                        UpTo = Numbers.Show(waiver.UpTo),
                        waiver.Reason,
                        Outcome = Outcome(waiver),
                    }),
            ],
            NotRead(results[0].Design.NotRead)
        );
    }

    public static Markup Caveats(
        IEnumerable<Ruleset?> rulesets,
        IEnumerable<string> unconfirmed,
        IReadOnlyList<object> waivers,
        IReadOnlyList<string> notes
    )
    {
        var used = rulesets.OfType<Ruleset>().Distinct().ToList();
        var members = used.Select(ruleset => ruleset.Member).Distinct().ToList();
        return Template.Render(
            "caveats",
            new
            {
                Notes = notes,
                Waivers = waivers,
                Unconfirmed = unconfirmed.Distinct().ToList(),
                UsersFiles = string.Join(", ", used.SelectMany(ruleset => ruleset.UsersFiles).Distinct()),
                NotChecked = members
                    .Where(member => member.NotChecked.Count > 0)
                    .Select(member =>
                        Typography.Capital(
                            $"{(members.Count > 1 ? member.Title + ": " : "")}{string.Join("; ", member.NotChecked)}."
                        )
                    )
                    .ToList(),
                Phrases.Responsibility,
            }
        );
    }

    public static List<string> NotRead(IEnumerable<string> omissions) =>
        [.. omissions.Select(omission => $"Not read: {omission}.")];

    public static string Day(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    private static object Input(CheckResult result, InputSpec input)
    {
        var given = result.Design.Inputs[input.Index];
        var isUnusable = result.Design.Problems.Exists(problem =>
            problem.Input is { } name && result.Design.Member!.FindInput(new Heading(name).Name) == input
        );
        var value = given.HasValue ? given.Value : input.Default ?? Gap.Missing(input.Name);
        var slot = new Slot(input.Index, input.Name)
        {
            Symbol = input.Symbol,
            Type = input.Type,
            Unit = input.Unit,
        };
        var (number, unit) =
            isUnusable ? ("–", "")
            : value.IsGap ? (input.Assumed ?? (given.Origin == Origin.SaidNone ? "none" : "–"), "")
            : Typography.Split(slot, value, InputDigits);
        var provenance = Explanation.ProvenanceOf(result, input);
        return new
        {
            input.Name,
            input.Title,
            Symbol = input.Symbol == input.Name && Symbol.Of(slot).IsWords ? Markup.Empty : Symbol.Of(slot).ToMath(),
            Number = number,
            Unit = unit,
            Provenance = isUnusable
                ? "unusable"
                : given.Origin switch
                {
                    Origin.Command => "supplied",
                    Origin.NotGiven => provenance,
                    _ => null,
                },
        };
    }
}
