using SkiaSharp;

namespace Galley.Engine;

/// <summary>An SVG <c>filter</c> element on a box (Filter Effects, section 9). Its last primitive is its result.</summary>
/// <param name="Url">A <c>data:</c> URL that holds the element.</param>
/// <param name="Region">What it may paint on.</param>
/// <param name="Primitives">Its steps, each of which takes only earlier ones.</param>
internal sealed record SvgFilter(string Url, FilterRegion Region, ValueList<FilterPrimitive> Primitives) : FilterFunction
{
    /// <summary>The border box that regions count from. It is set when the filter is painted.</summary>
    public SKRect Box { get; init; }

    public override float Reach { get; } = Primitives.Sum(primitive => primitive.Reach);

    /// <summary>A result that is taken twice counts twice.</summary>
    public override int Steps { get; } = CountSteps(Primitives);

    /// <summary>Widens some ink to the regions of the filters on a box, which a flood fills.</summary>
    public static SKRect WithRegions(SKRect ink, ValueList<FilterFunction> filters, SKRect box)
    {
        foreach (var filter in filters.AsSpan())
            ink = filter is SvgFilter { Region: var region } ? SKRect.Union(ink, region.In(box, box)) : ink;
        return ink;
    }

    public static ValueList<FilterFunction> Place(ValueList<FilterFunction> filters, SKRect box) =>
        filters.Count == 0 ? filters : [.. filters.Select(filter => filter is SvgFilter svg ? svg with { Box = box } : filter)];

    private static int CountSteps(ValueList<FilterPrimitive> primitives)
    {
        List<long> steps = [];
        foreach (var primitive in primitives)
            steps.Add(Math.Min(short.MaxValue, 1 + primitive.Inputs.Sum(input => input < 0 ? 0 : steps[input])));
        return (int)steps.LastOrDefault(1);
    }
}

/// <summary>A rectangle that counts from the corner of a box. A part that is <c>auto</c> was not given.</summary>
internal readonly record struct FilterRegion(Length X, Length Y, Length Width, Length Height)
{
    public SKRect In(SKRect box, SKRect fallback) => SKRect.Create(
        X.IsAuto ? fallback.Left : box.Left + X.Resolve(box.Width),
        Y.IsAuto ? fallback.Top : box.Top + Y.Resolve(box.Height),
        Width.IsAuto ? fallback.Width : Math.Max(0, Width.Resolve(box.Width)),
        Height.IsAuto ? fallback.Height : Math.Max(0, Height.Resolve(box.Height)));
}

/// <summary>One step of an <see cref="SvgFilter"/>.</summary>
internal abstract record FilterPrimitive
{
    public const int SourceGraphic = -1;
    public const int SourceAlpha = -2;

    /// <summary>The indexes of the primitives that it takes, or the two sources. Of two, the first is on top.</summary>
    public ValueList<int> Inputs { get; init; }

    public FilterRegion Region { get; init; }

    /// <summary>Whether it works in linear RGB.</summary>
    public bool IsLinear { get; init; }

    public virtual float Reach => 0;

    private protected static float Larger(SKPoint pair) => Math.Max(Math.Abs(pair.X), Math.Abs(pair.Y));
}

internal sealed record BlurPrimitive(SKPoint Sigma) : FilterPrimitive
{
    public override float Reach => FilterFunction.BlurReach * Larger(Sigma);
}

internal sealed record OffsetPrimitive(SKPoint Offset) : FilterPrimitive
{
    public override float Reach => Larger(Offset);
}

internal sealed record ShadowPrimitive(SKPoint Offset, SKPoint Sigma, SKColor Color) : FilterPrimitive
{
    public override float Reach => (FilterFunction.BlurReach * Larger(Sigma)) + Larger(Offset);
}

internal sealed record MorphologyPrimitive(SKPoint Radius, bool Dilates) : FilterPrimitive
{
    public override float Reach => Larger(Radius);
}

internal sealed record FloodPrimitive(SKColor Color) : FilterPrimitive;

/// <summary><c>feColorMatrix</c> with its twenty numbers.</summary>
internal sealed record MatrixPrimitive(ValueList<float> Matrix) : FilterPrimitive;

/// <summary><c>feColorMatrix</c> of a type that is also a filter function.</summary>
internal sealed record ColorPrimitive(ColorFilter Function) : FilterPrimitive;

/// <summary><c>feComponentTransfer</c>, as 256 values for each of alpha, red, green and blue.</summary>
internal sealed record TransferPrimitive(ValueList<ValueList<byte>> Tables) : FilterPrimitive;

/// <summary><c>feBlend</c>, or <c>feComposite</c> with a Porter-Duff operator.</summary>
internal sealed record BlendPrimitive(SKBlendMode Mode) : FilterPrimitive;

internal sealed record ArithmeticPrimitive(float K1, float K2, float K3, float K4) : FilterPrimitive;

/// <summary><c>feMerge</c>, whose last input is on top.</summary>
internal sealed record MergePrimitive : FilterPrimitive;
