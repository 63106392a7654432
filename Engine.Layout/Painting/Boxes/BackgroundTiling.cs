using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Where the copies of a background image go, after <c>background-size</c>, <c>-position</c> and <c>-repeat</c>.
/// </summary>
internal sealed record BackgroundTiling(TileAxis X, TileAxis Y)
{
    private const float LeastTileSize = 1 / 64f;

    /// <summary>Null if a tile would have no size.</summary>
    public static BackgroundTiling? From(BackgroundLayer layer, NaturalSize natural, SKRect area)
    {
        var size = Rounded(TileSize(layer, natural, area.Size), layer, area.Size);
        return size is { Width: >= LeastTileSize, Height: >= LeastTileSize } && float.IsFinite(size.Width + size.Height)
            ? new(
                TileAxis.From(layer.RepeatX, layer.X, size.Width, (area.Left, area.Width)),
                TileAxis.From(layer.RepeatY, layer.Y, size.Height, (area.Top, area.Height)))
            : null;
    }

    /// <summary>The part of a rectangle that the tiles reach.</summary>
    public SKRect Covered(SKRect rect) => new(
        Math.Max(rect.Left, X.Min), Math.Max(rect.Top, Y.Min),
        Math.Min(rect.Right, X.Max), Math.Min(rect.Bottom, Y.Max));

    public double CountIn(SKRect covered) => X.Count(covered.Left, covered.Right) * Y.Count(covered.Top, covered.Bottom);

    public IEnumerable<SKRect> TilesIn(SKRect covered) =>
        from y in Y.Starts(covered.Top, covered.Bottom)
        from x in X.Starts(covered.Left, covered.Right)
        select SKRect.Create(x, y, X.Size, Y.Size);

    private static SKSize TileSize(BackgroundLayer layer, NaturalSize natural, SKSize area) => layer.Fit switch
    {
        BackgroundFit.Cover => natural.Cover(area),
        BackgroundFit.Contain => natural.Contain(area),
        _ => natural.Concrete(layer.Width.TryResolve(area.Width), layer.Height.TryResolve(area.Height), area),
    };

    /// <summary>
    /// <c>round</c> stretches the tile to fit a whole number of times; an <c>auto</c> other side keeps the ratio.
    /// </summary>
    private static SKSize Rounded(SKSize size, BackgroundLayer layer, SKSize area)
    {
        var roundsX = layer.RepeatX == BackgroundRepeat.Round;
        var roundsY = layer.RepeatY == BackgroundRepeat.Round;
        var scaleX = roundsX ? Stretch(size.Width, area.Width) : 1;
        var scaleY = roundsY ? Stretch(size.Height, area.Height) : 1;
        return new(
            size.Width * (!roundsX && layer.Width.IsAuto ? scaleY : scaleX),
            size.Height * (!roundsY && layer.Height.IsAuto ? scaleX : scaleY));

        static float Stretch(float tile, float length) => length / Math.Max(1, MathF.Round(length / tile)) / tile;
    }
}

/// <summary>Tiles along one axis: one starts at <paramref name="Start"/>, and others every <paramref name="Step"/>.</summary>
internal readonly record struct TileAxis(float Start, float Size, float Step, bool Repeats)
{
    public float Min => Repeats ? float.MinValue : Start;

    public float Max => Repeats ? float.MaxValue : Start + Size;

    public static TileAxis From(BackgroundRepeat repeat, Length position, float size, (float Start, float Size) area)
    {
        var repeats = repeat is BackgroundRepeat.Repeat or BackgroundRepeat.Round;
        var fitting = MathF.Floor(area.Size / size);
        return repeat == BackgroundRepeat.Space && fitting >= 2
            ? new(area.Start, size, (area.Size - size) / (fitting - 1), Repeats: true)
            : new(area.Start + position.Resolve(area.Size - size), size, size, repeats);
    }

    /// <summary>The start of the last tile that starts at or before a place.</summary>
    public float FirstAt(float from) => Repeats ? (float)(Start + (Math.Floor(((double)from - Start) / Step) * Step)) : Start;

    public double Count(float from, float to) => Repeats ? Math.Ceiling(((double)to - FirstAt(from)) / Step) : 1;

    public IEnumerable<float> Starts(float from, float to)
    {
        var first = FirstAt(from);
        var step = Step;
        return Enumerable.Range(0, (int)Math.Max(0, Count(from, to))).Select(index => first + (index * step));
    }
}
