using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>
/// The fields of a design that was read from a calculation sheet. It cannot pass while it is a draft.
/// </summary>
internal static class DraftFields
{
    public const string Flag = "draft";
    public const string OriginPrefix = "origins.";
    public const string Queries = "draft_queries";
    public const string NotUsed = "draft_not_used";

    private const string Separator = " ¦ ";

    private const string Unconfirmed =
        "This is a draft that a program read from a calculation sheet. Check each value against its origin, "
        + "add what is missing, and then confirm it: remove 'draft', or press Confirm on the page.";

    /// <summary>A list as one cell.</summary>
    public static string Join(IEnumerable<string> items) => string.Join(Separator, items);

    public static string[] Split(string cell) => cell.Split(Separator, StringSplitOptions.RemoveEmptyEntries);

    public static bool IsOne(string heading) =>
        heading.Equals(Flag, StringComparison.OrdinalIgnoreCase)
        || heading is Queries or NotUsed
        || heading.StartsWith(OriginPrefix, StringComparison.Ordinal);

    public static void Read(List<Field> fields, BoundDesign bound, bool isTableRow)
    {
        var isDraft = false;
        foreach (
            var field in fields.Where(field => field.Heading.Text.Equals(Flag, StringComparison.OrdinalIgnoreCase))
        )
        {
            // With no other sign of a draft, a column of this name may hold a draughtsman's initials.
            if (InputParser.YesNo(field.Text, out var answer) is not { } fault)
            {
                isDraft |= answer.IsYes;
            }
            else if (isTableRow && fields.Count == 1)
            {
                bound.Unused.Add(field);
            }
            else
            {
                bound.Refuse(field, $"{fault} Clear it to confirm the draft.");
            }
        }

        if (isDraft)
        {
            bound.Doubt(Flag, Unconfirmed);
        }

        // Confirming settles a query, but whoever signs should still hear of it.
        Action<string, string, string?> raise = isDraft ? bound.Doubt : bound.Caution;
        foreach (
            var query in fields.Where(field => field.Heading.Text == Queries).SelectMany(field => Split(field.Text))
        )
        {
            raise(Flag, query, null);
        }

        bound.Origins =
        [
            .. fields.Where(field => field.Heading.Text.StartsWith(OriginPrefix, StringComparison.Ordinal)),
        ];
        bound.LinesNotUsed =
        [
            .. fields.Where(field => field.Heading.Text == NotUsed).SelectMany(field => Split(field.Text)),
        ];
    }
}
