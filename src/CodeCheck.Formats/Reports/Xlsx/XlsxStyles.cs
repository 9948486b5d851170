using System.Drawing;
using CodeCheck.Reporting;
using SpreadCheetah.Styling;

namespace CodeCheck.Formats.Reports.Xlsx;

internal static class XlsxStyles
{
    public static Style Of(Look look) =>
        look switch
        {
            Look.Heading => Create(fill: "#DDE3EA", isBold: true),
            Look.Title => Create(isBold: true, size: 14),
            Look.Wrapped => Create(wraps: true),
            Look.TwoPlaces => Create(format: NumberFormat.Standard(StandardNumberFormat.TwoDecimalPlaces)),
            Look.FourPlaces => Create(format: NumberFormat.Custom("0.0000")),
            Look.Good => Create(ink: "#006100", fill: "#C6EFCE"),
            Look.Doubtful => Create(ink: "#7F4F00", fill: "#FFEB9C"),
            Look.Bad => Create(ink: "#9C0006", fill: "#FFC7CE", isBold: true),
            Look.Broken => Create(ink: "#5B1A80", fill: "#E6D0F2", isBold: true),
            Look.Faint => Create(ink: "#666666"),
            _ => Create(),
        };

    private static Style Create(
        string ink = "#000000",
        string? fill = null,
        bool isBold = false,
        int size = 11,
        bool wraps = false,
        NumberFormat? format = null
    ) =>
        new()
        {
            Font =
            {
                Color = ColorTranslator.FromHtml(ink),
                Bold = isBold,
                Size = size,
            },
            Fill = { Color = fill is null ? null : ColorTranslator.FromHtml(fill) },
            Alignment = { Vertical = VerticalAlignment.Top, WrapText = wraps },
            Format = format,
        };
}
