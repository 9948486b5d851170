using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Text;
using NRules.Extensibility;

namespace CodeCheck.Engine;

/// <summary>
/// Our rules' conditions and actions come in a few shapes, which differ only in their constants. NRules would compile
/// each of thousands to machine code. This compiles each shape once, as a function of its constants.
/// </summary>
internal sealed class SharingExpressionCompiler : IExpressionCompiler
{
    private static readonly ConcurrentDictionary<string, Func<object?[], Delegate>> MakersByShape = [];

    public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
        where TDelegate : Delegate
    {
        var lifter = new ConstantLifter();
        var lifted = lifter.Visit(expression)!;
        var make = MakersByShape.GetOrAdd(lifter.Shape, _ =>
            Expression.Lambda<Func<object?[], Delegate>>(lifted, lifter.Constants).Compile()
        );
        return (TDelegate)make([.. lifter.Values]);
    }

    /// <summary>Puts an element of an array in place of each constant, and describes all that is left.</summary>
    private sealed class ConstantLifter : ExpressionVisitor
    {
        private readonly StringBuilder shape = new();
        private readonly List<ParameterExpression> parameters = [];

        public ParameterExpression Constants { get; } = Expression.Parameter(typeof(object[]), "constants");

        public List<object?> Values { get; } = [];

        public string Shape => shape.ToString();

        public override Expression? Visit(Expression? node)
        {
            if (node is null)
            {
                return null;
            }

            shape.Append('(').Append((int)node.NodeType).Append(' ').Append(node.Type.TypeHandle.Value);
            shape.Append(' ').Append(Identity(node));
            var visited = base.Visit(node);
            shape.Append(')');
            return visited;
        }

        protected override Expression VisitConstant(ConstantExpression node)
        {
            Values.Add(node.Value);
            var element = Expression.ArrayIndex(Constants, Expression.Constant(Values.Count - 1));
            return Expression.Convert(element, node.Type);
        }

        // What tells a node from another of its kind and type, its operands aside.
        private int Identity(Expression node) =>
            node switch
            {
                MethodCallExpression call => call.Method.MetadataToken,
                MemberExpression access => access.Member.MetadataToken,
                ParameterExpression parameter => NumberOf(parameter),
                _ => 0,
            };

        private int NumberOf(ParameterExpression parameter)
        {
            if (!parameters.Contains(parameter))
            {
                parameters.Add(parameter);
            }

            return parameters.IndexOf(parameter);
        }
    }
}
