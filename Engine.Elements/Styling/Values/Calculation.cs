namespace Galley.Engine.Elements;

/// <summary>Evaluates the math functions as far as it can before layout (CSS Values 4, section 10).</summary>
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
    public static Length Map(Length length, Func<float, float> map) =>
        length.Formula is { } formula ? Combine(formula.Operation, Map(formula.Left, map), Map(formula.Right, map))
        : length.IsFixed ? map(length.Pixels)
        : Length.FromPercent(map(length.Percent), map(length.Pixels));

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
            quantity with { Amount = Map(quantity.Amount.Times(factor.Number), Quantity.KeepFinite) },
        ({ Kind: QuantityKind.Number }, not null) => Multiply(right, left),
        _ => null,
    };

    private static Quantity? Divide(Quantity? left, Quantity? right) => (left, right) switch
    {
        ({ Amount.IsFixed: true } a, { Kind: QuantityKind.Number } b) => a.With(a.Number / b.Number),
        (_, { Kind: QuantityKind.Number } divisor) => Multiply(left, Quantity.Of(1 / divisor.Number)),
        ({ } a, { } b) when a.IsLike(b) => Quantity.Of(a.Scalar / b.Scalar),
        _ => null,
    };

    private Quantity? ReadSum(ValueReader reader)
    {
        var sum = ReadProduct(reader);
        while (sum is not null && reader.Current is { Delimiter: '+' or '-', FollowsSpace: true })
        {
            var sign = Quantity.Of(reader.Next().Is('-') ? -1 : 1);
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
        return reader.Keyword() switch
        {
            null => Quantity.Of(reader.Next(), reader.Context),
            "pi" => Quantity.Of(Math.PI),
            "e" => Quantity.Of(Math.E),
            "infinity" => Quantity.Of(double.PositiveInfinity),
            "-infinity" => Quantity.Of(double.NegativeInfinity),
            "nan" => Quantity.Of(double.NaN),
            _ => null,
        };
    }

    private Quantity? ReadFunction(string name, ValueReader arguments)
    {
        var result = name switch
        {
            "" or "calc" or "-webkit-calc" => ReadSum(arguments),
            "clamp" => ReadClamp(arguments),
            "sibling-index" => Quantity.Of(arguments.Context.Siblings.Index),
            "sibling-count" => Quantity.Of(arguments.Context.Siblings.Count),
            _ => ReadFunctionOfList(name, arguments),
        };
        return arguments.IsAtEnd ? result : null;
    }

    private Quantity? ReadFunctionOfList(string name, ValueReader arguments)
    {
        var strategy = name == "round" ? MathFunctions.Strategies.Read(arguments) : null;
        if ((strategy is not null && !arguments.Accept(',')) || arguments.CommaList(ReadSum) is not { } list)
            return null;
        return name switch
        {
            "min" => Fold(LengthOperation.Min, list),
            "max" => Fold(LengthOperation.Max, list),
            "abs" when list is [var only] => Combine(LengthOperation.Max, only, Multiply(only, Quantity.Of(-1))),
            _ => MathFunctions.Evaluate(name, list, strategy ?? default),
        };
    }

    private Quantity? ReadClamp(ValueReader arguments)
    {
        var hasMin = !arguments.Accept("none");
        var min = hasMin ? ReadSum(arguments) : null;
        if (!arguments.Accept(',') || ReadSum(arguments) is not { } value || !arguments.Accept(','))
            return null;
        var capped = arguments.Accept("none") ? value : Combine(LengthOperation.Min, value, ReadSum(arguments));
        return hasMin ? Combine(LengthOperation.Max, min, capped) : capped;
    }
}

/// <summary>A number, a length with any percentage in it, or degrees, seconds or dots per pixel.</summary>
internal readonly record struct Quantity(QuantityKind Kind, Length Amount)
{
    /// <summary>The value of anything but a length with a percentage.</summary>
    public float Number => Amount.Pixels;

    /// <summary>The one number that it is, for a quantity that <see cref="IsLike"/> another.</summary>
    public double Scalar => Amount.IsFixed ? Amount.Pixels : Amount.Percent;

    public static Quantity Of(double number, QuantityKind kind = QuantityKind.Number) => new(kind, KeepFinite((float)number));

    /// <summary>The quantity that one token stands for.</summary>
    public static Quantity? Of(CssToken token, ValueContext context) => token.Kind switch
    {
        CssTokenKind.Number => new(QuantityKind.Number, token.Number),
        CssTokenKind.Percentage => new(QuantityKind.Length, Length.FromPercent(token.Number)),
        CssTokenKind.Dimension when Units.ToPixels(token.Number, token.Text, context) is { } pixels =>
            new(QuantityKind.Length, pixels),
        CssTokenKind.Dimension when Units.Canonical(token.Text) is var (kind, factor) => Of(token.Number * factor, kind),
        _ => null,
    };

    public static float KeepFinite(float value) =>
        float.IsNaN(value) ? 0 : Math.Clamp(value, -CssTokenizer.MaxNumber, CssTokenizer.MaxNumber);

    /// <summary>Whether the two can be compared before layout: both are free of percentages, or are nothing else.</summary>
    public bool IsLike(Quantity other) => Kind == other.Kind
        && (Amount, other.Amount) is ({ IsFixed: true }, { IsFixed: true })
            or ({ IsRelative: true, Pixels: 0, Formula: null }, { IsRelative: true, Pixels: 0, Formula: null });

    /// <summary>Another <see cref="Scalar"/> in the same unit.</summary>
    public Quantity With(double scalar) =>
        Amount.IsFixed ? Of(scalar, Kind) : new(Kind, Length.FromPercent(KeepFinite((float)scalar)));
}

internal enum QuantityKind : byte { Number, Length, Angle, Time, Resolution }
