using System.Globalization;
using CodeCheck.Formulas;
using CodeCheck.Reporting;

namespace CodeCheck.Importing;

/// <summary>Puts a design's bars together from its call-ups, their parts and their area, which may not agree.</summary>
/// <param name="lines">The design's own, and those above it.</param>
internal sealed class BarsAssembly(List<Understood> statements, List<ReadLine> lines, Lexicon lexicon, SheetWords words)
{
    // Tables round a bar's area by up to this.
    private const double AreaTolerance = 0.035;

    public List<DraftValue> Assemble(InputReading reading, List<string> queries)
    {
        var values = new List<DraftValue>();
        foreach (var term in lexicon.Terms.Values.Where(term => term is { Input.Kind: Kind.Bars, Part: null }))
        {
            var stated = Stated(term, reading);
            var rivals = stated
                .Concat(ByArea(term, stated, reading))
                .DistinctBy(bars => (bars.Count, bars.Diameter, bars.Spacing))
                .ToList();
            if (rivals.MinBy(Amount) is not { } least)
            {
                continue;
            }

            if (rivals.Count > 1)
            {
                var each = rivals.Select(bars => $"{Describe(bars)} ({bars.Line.Whereabouts})");
                queries.Add(
                    $"The sheet contradicts itself on the {Phrases.InASentence(term.Input!.Title)}: "
                        + $"it has {string.Join(" and ", each)}. The least is taken."
                );
            }

            var isMesh = least.Diameter == 0;
            var grade = least.Grade
                ?? stated.Find(bars => bars.Grade is not null)?.Grade
                ?? (isMesh ? null : Grade(term, reading, queries));
            if (Written(least, grade) is { } text && Plausibility.Accepts(term.Input!, text))
            {
                values.Add(new DraftValue(term.Name, text, least.Line));
            }
        }

        return values;
    }

    private static double Amount(CallUp bars) => (bars.Count ?? 1 / bars.Spacing ?? 0) * bars.Diameter * bars.Diameter;

    private static string Describe(CallUp bars) =>
        bars.Diameter == 0 ? bars.Text
        : bars.Count is { } count ? Invariant($"{count} bars of {bars.Diameter} mm")
        : Invariant($"{bars.Diameter} mm bars at {bars.Spacing} mm");

    private static string? Written(CallUp bars, string? grade) =>
        bars.Diameter == 0 ? bars.Text
        : grade is null ? null
        : bars.Count is { } count ? Invariant($"{count}{grade}{bars.Diameter}")
        : Invariant($"{grade}{bars.Diameter}@{bars.Spacing}");

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static (double Value, SheetLine Line)? Number(InputReading reading, string name) =>
        reading.Taken.Find(each => each.Meaning.Term.Name == name) is { Statement.Statement: Figure figure } taken
            ? (Plausibility.ValueOf(figure, taken.Meaning)!.Value, figure.Line)
            : null;

    private List<CallUp> Stated(Term term, InputReading reading)
    {
        // A call-up with no label may only repeat one that has one.
        var labelled = statements.FindAll(each => each is { Statement: CallUp, Plain.Support: Support.Label });
        bool IsARepeat(Understood each) =>
            each.Plain!.Support != Support.Label
            && labelled.Exists(other => Amount((CallUp)other.Statement) == Amount((CallUp)each.Statement));

        var stated = statements
            .Where(each => each.Statement is CallUp && each.Plain?.Term == term && !IsARepeat(each))
            .Select(each => (CallUp)each.Statement)
            .ToList();
        var count = Number(reading, $"{term.Name}.count");
        var spacing = count is null ? Number(reading, $"{term.Name}.spacing") : null;
        if (Number(reading, $"{term.Name}.diameter") is { } diameter && (count ?? spacing) is { } amount)
        {
            var parts = new CallUp(amount.Line, "", "", (int?)count?.Value, null, diameter.Value, spacing?.Value);
            var isSaidElsewhere = labelled.Exists(other => Amount((CallUp)other.Statement) == Amount(parts));
            stated.AddRange(isSaidElsewhere ? [] : [parts]);
        }

        return stated;
    }

    /// <summary>
    /// The bars that the sheet computes with, where their area is a whole number of those that it names.
    /// </summary>
    private IEnumerable<CallUp> ByArea(Term term, List<CallUp> stated, InputReading reading)
    {
        var diameter = stated.Count > 0 ? stated[0].Diameter : Number(reading, $"{term.Name}.diameter")?.Value;
        var hasOtherBars = statements.Exists(each =>
            each is { Statement: CallUp { Count: not null }, Plain: { } other } && other.Term != term
        );
        if (diameter is not > 0 || stated.Exists(bars => bars.Count is null) || hasOtherBars)
        {
            yield break;
        }

        foreach (
            var area in statements.Where(each => each.Plain is { } meaning && meaning.Term.Name == term["area"].Text)
        )
        {
            var count =
                Plausibility.ValueOf((Figure)area.Statement, area.Plain!)!.Value
                / (Math.PI * diameter.Value * diameter.Value / 4);
            if (Math.Abs((count / Math.Round(count)) - 1) <= AreaTolerance)
            {
                yield return new CallUp(
                    area.Statement.Line,
                    "",
                    "",
                    (int)Math.Round(count),
                    null,
                    diameter.Value,
                    null
                );
            }
        }
    }

    /// <summary>The grade that the sheet names, or else the usual one of the strength that it gives.</summary>
    private string? Grade(Term term, InputReading reading, List<string> queries)
    {
        bool IsSaid(string phrase) =>
            lines.Exists(line => line.Text.Contains(phrase, StringComparison.OrdinalIgnoreCase));

        var grades = words.Files.SelectMany(file => file["grades"].Entries()).ToList();
        var strength = Number(reading, term["strength"].Text ?? "");
        var possible = grades.FindAll(grade =>
            strength is null || (grade.Value["strength"].Number ?? strength.Value.Value) == strength.Value.Value
        );
        if (possible.FindAll(grade => grade.Value["words"].Texts().Exists(IsSaid)) is [var named])
        {
            return named.Key;
        }

        var usual = strength is null ? null : possible.FindLast(grade => grade.Value["strength"].Exists).Key;
        var outcome = usual is null
            ? "They are left out: add them."
            : $"{usual} is taken, from the yield strength ({strength!.Value.Line.Whereabouts}).";
        queries.Add($"The sheet gives no grade for the {Phrases.InASentence(term.Input!.Title)}. {outcome}");
        return usual;
    }
}
