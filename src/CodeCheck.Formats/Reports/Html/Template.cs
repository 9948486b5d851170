using System.Collections.Concurrent;
using Fluid;
using Fluid.Values;

namespace CodeCheck.Formats.Reports.Html;

/// <summary>The embedded templates. They escape every value but <see cref="Markup"/>.</summary>
internal static class Template
{
    private static readonly FluidParser Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = new();
    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .AddValueConverter(value =>
            value is Markup markup ? StringValue.Create(markup.ToString(), encode: false) : null!
        )
        .WithUndefined(NullOrMisspelt)
        .WithStrictFilters()
        .Build();

    public static Markup Render(string name, object model)
    {
        var template = Parsed.GetOrAdd(name, Parse);
        return Markup.Trusted(template.Render(new TemplateContext(model, Options), Markup.Encoder));
    }

    // A browser reads every line end as a line feed, and the script's hash must match what it reads.
    public static string Read(string file)
    {
        using var reader = new StreamReader(Open(file));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    public static byte[] ReadBytes(string file)
    {
        using var stream = Open(file);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static Stream Open(string file) => typeof(Template).Assembly.GetManifestResourceStream($"sheet/{file}")!;

    // Indentation is dropped, and a line that ends in a backslash runs on, so a template's layout costs no bytes.
    private static IFluidTemplate Parse(string name)
    {
        var lines = Read($"{name}.liquid").Split('\n', StringSplitOptions.TrimEntries);
        return Parser.Parse(string.Join('\n', lines).Replace("\\\n", "", StringComparison.Ordinal));
    }

    // Fluid's strict mode refuses a null too. A misspelt name must still be loud, or a number would go missing.
    private static ValueTask<FluidValue> NullOrMisspelt(string name, Type? model) =>
        model?.GetProperty(name) is null
            ? throw new InvalidOperationException($"A template names '{name}', which its model does not have.")
            : ValueTask.FromResult<FluidValue>(NilValue.Instance);
}
