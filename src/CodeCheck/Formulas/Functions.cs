using System.Runtime.CompilerServices;

namespace CodeCheck.Formulas;

/// <summary>What a function does with its arguments' values, none of which is a gap.</summary>
internal delegate Value Body(ReadOnlySpan<Value> arguments, Frame frame);

/// <summary>One of the fixed list of pure functions that formulas may call.</summary>
/// <param name="Parameters">Its arguments, as the error for a wrong count shows them.</param>
/// <param name="HasOwnWorking">It says in notes how it looks up or solves, so working shows its result.</param>
internal sealed record Function(
    string Parameters,
    int Fewest,
    int Most,
    Func<Compiler, CallExpr, Formula> Compile,
    bool HasOwnWorking = false
);

internal static class Functions
{
    public const int Many = 64;

    private static readonly Dictionary<string, Function> ByName = Gather();

    public static IEnumerable<string> Names => ByName.Keys;

    public static bool HasOwnWorking(CallExpr call) =>
        ByName.TryGetValue(call.Function, out var function) && function.HasOwnWorking;

    public static Formula Compile(Compiler compiler, CallExpr call)
    {
        if (!ByName.TryGetValue(call.Function, out var function))
        {
            throw new FormulaException(
                call.Offset,
                $"{Spelling.Quote(call.Function)} is not a function.{Spelling.Suggest(call.Function, Names)}"
            );
        }

        return call.Operands.Count >= function.Fewest && call.Operands.Count <= function.Most
            ? function.Compile(compiler, call)
            : throw new FormulaException(call.Offset, $"Write it as {call.Function}({function.Parameters}).");
    }

    /// <summary>Runs <paramref name="body"/> on the arguments' values, unless one of them is a gap.</summary>
    public static Evaluator WithValues(Formula[] arguments, Body body) =>
        frame =>
        {
            var onStack = default(FewValues);
            var values = arguments.Length <= FewValues.Most ? onStack[..arguments.Length] : new Value[arguments.Length];
            Gap? gap = null;
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = arguments[i].Evaluate(frame);
                if (values[i].Gap is { } found)
                {
                    gap = Gap.Worse(gap, found);
                }
            }

            return gap ?? body(values, frame);
        };

    private static Dictionary<string, Function> Gather()
    {
        var functions = new Dictionary<string, Function>();
        MathFunctions.AddTo(functions);
        ChoiceFunctions.AddTo(functions);
        TableFunctions.AddTo(functions);
        BarsFunctions.AddTo(functions);
        SectionFunctions.AddTo(functions);
        return functions;
    }

    [InlineArray(Most)]
    private struct FewValues
    {
        public const int Most = 8;

        private Value first;
    }
}
