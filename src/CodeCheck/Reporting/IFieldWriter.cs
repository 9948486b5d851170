namespace CodeCheck.Reporting;

/// <summary>Takes named fields for programs as they come, so that no tree of them is ever built.</summary>
internal interface IFieldWriter
{
    void Put(string name, string? value);

    void Put(string name, bool value);

    void Put(string name, double? value);

    void Put(string name, IEnumerable<string> values);

    /// <param name="name">Null for an item of a list.</param>
    void StartObject(string? name = null);

    /// <summary>Starts an object that is small enough to keep to one line.</summary>
    void StartSmallObject(string? name = null);

    void EndObject();

    void StartList(string name);

    void EndList();

    /// <summary>All the fields of a result, with its identity, its alerts and its errors.</summary>
    void PutResult(CheckResult result);

    /// <summary>The fields that say which design it is, and which rules it was checked under.</summary>
    void PutIdentity(CheckResult result);

    void PutAlertsAndErrors(CheckResult result);
}
