namespace CodeCheck.Formulas;

/// <summary>An operation on two numbers. Each is a struct, so that .NET compiles it into its formula inline.</summary>
internal interface IOperation
{
    static abstract Value Apply(double a, double b);
}

/// <summary>The operations on two numbers, and how they carry gaps.</summary>
internal static class Arithmetic
{
    public static Formula Of<TOperation>(Formula left, Formula right, FormulaType type)
        where TOperation : struct, IOperation
    {
        Value Evaluate(Frame frame)
        {
            var a = left.Evaluate(frame);
            var b = right.Evaluate(frame);
            var areNumbers = a.Object is null && b.Object is null;
            return areNumbers ? TOperation.Apply(a.Number, b.Number) : Gap.Worse(a.Gap, b.Gap);
        }

        return new Formula(Evaluate, type);
    }

    internal readonly struct Add : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(a + b);
    }

    internal readonly struct Subtract : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(a - b);
    }

    internal readonly struct Multiply : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(a * b);
    }

    internal readonly struct Divide : IOperation
    {
        public static Value Apply(double a, double b) => b == 0 ? Gap.Broken("division by zero") : Value.Of(a / b);
    }

    internal readonly struct Power : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(b == 2 ? a * a : Math.Pow(a, b));
    }

    internal readonly struct Least : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Math.Min(a, b));
    }

    internal readonly struct Greatest : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Math.Max(a, b));
    }

    internal readonly struct Below : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Numbers.Below(a, b));
    }

    internal readonly struct AtMost : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Numbers.AtMost(a, b));
    }

    internal readonly struct Above : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Numbers.Below(b, a));
    }

    internal readonly struct AtLeast : IOperation
    {
        public static Value Apply(double a, double b) => Value.Of(Numbers.AtMost(b, a));
    }
}
