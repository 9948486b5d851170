namespace CodeCheck.Web.Api;

/// <summary>One field of a design or of a load case, as the form holds it.</summary>
/// <param name="Key">What it is written under in JSON, where there is no map.</param>
/// <param name="Means">The input or the general field that it gives; null if it is not read.</param>
/// <param name="Unit">What its key gives to a bare number.</param>
internal sealed record OpenedField(string Key, string Text, string? Means, string? Unit = null);

internal sealed record OpenedCase(string Name, List<OpenedField> Fields);
