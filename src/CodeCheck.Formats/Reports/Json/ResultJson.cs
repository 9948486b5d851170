using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.Sections;
using CodeCheck.Studies;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>One result's fields. Programs are written against these names.</summary>
internal static class ResultJson
{
    private static readonly Unit Moment = Unit.UsualFor(Dimension.OfMoment);
    private static readonly Unit Force = Unit.UsualFor(Dimension.OfForce);

    /// <summary>Which design it is, and which rules it was checked under.</summary>
    public static void PutIdentity(this JsonOut json, CheckResult result)
    {
        var place = result.Design.Place;
        json.Put("id", result.Id);
        json.Put("title", result.Design.Title);
        json.Put("member", result.Member);
        json.Line("source", () =>
        {
            json.Put("file", place.File);
            json.Put("line", place.Line);
            if (place.Sheet is not null)
            {
                json.Put("sheet", place.Sheet);
            }
        });
        json.Put("editions", result.Editions);
        json.Put("rules_digest", result.RulesDigest);
        json.Put("user_packs", result.Ruleset?.UsersFiles ?? []);
    }

    public static void PutResult(this JsonOut json, CheckResult result)
    {
        json.PutIdentity(result);
        json.Put("verdict", result.Verdict.Word());
        json.Put("governing", result.Governing?.Check);
        json.Put("utilisation", result.Governing?.Utilisation);
        json.PutValues(result);
        json.Lines("findings", result.Findings, json.PutFinding);
        json.Lines("assumptions", result.Assumptions, assumption =>
        {
            json.Put("input", assumption.Input);
            json.Put("value", assumption.Value);
        });
        json.Lines("unconfirmed", result.Unconfirmed, rule =>
        {
            json.Put("standard", rule.Edition.Pack.Id);
            json.Put("clause", rule.Provision.Citation);
            json.Put("title", rule.Provision.Title);
        });
        json.Put("notes", result.Notes.Select(note => note.Text));
        json.Put("not_checked", result.Design.Member?.NotChecked ?? []);
        json.Line("unused", () =>
        {
            foreach (var column in result.Design.Unused.DistinctBy(field => field.Heading.Text))
            {
                json.Put(column.Heading.Text, column.Text);
            }
        });
        json.PutErrors(result);
    }

    public static void PutErrors(this JsonOut json, CheckResult result) =>
        json.Lines("errors", result.Errors, json.PutProblem);

    public static void PutProblem(this JsonOut json, Problem problem)
    {
        json.Put("file", problem.File);
        json.Put("line", problem.Line);
        json.Put("input", problem.Input);
        json.Put("message", problem.Message);
    }

    public static void PutClaim(this JsonOut json, Claim claim)
    {
        var unit = claim.Slot.Unit;
        json.Put("name", claim.Name);
        json.Put("claimed", unit.FromBase(claim.Figure));
        json.Put("value", claim.Ours is { } ours ? unit.FromBase(ours) : null);
        json.Put("unit", unit.Name);
        json.Put("status", claim.StatusWord);
        json.Put("side", claim.SideWord);
        json.Put("follows", claim.Follows);
        json.Put("matches", claim.Matches);
        json.Put("power_of_ten", claim.PowerOfTen);
        json.Put("message", claim.Message);
    }

    public static void PutFinding(this JsonOut json, Finding finding)
    {
        json.Put("check", finding.Check);
        json.Put("standard", finding.Standard);
        json.Put("clause", finding.Clause);
        json.Put("confidence", finding.Confidence);
        json.Put("status", finding.Status.Word());
        json.Put("demand", finding.Demand);
        json.Put("capacity", finding.Capacity);
        json.Put("unit", finding.Unit);
        json.Put("utilisation", finding.Utilisation);
        json.Put("message", finding.Message);
    }

    private static void PutValues(this JsonOut json, CheckResult result)
    {
        json.Block("values", () =>
        {
            foreach (var (slot, value) in result.Worked(Kind.Number))
            {
                json.Line(slot.Name, () =>
                {
                    json.Put("value", slot.Unit.FromBase(value.Number));
                    json.Put("unit", slot.Unit.Name);
                });
            }
        });
        json.Line("labels", () =>
        {
            foreach (var (slot, value) in result.Worked(Kind.Word))
            {
                json.Put(slot.Name, value.Text);
            }
        });
        json.Block("curves", () =>
        {
            foreach (var (slot, value) in result.Worked(Kind.Curve))
            {
                json.PutCurve(slot, (InteractionCurve)value.Object!);
            }
        });
    }

    private static void PutCurve(this JsonOut json, Slot slot, InteractionCurve curve) => json.Line(slot.Name, () =>
        {
            json.Put("moment_unit", Moment.Name);
            json.Put("force_unit", Force.Name);
            json.List("moment", curve.Points, point => json.Number(Moment.FromBase(point.Moment)));
            json.List("force", curve.Points, point => json.Number(Force.FromBase(point.Force)));
        });
}
