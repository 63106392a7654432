using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The space between floats at some offset.</summary>
/// <param name="Left">Its line-left edge.</param>
/// <param name="Right">Its line-right edge.</param>
/// <param name="NextChange">Where the first of the floats that narrow it ends; null if none does.</param>
internal readonly record struct Band(float Left, float Right, float? NextChange)
{
    public float Width => Math.Max(0, Right - Left);
}

/// <summary>Which sides have something. The values match <see cref="ClearSide"/> and <see cref="FloatSide"/>.</summary>
[Flags]
internal enum FloatSides : byte { None = 0, Left = 1, Right = 2 }

/// <summary>The floats of one block formatting context (CSS 2, 9.5.1). Rectangles are line-relative margin boxes.</summary>
internal sealed class FloatArea
{
    private readonly List<Placed> _left = [];
    private readonly List<Placed> _right = [];

    /// <summary>No float is higher than one before it, which keeps both lists sorted.</summary>
    private float? _lastTop;

    /// <summary>The sides that have a float which goes on in the next page or column.</summary>
    public FloatSides Continuing { get; private set; }

    /// <summary>Its state, to go back to. The default is an empty area.</summary>
    public Mark Save() => new(_left.Count, _right.Count, _lastTop, Continuing);

    public void Restore(in Mark mark)
    {
        CollectionsMarshal.SetCount(_left, mark.LeftCount);
        CollectionsMarshal.SetCount(_right, mark.RightCount);
        _lastTop = mark.LastTop;
        Continuing = mark.Continuing;
    }

    public float Bottom(ClearSide side) => Math.Max(
        side is ClearSide.Left or ClearSide.Both ? Bottom(_left) : float.NegativeInfinity,
        side is ClearSide.Right or ClearSide.Both ? Bottom(_right) : float.NegativeInfinity);

    /// <summary>The space beside the floats' margin boxes or, for a line, beside their shapes.</summary>
    public Band BandAt(float top, float blockSize, in ContainingBlock container, bool followsShapes = false)
    {
        var left = container.Left;
        var right = container.Right;
        var nextChange = float.PositiveInfinity;
        foreach (var bounds in new Beside(_left, top, blockSize, followsShapes))
        {
            if (bounds.Right <= container.Left)
                continue;
            left = Math.Max(left, bounds.Right);
            nextChange = Math.Min(nextChange, bounds.Bottom);
        }

        foreach (var bounds in new Beside(_right, top, blockSize, followsShapes))
        {
            if (bounds.Left >= container.Right)
                continue;
            right = Math.Min(right, bounds.Left);
            nextChange = Math.Min(nextChange, bounds.Bottom);
        }

        return new(left, right, float.IsFinite(nextChange) ? nextChange : null);
    }

    /// <summary>The corner of the highest place for a float's margin box, no higher than an offset.</summary>
    public SKPoint FindPlace(BoxStyle style, float inlineSize, float top, in ContainingBlock container)
    {
        top = Math.Max(Math.Max(top, _lastTop ?? top), Bottom(style.Clear));
        var band = BandAt(top, 0, container);
        while (inlineSize > band.Right - band.Left + Pixels.Epsilon && band.NextChange is { } below)
        {
            top = below;
            band = BandAt(top, 0, container);
        }

        return new(style.FloatSide == FloatSide.Left ? band.Left : band.Right - inlineSize, top);
    }

    public void Add(FloatSide floatSide, SKRect bounds, bool continues, FloatShape? shape = null)
    {
        _lastTop = bounds.Top;
        Continuing |= continues ? (FloatSides)floatSide : FloatSides.None;

        // A row of equally tall floats narrows lines as one does, so the latest stands for them all.
        var side = floatSide == FloatSide.Left ? _left : _right;
        if (shape is null && side is [.., { Shape: null } last] && last.Bounds.Top == bounds.Top
            && last.Bounds.Bottom == bounds.Bottom)
        {
            side.Add(last with { Bounds = SKRect.Union(last.Bounds, bounds) });
            return;
        }

        var lower = side.Count - 1;
        while (lower >= 0 && side[lower].Bounds.Bottom <= bounds.Bottom)
            lower = side[lower].LastLower;
        side.Add(new(bounds, Math.Max(Bottom(side), bounds.Bottom), side.Count - 1, lower) { Shape = shape });
    }

    private static float Bottom(List<Placed> side) => side is [.., var last] ? last.LowestSoFar : float.NegativeInfinity;

    public readonly record struct Mark(int LeftCount, int RightCount, float? LastTop, FloatSides Continuing);

    /// <summary>A float, or a row of them.</summary>
    /// <param name="Bounds">Its margin box.</param>
    /// <param name="LowestSoFar">The bottom of it and all before it.</param>
    /// <param name="Previous">The index of the one before it, or -1.</param>
    /// <param name="LastLower">The index of the last one before it that ends lower, or -1.</param>
    private readonly record struct Placed(SKRect Bounds, float LowestSoFar, int Previous, int LastLower)
    {
        public FloatShape? Shape { get; init; }
    }

    /// <summary>Walks back over the floats that reach into a band, leaping over those that end above it.</summary>
    private struct Beside(List<Placed> side, float top, float blockSize, bool followsShapes)
    {
        private int _next = CollectionsMarshal.AsSpan(side).FirstIndex(
            (top, blockSize),
            static (placed, band) => placed.Bounds.Top > band.top && placed.Bounds.Top >= band.top + band.blockSize) - 1;

        public SKRect Current { get; private set; }

        public readonly Beside GetEnumerator() => this;

        public bool MoveNext()
        {
            while (_next >= 0)
            {
                var placed = side[_next];
                if (!(placed.Bounds.Bottom > top))
                {
                    _next = placed.LowestSoFar > top ? placed.LastLower : -1;
                    continue;
                }

                _next = placed.Previous;
                var area = followsShapes && placed.Shape is { } shape
                    ? shape.Narrow(placed.Bounds, top, blockSize)
                    : placed.Bounds;
                if (area is { } bounds)
                {
                    Current = bounds;
                    return true;
                }
            }

            return false;
        }
    }
}
