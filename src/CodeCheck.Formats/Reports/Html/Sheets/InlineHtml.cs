using CodeCheck.Formats.Reports.Html.Maths;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Html.Sheets;

internal static class InlineHtml
{
    public static Markup ToHtml(this Inline inline) =>
        inline switch
        {
            Sequence sequence => Markup.Join(sequence.Parts.Select(ToHtml)),
            PlainText plain => Markup.Text(plain.Text),
            Prose prose => Markup.Text(Typography.Prose(prose.Text)),
            Amount amount => Markup.Text(Typography.Quantity(amount.Digits, amount.Unit)),
            SlotSymbol symbol => Symbol.Of(symbol.Slot).ToMath(),
            Identifier identifier => Markup.Empty,
            StatusMark mark => Marks.Of(mark.Status),
            VerdictMark mark => Marks.Of(mark.Verdict),
            Badge badge => Marks.Badge(badge.Tone, badge.Content.ToHtml()),
            Tag tag => Markup.Of($"<span class=\"tag cause\">{tag.Text}</span>"),
            Strong strong => Markup.Of($"<b>{strong.Content.ToHtml()}</b>"),
            Faint faint => Markup.Of($"<span class=\"aside\">{faint.Content.ToHtml()}</span>"),
            SmallPrint small => Markup.Of($"<small>{small.Content.ToHtml()}</small>"),
            OwnLine line => Markup.Of($"<p>{line.Content.ToHtml()}</p>"),
            Highlighted cell => cell.Content.ToHtml(),
            _ => throw new ArgumentOutOfRangeException(nameof(inline)),
        };
}
