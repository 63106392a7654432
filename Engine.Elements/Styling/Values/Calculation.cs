namespace Galley.Engine.Elements;

/// <summary>Evaluates <c>calc()</c>, <c>min()</c>, <c>max()</c> and <c>clamp()</c> as far as it can before layout.</summary>
internal sealed class Calculation
{
    /// <summary>Bounds the depth of the formula that is left for layout.</summary>
    private const int MaxTerms = 128;

    private int _terms;

    /// <summary>Reads one literal quantity or math function.</summary>
    public static Quantity? Read(ValueReader reader) => reader.Current.Kind == CssTokenKind.Function
        ? new Calculation().ReadTerm(reader)
        : Quantity.Of(reader.Next(), reader.Context);

    /// <summary>Applies a function to each number in a length.</summary>
    public static Length Map(Length length, Func<float, float> map) => length.Formula is { } formula
        ? Combine(formula.Operation, Map(formula.Left, map), Map(formula.Right, map))
        : length.IsFixed ? map(length.Pixels) : Length.FromPercent(map(length.Percent), map(length.Pixels));

    private static Length Combine(LengthOperation operation, Length left, Length right) => operation switch
    {
        LengthOperation.Min => Length.Min(left, right),
        LengthOperation.Max => Length.Max(left, right),
        _ => Length.Sum(left, right),
    };

    private static Quantity? Combine(LengthOperation operation, Quantity? left, Quantity? right) =>
        left is { } a && right is { } b && a.Kind == b.Kind ? a with { Amount = Combine(operation, a.Amount, b.Amount) } : null;

    private static Quantity? Fold(LengthOperation operation, ValueList<Quantity> list) =>
        list.Skip(1).Aggregate((Quantity?)list[0], (result, next) => Combine(operation, result, next));

    private static Quantity? Multiply(Quantity? left, Quantity? right) => (left, right) switch
    {
        ({ } quantity, { Kind: QuantityKind.Number } factor) =>
            quantity with { Amount = Map(quantity.Amount.Times(factor.Number), KeepFinite) },
        ({ Kind: QuantityKind.Number }, not null) => Multiply(right, left),
        _ => null,
    };

    private static Quantity? Divide(Quantity? left, Quantity? right) => (left, right) switch
    {
        (_, { Kind: QuantityKind.Number } divisor) => Multiply(left, divisor with { Amount = KeepFinite(1 / divisor.Number) }),
        ({ Amount.IsFixed: true } a, { Amount.IsFixed: true } b) when a.Kind == b.Kind =>
            new(QuantityKind.Number, KeepFinite(a.Number / b.Number)),
        _ => null,
    };

    private static float KeepFinite(float value) =>
        float.IsNaN(value) ? 0 : Math.Clamp(value, -CssTokenizer.MaxNumber, CssTokenizer.MaxNumber);

    private Quantity? ReadSum(ValueReader reader)
    {
        var sum = ReadProduct(reader);
        while (sum is not null && reader.Current is { Delimiter: '+' or '-', FollowsSpace: true })
        {
            var sign = new Quantity(QuantityKind.Number, reader.Next().Is('-') ? -1 : 1);
            sum = Combine(LengthOperation.Sum, sum, Multiply(ReadProduct(reader), sign));
        }
        return sum;
    }

    private Quantity? ReadProduct(ValueReader reader)
    {
        var product = ReadTerm(reader);
        while (product is not null && reader.Current.Delimiter is '*' or '/')
            product = reader.Next().Is('*') ? Multiply(product, ReadTerm(reader)) : Divide(product, ReadTerm(reader));
        return product;
    }

    private Quantity? ReadTerm(ValueReader reader)
    {
        if (++_terms > MaxTerms)
            return null;
        if (reader.Current.Kind is CssTokenKind.Function or CssTokenKind.Parentheses)
            return ReadFunction(reader.Current.Text, reader.Enter());
        return reader.Accept("pi") ? new(QuantityKind.Number, MathF.PI)
            : reader.Accept("infinity") ? new(QuantityKind.Number, CssTokenizer.MaxNumber)
            : Quantity.Of(reader.Next(), reader.Context);
    }

    private Quantity? ReadFunction(string name, ValueReader arguments)
    {
        if (arguments.CommaList(ReadSum) is not { } list || !arguments.IsAtEnd)
            return null;
        return (name, list.Count) switch
        {
            ("" or "calc" or "-webkit-calc", 1) => list[0],
            ("min", _) => Fold(LengthOperation.Min, list),
            ("max", _) => Fold(LengthOperation.Max, list),
            ("clamp", 3) => Combine(LengthOperation.Max, list[0], Combine(LengthOperation.Min, list[1], list[2])),
            _ => null,
        };
    }
}
