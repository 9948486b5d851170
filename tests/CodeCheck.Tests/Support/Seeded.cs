using CsCheck;

namespace CodeCheck.Tests.Support;

internal static class Seeded
{
    public static Gen<T> Among<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>
    /// Tries a property on the same generated cases in every run. CsCheck's own seed fixes only the first.
    /// </summary>
    public static void Holds<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 3600);
        for (var i = 0; i < cases; i++)
        {
            var value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception fault)
            {
                Assert.Fail($"Case {i}, {value}: {fault}");
            }
        }
    }
}
