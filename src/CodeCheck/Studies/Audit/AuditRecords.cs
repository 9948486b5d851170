using CodeCheck.Reporting;

namespace CodeCheck.Studies;

/// <summary>An audit's fields. Programs are written against these names.</summary>
internal static class AuditRecords
{
    public static RecordList Results { get; } = RecordList.Of<AuditOutcome>("results", WriteResult);

    private static void WriteResult(AuditOutcome outcome, IFieldWriter fields)
    {
        fields.StartObject();
        fields.PutResult(outcome.Result);
        fields.StartList("claims");
        foreach (var claim in outcome.Claims)
        {
            WriteClaim(claim, fields);
        }

        fields.EndList();
        fields.EndObject();
    }

    private static void WriteClaim(Claim claim, IFieldWriter fields)
    {
        fields.StartSmallObject();
        fields.Put("name", claim.Name);
        fields.Put("claimed", claim.Claimed);
        fields.Put("value", claim.Value);
        fields.Put("unit", claim.Unit);
        fields.Put("status", claim.StatusWord);
        fields.Put("side", claim.SideWord);
        fields.Put("follows", claim.Follows);
        fields.Put("matches", claim.Matches);
        fields.Put("power_of_ten", claim.PowerOfTen);
        WriteExplanations(claim, fields);
        WriteRestsOn(claim, fields);
        fields.Put("message", claim.Message);
        if (claim.Result.Design.Case is { } loadCase)
        {
            fields.Put("case", loadCase.Name);
        }

        fields.EndObject();
    }

    private static void WriteExplanations(Claim claim, IFieldWriter fields)
    {
        fields.StartList("explanations");
        foreach (var assumption in claim.Explanations)
        {
            fields.StartSmallObject();
            fields.Put("kind", assumption.KindWord);
            fields.Put("name", assumption.Name);
            fields.Put("message", assumption.Text);
            fields.EndObject();
        }

        fields.EndList();
    }

    private static void WriteRestsOn(Claim claim, IFieldWriter fields)
    {
        fields.StartList("rests_on");
        foreach (var rule in claim.RestsOn)
        {
            fields.StartSmallObject();
            fields.Put("kind", rule.KindWord);
            fields.Put("standard", rule.Edition.Pack.Id);
            fields.Put("clause", rule.Provision.Citation);
            fields.Put("title", rule.Provision.Title);
            fields.EndObject();
        }

        fields.EndList();
    }
}
