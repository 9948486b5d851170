using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>The report for programs.</summary>
internal sealed class JsonReport : IReport
{
    /// <summary>The version of the result format.</summary>
    public const int Format = 1;

    private readonly Study study;
    private readonly JsonOut json;
    private readonly Spool? changes;

    public JsonReport(Study study, Stream output)
    {
        (this.study, json) = (study, JsonOut.Indented(Utf8.Writer(output)));
        changes = study is Comparison ? new Spool() : null;
        json.WriteStartObject();
        json.Put("format", Format);
        json.Put("version", Phrases.Version);
        json.WritePropertyName(study is Solver ? "rows" : "results");
        json.WriteStartArray();
    }

    public void Add(Outcome outcome)
    {
        foreach (var solution in outcome.Solutions)
        {
            json.Block(null, () => PutSolution(solution));
        }

        foreach (var result in study is Solver ? [] : outcome.Results.Distinct())
        {
            json.Block(null, () =>
            {
                json.PutResult(result);
                if (study is Audit)
                {
                    json.Lines("claims", outcome.Claims, json.PutClaim);
                }
            });
        }

        foreach (var change in outcome.Changes)
        {
            SpoolChange(change);
        }
    }

    public void Finish(Tally tally)
    {
        json.WriteEndArray();
        if (changes is not null)
        {
            using var spooled = changes.Read();
            json.List("changes", Lines(spooled), json.WriteRawValue);
            json.Block("comparison", () => PutComparison(tally));
        }

        if (study is not Solver)
        {
            json.Line("summary", () => PutVerdicts(tally.CountResults));
        }

        json.WriteEndObject();
        json.WriteWhitespace("\n");
        json.Flush();
    }

    public void Dispose() => changes?.Dispose();

    private static IEnumerable<string> Lines(TextReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    private void SpoolChange(Change change)
    {
        using var line = JsonOut.Indented(changes!.Writer);
        line.Line(null, () =>
        {
            line.Put("id", change.To.Id);
            line.Put("check", change.Check);
            line.Put("from", change.Before.Word());
            line.Put("to", change.After.Word());
            line.Put("clauses", change.Clauses);
            line.Put("from_edition", change.FromEdition);
            line.Put("to_edition", change.ToEdition);
            line.Lines("causes", change.Causes, cause =>
            {
                line.Put("standard", cause.Clause.Edition.Pack.Id);
                line.Put("clause", cause.Clause.Source.Number);
                line.Put("name", cause.Name);
                line.Put("before", cause.Before);
                line.Put("after", cause.After);
            });
            line.Put("message", change.ToString());
        });
        changes.Writer.WriteLine();
    }

    private void PutComparison(Tally tally)
    {
        json.Lines("editions", ((Comparison)study).Editions.Index(), edition =>
        {
            json.Put("edition", edition.Item);
            PutVerdicts(verdict => tally.Count(edition.Index, verdict));
        });
        json.Put("newly_fail", tally.NewlyFail);
        json.Put("no_longer_fail", tally.NoLongerFail);
        json.Lines("by_clause", tally.Changes, entry =>
        {
            json.Put("edition", entry.Group.Edition);
            json.Put("clause", entry.Group.Clause);
            json.Put("check", entry.Group.Check);
            json.Put("from", entry.Group.Before.Word());
            json.Put("to", entry.Group.After.Word());
            json.Put("designs", entry.Count);
        });
    }

    private void PutVerdicts(Func<Verdict, int> count)
    {
        foreach (var verdict in StatusWords.Verdicts)
        {
            json.Put(verdict.Word(), count(verdict));
        }
    }

    private void PutSolution(Solution solution)
    {
        json.PutIdentity(solution.Result);
        json.Line("inputs", () =>
        {
            foreach (var varied in solution.Varied)
            {
                if (varied.Number is { } number)
                {
                    json.Put(varied.Name, number);
                }
                else
                {
                    json.Put(varied.Name, varied.Shown);
                }
            }
        });
        json.Put("for", solution.Input?.Name);
        json.Put(
            "limit",
            solution.Answer == Answer.Error ? null
                : solution.IsGreatest ? "greatest"
                : "least"
        );
        json.Put("value", solution.Value);
        json.Put("unit", solution.Input?.Unit.Name);
        json.Put("governing", solution.Governing);
        json.Put("whole_range", solution.Answer == Answer.WholeRange);
        json.Put("incomplete", solution.LeftOut);
        json.Put("message", solution.Message);
        json.PutErrors(solution.Result);
    }
}
