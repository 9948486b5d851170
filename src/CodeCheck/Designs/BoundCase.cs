using CodeCheck.Rulebooks;

namespace CodeCheck.Designs;

/// <summary>A load case that has been read against its member type.</summary>
/// <param name="Inputs">What it puts in place of the design's own.</param>
internal sealed record BoundCase(LoadCase Source, IReadOnlyList<(InputSpec Input, Given Given)> Inputs)
{
    public string Name => Source.Name;

    public bool IsFromActions => Source.Station is not null;

    /// <summary>The figures that are claimed for this case alone.</summary>
    public IReadOnlyList<Field> Claims { get; init; } = [];

    /// <summary>Null when it leaves the input as the design has it.</summary>
    public Given? Find(InputSpec input)
    {
        for (var i = 0; i < Inputs.Count; i++)
        {
            if (Inputs[i].Input == input)
            {
                return Inputs[i].Given;
            }
        }

        return null;
    }

    /// <summary>In base units; null unless the case itself gives it.</summary>
    public double? NumberOf(InputSpec input) => Find(input) is { HasValue: true } given ? given.Value.Number : null;

    public BoundCase With(InputSpec input, Given given) => this with { Inputs = [.. Others(input), (input, given)] };

    public BoundCase Without(InputSpec input) => Find(input) is null ? this : this with { Inputs = [.. Others(input)] };

    private IEnumerable<(InputSpec Input, Given Given)> Others(InputSpec input) =>
        Inputs.Where(each => each.Input != input);
}
