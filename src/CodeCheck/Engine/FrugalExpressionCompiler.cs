using System.Linq.Expressions;
using NRules.Extensibility;

namespace CodeCheck.Engine;

/// <summary>
/// Spares NRules the compiling of most expressions to machine code. An action or a join's condition runs once for a
/// whole cohort, so interpreting it costs less than compiling it. Only a test of one fact runs often enough to pay.
/// </summary>
internal sealed class FrugalExpressionCompiler : IExpressionCompiler
{
    public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
        where TDelegate : Delegate
    {
        var testsOneFact = expression.Parameters.Count == 1;
        return expression.Compile(preferInterpretation: !testsOneFact);
    }
}
