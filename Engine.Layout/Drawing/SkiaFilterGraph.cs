using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>An SVG filter as Skia's filters. Each result stays in its colour space until a primitive needs the other.</summary>
internal sealed class SkiaFilterGraph : IDisposable
{
    private static readonly SKColorFilter ToLinear = SKColorFilter.CreateSrgbToLinearGamma();
    private static readonly SKColorFilter ToSrgb = SKColorFilter.CreateLinearToSrgbGamma();
    private static readonly SKColorFilter ToAlpha = SKColorFilter.CreateColorMatrix([.. new float[18], 1, 0]);

    private readonly List<IDisposable?> _made = [];
    private readonly List<Result> _results = [];
    private readonly Result _source;

    private SkiaFilterGraph(SKImageFilter? source, SKRect region) => _source = new(Keep(Crop(source, region)), false, region);

    public static SKImageFilter Create(SvgFilter filter, SKImageFilter? source)
    {
        var region = filter.Region.In(filter.Box, filter.Box);
        using var graph = new SkiaFilterGraph(source, region);
        foreach (var primitive in filter.Primitives.AsSpan())
            graph.Add(primitive, filter.Box);

        // A filter without primitives leaves nothing.
        return Crop(graph._results is [.., var last] ? graph.InSpace(last, isLinear: false) : graph.Flood(default), region);
    }

    public void Dispose() => _made.ForEach(made => made?.Dispose());

    private static SKImageFilter Crop(SKImageFilter? input, SKRect region) => SKImageFilter.CreateOffset(0, 0, input, region);

    private static SKColor Linear(SKColor color)
    {
        return new(Channel(color.Red), Channel(color.Green), Channel(color.Blue), color.Alpha);

        static byte Channel(byte level) => (byte)MathF.Round(255 * SrgbCurve.Decode(level / 255f));
    }

    private void Add(FilterPrimitive primitive, SKRect box)
    {
        var inputs = primitive.Inputs.Select(Find).ToArray();
        var isLinear =
            primitive switch { FloodPrimitive => false, OffsetPrimitive => inputs[0].IsLinear, _ => primitive.IsLinear };
        var region = primitive.Region.In(
            box, inputs.Select(input => input.Region).DefaultIfEmpty(_source.Region).Aggregate(SKRect.Union));
        region = SKRect.Intersect(region, _source.Region);
        var filter = Keep(Create(primitive, Array.ConvertAll(inputs, input => InSpace(input, isLinear))));
        _results.Add(new(Keep(Crop(filter, region)), isLinear, region));
    }

    private Result Find(int input) => input switch
    {
        FilterPrimitive.SourceGraphic => _source,
        FilterPrimitive.SourceAlpha => _source with { Filter = Keep(SKImageFilter.CreateColorFilter(ToAlpha, _source.Filter)) },
        _ => _results[input],
    };

    private SKImageFilter Create(FilterPrimitive primitive, SKImageFilter[] inputs) => primitive switch
    {
        BlurPrimitive(var sigma) => SKImageFilter.CreateBlur(sigma.X, sigma.Y, inputs[0]),
        OffsetPrimitive(var offset) => SKImageFilter.CreateOffset(offset.X, offset.Y, inputs[0]),
        ShadowPrimitive(var offset, var sigma, var color) =>
            SKImageFilter.CreateDropShadow(
                offset.X, offset.Y, sigma.X, sigma.Y, primitive.IsLinear ? Linear(color) : color, inputs[0]),
        MorphologyPrimitive(var radius, true) => SKImageFilter.CreateDilate(radius.X, radius.Y, inputs[0]),
        MorphologyPrimitive(var radius, false) => SKImageFilter.CreateErode(radius.X, radius.Y, inputs[0]),
        FloodPrimitive(var color) => Flood(color),
        MatrixPrimitive(var matrix) => Recolor(SKColorFilter.CreateColorMatrix(matrix.AsSpan()), inputs[0]),
        ColorPrimitive(var function) => Recolor(SKColorFilter.CreateColorMatrix(SkiaFilters.MatrixOf(function)), inputs[0]),
        TransferPrimitive(var tables) =>
            Recolor(SKColorFilter.CreateTable(
                tables[0].AsSpan(), tables[1].AsSpan(), tables[2].AsSpan(), tables[3].AsSpan()), inputs[0]),
        BlendPrimitive(var mode) => SKImageFilter.CreateBlendMode(mode, inputs[1], inputs[0]),
        ArithmeticPrimitive(var k1, var k2, var k3, var k4) =>
            SKImageFilter.CreateArithmetic(k1, k2, k3, k4, true, inputs[1], inputs[0]),
        _ => inputs.Length > 0 ? SKImageFilter.CreateMerge(inputs) : Flood(default),
    };

    private SKImageFilter Flood(SKColor color) => Keep(SKImageFilter.CreateShader(Keep(SKShader.CreateColor(color))));

    private SKImageFilter Recolor(SKColorFilter colors, SKImageFilter input) =>
        SKImageFilter.CreateColorFilter(Keep(colors), input);

    private SKImageFilter InSpace(Result result, bool isLinear) =>
        result.IsLinear == isLinear ? result.Filter
            : Keep(SKImageFilter.CreateColorFilter(isLinear ? ToLinear : ToSrgb, result.Filter));

    private T Keep<T>(T made)
        where T : IDisposable
    {
        _made.Add(made);
        return made;
    }

    private readonly record struct Result(SKImageFilter Filter, bool IsLinear, SKRect Region);
}
