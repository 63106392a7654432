namespace Galley.Engine.Elements;

/// <summary>The stepped-value, trigonometric, exponential and sign functions (CSS Values 4, sections 10.3 to 10.6).</summary>
internal static class MathFunctions
{
    public static readonly Grammar<RoundingStrategy> Strategies =
        Grammar.Keywords<RoundingStrategy>("nearest | up | down | to-zero");

    /// <summary>Null for an unknown name, and for arguments that do not suit it or cannot be compared before layout.</summary>
    public static Quantity? Evaluate(string name, ValueList<Quantity> arguments, RoundingStrategy strategy)
    {
        var first = arguments[0];
        if (!arguments.All(first.IsLike))
            return null;
        var a = first.Scalar;
        var b = arguments[^1].Scalar;
        var radians = first.Kind == QuantityKind.Angle ? double.DegreesToRadians(a) : a;
        return (name, arguments.Count, first.Kind) switch
        {
            ("round", 1, QuantityKind.Number) => first.With(Round(a, 1, strategy)),
            ("round", 2, _) => first.With(Round(a, Math.Abs(b), strategy)),
            ("mod", 2, _) => first.With(a - (b * Math.Floor(a / b))),
            ("rem", 2, _) => first.With(a % b),
            ("sign", 1, _) => Quantity.Of(Math.Sign(a)),
            ("hypot", _, _) => first.With(Math.Sqrt(arguments.Sum(side => side.Scalar * side.Scalar))),
            ("progress", 3, _) => Quantity.Of(Math.Clamp((a - arguments[1].Scalar) / (b - arguments[1].Scalar), 0, 1)),
            ("sin", 1, QuantityKind.Number or QuantityKind.Angle) => Quantity.Of(Math.Sin(radians)),
            ("cos", 1, QuantityKind.Number or QuantityKind.Angle) => Quantity.Of(Math.Cos(radians)),
            ("tan", 1, QuantityKind.Number or QuantityKind.Angle) => Quantity.Of(Math.Tan(radians)),
            ("asin", 1, QuantityKind.Number) => Angle(Math.Asin(a)),
            ("acos", 1, QuantityKind.Number) => Angle(Math.Acos(a)),
            ("atan", 1, QuantityKind.Number) => Angle(Math.Atan(a)),
            ("atan2", 2, _) => Angle(Math.Atan2(a, b)),
            ("pow", 2, QuantityKind.Number) => Quantity.Of(Math.Pow(a, b)),
            ("sqrt", 1, QuantityKind.Number) => Quantity.Of(Math.Sqrt(a)),
            ("exp", 1, QuantityKind.Number) => Quantity.Of(Math.Exp(a)),
            ("log", 1, QuantityKind.Number) => Quantity.Of(Math.Log(a)),
            ("log", 2, QuantityKind.Number) => Quantity.Of(Math.Log(a, b)),
            _ => null,
        };
    }

    private static Quantity Angle(double radians) => Quantity.Of(double.RadiansToDegrees(radians), QuantityKind.Angle);

    private static double Round(double value, double step, RoundingStrategy strategy)
    {
        // At single precision, 0.3 is a whole number of steps of 0.1.
        double steps = (float)(value / step);
        return step * strategy switch
        {
            RoundingStrategy.Up => Math.Ceiling(steps),
            RoundingStrategy.Down => Math.Floor(steps),
            RoundingStrategy.ToZero => Math.Truncate(steps),
            _ => Math.Floor(steps + 0.5),
        };
    }
}

internal enum RoundingStrategy : byte { Nearest, Up, Down, ToZero }
