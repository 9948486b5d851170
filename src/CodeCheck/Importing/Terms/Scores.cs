namespace CodeCheck.Importing;

/// <summary>
/// What speaks for a meaning. A label outweighs a symbol, and either outweighs what only breaks a tie.
/// </summary>
internal static class Scores
{
    public const double WholeLabel = 4;
    public const double UsualSymbol = 2;
    public const double SizeInOrder = 1.5;
    public const double PartOfLabel = 1;
    public const double LesserSymbol = 1;
    public const double RareSymbol = 0.9;
    public const double TopicInLabel = 0.8;
    public const double TopicInHeading = 0.4;
    public const double BeingAnInput = 0.3;
    public const double BeingTaught = 0.2;
    public const double EachWord = 0.2;
}
