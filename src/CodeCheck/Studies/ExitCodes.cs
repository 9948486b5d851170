namespace CodeCheck.Studies;

/// <summary>How a command ends. Scripts are written against these numbers.</summary>
internal static class ExitCodes
{
    public const int Success = 0;
    public const int Fails = 1;
    public const int Unusable = 2;
    public const int Incomplete = 3;
}
