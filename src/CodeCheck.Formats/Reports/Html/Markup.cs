using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>
/// HTML that is safe to print. Any string put into it is escaped, so nothing that a user or a pack wrote can become a
/// tag.
/// </summary>
internal sealed class Markup
{
    private readonly string html;

    private Markup(string html) => this.html = html;

    public static HtmlEncoder Encoder { get; } = HtmlEncoder.Create(UnicodeRanges.All);

    public static Markup Empty { get; } = new("");

    public bool IsEmpty => html.Length == 0;

    public static Markup Of(Builder html) => new(html.ToString());

    public static Markup Text(string text) => new(Encoder.Encode(text));

    /// <summary>Only for our own embedded files, and what our templates make.</summary>
    public static Markup Trusted(string html) => new(html);

    public static Markup Join(IEnumerable<Markup> parts, string separator = "") =>
        new(string.Join(Encoder.Encode(separator), parts));

    public override string ToString() => html;

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (formattedCount * 16));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(string? value) => text.Append(Encoder.Encode(value ?? ""));

        public void AppendFormatted(Markup? value) => text.Append(value?.html);

        public void AppendFormatted(IEnumerable<Markup> values) => text.AppendJoin("", values);

        public void AppendFormatted(double value, string format = "0.##") =>
            text.Append(value.ToString(format, CultureInfo.InvariantCulture));

        public override string ToString() => text.ToString();
    }
}
