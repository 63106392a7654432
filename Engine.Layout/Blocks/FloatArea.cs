using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The floats of one block formatting context (CSS 2.1, 9.5.1).</summary>
internal sealed class FloatArea
{
    private readonly List<Placed> _left = [];
    private readonly List<Placed> _right = [];

    /// <summary>No float is higher than one before it, which keeps both lists sorted.</summary>
    private float _lastTop = float.NegativeInfinity;

    public float Bottom(ClearSide side) => Math.Max(
        side is ClearSide.Left or ClearSide.Both ? Bottom(_left) : float.NegativeInfinity,
        side is ClearSide.Right or ClearSide.Both ? Bottom(_right) : float.NegativeInfinity);

    public Band BandAt(float y, float height, in Container container)
    {
        var (left, right, nextChange) = (container.Left, container.Right, float.PositiveInfinity);
        foreach (var bounds in new Beside(_left, y, height))
        {
            if (bounds.Right > container.Left)
                (left, nextChange) = (Math.Max(left, bounds.Right), Math.Min(nextChange, bounds.Bottom));
        }
        foreach (var bounds in new Beside(_right, y, height))
        {
            if (bounds.Left < container.Right)
                (right, nextChange) = (Math.Min(right, bounds.Left), Math.Min(nextChange, bounds.Bottom));
        }
        return new(left, right, float.IsFinite(nextChange) ? nextChange : null);
    }

    public void Place(BoxFragment box, float y, in Container container)
    {
        y = Math.Max(Math.Max(y, _lastTop), Bottom(box.Style.Clear));
        var band = BandAt(y, 0, container);
        while (box.MarginWidth > band.Right - band.Left + Pixels.Epsilon && band.NextChange is { } below)
            (y, band) = (below, BandAt(below, 0, container));

        var side = box.Style.FloatSide == FloatSide.Left ? _left : _right;
        var left = side == _left ? band.Left : band.Right - box.MarginWidth;
        var bounds = SKRect.Create(left, y, box.MarginWidth, Math.Max(0, box.MarginHeight));
        (box.X, box.Y, _lastTop) = (bounds.Left + box.Margin.Left, y + box.Margin.Top, y);
        Add(side, bounds);
    }

    private static void Add(List<Placed> side, SKRect bounds)
    {
        // A row of equally tall floats narrows lines as one does.
        if (side is [.., var last] && last.Bounds.Top == bounds.Top && last.Bounds.Bottom == bounds.Bottom)
        {
            side[^1] = last with { Bounds = SKRect.Union(last.Bounds, bounds) };
            return;
        }

        var lower = side.Count - 1;
        while (lower >= 0 && side[lower].Bounds.Bottom <= bounds.Bottom)
            lower = side[lower].LastLower;
        side.Add(new(bounds, Math.Max(Bottom(side), bounds.Bottom), lower));
    }

    private static float Bottom(List<Placed> side) => side is [.., var last] ? last.LowestSoFar : float.NegativeInfinity;

    /// <summary>A float. <paramref name="LastLower"/> is the index of the last one before it that ends lower, or -1.</summary>
    private readonly record struct Placed(SKRect Bounds, float LowestSoFar, int LastLower);

    /// <summary>Walks back over the floats that reach into a band, leaping over those that end above it.</summary>
    private struct Beside(List<Placed> side, float y, float height)
    {
        private int _index = CollectionsMarshal.AsSpan(side).FirstIndex(
            (y, height), static (placed, band) => placed.Bounds.Top > band.y && placed.Bounds.Top >= band.y + band.height);

        public readonly SKRect Current => side[_index].Bounds;

        public readonly Beside GetEnumerator() => this;

        public bool MoveNext()
        {
            _index--;
            while (_index >= 0 && !(side[_index].Bounds.Bottom > y))
                _index = side[_index].LowestSoFar > y ? side[_index].LastLower : -1;
            return _index >= 0;
        }
    }
}
