using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The layers that share one 3D space, and are painted by their depth (CSS Transforms 2, section 4.1.2).</summary>
/// <param name="holder">The layer that stands for them all in their stacking context.</param>
/// <param name="space">The space into which they are projected.</param>
/// <param name="area">The part of that space which matters.</param>
internal sealed class RenderingContext3D(Layer holder, PaintSpace space, SKRect area)
{
    /// <summary>Each cut means painting a layer again. Past this many pieces, layers are only sorted by their middles.</summary>
    private const int MostPieces = 256;

    /// <summary>Depths that differ by less count as one plane, whose layers keep their usual order.</summary>
    private const double Coplanar = 0.05;

    private readonly List<Piece> _planes = [];
    private int _cuts;

    public Layer Holder => holder;

    public PaintSpace Space => space;

    /// <summary>Takes a layer, with the matrix that places it and the rectangle that it paints on, if it paints.</summary>
    public void Add(Layer layer, in Matrix4x4 matrix, SKRect? extent)
    {
        var flat = matrix.Flattened;
        var outline = extent is null ? [] : Projection.Cut(Projection.Project(extent.Value, flat), SKRect.Inflate(area, 1, 1));
        _planes.Add(new(layer, outline, flat.TryInvert(out var inverse) ? DepthOf(matrix, inverse) : default));
    }

    /// <summary>The layers from the back to the front. One that crosses another comes in pieces, each with its outline.</summary>
    public IEnumerable<(Layer Layer, List<SKPoint>? Outline)> Sort()
    {
        // A layer that is out of sight is still listed, since queries want its text.
        var planes = _planes.OrderBy(plane => plane.Layer.ZIndex).ToLookup(plane => plane.Outline.Count >= 3);
        List<Piece> sorted = [];
        _cuts = 0;
        if (_planes.Count > MostPieces || !TryPartition([.. planes[true]], sorted))
            sorted = [.. planes[true].OrderBy(plane => Math.Round(plane.Outline.Average(plane.DepthAt) / Coplanar))];
        return planes[false].Concat(sorted).Select(piece => (piece.Layer, piece.IsCut ? piece.Outline : null));
    }

    /// <summary>Depth after a projection is a linear function of x and y. These are its three coefficients.</summary>
    private static Vector3 DepthOf(in Matrix4x4 matrix, in SKMatrix inverse) =>
        (matrix.M13 * new Vector3(inverse.ScaleX, inverse.SkewX, inverse.TransX))
        + (matrix.M23 * new Vector3(inverse.SkewY, inverse.ScaleY, inverse.TransY))
        + (matrix.M43 * new Vector3(inverse.Persp0, inverse.Persp1, inverse.Persp2));

    /// <summary>A binary space partition: what is behind the first piece's plane, then what is in it, then the rest.</summary>
    private bool TryPartition(List<Piece> pieces, List<Piece> sorted)
    {
        if (pieces is not [var divider, ..])
            return true;
        List<Piece> behind = [], level = [], inFront = [];
        foreach (var piece in pieces)
        {
            var isBehind = piece.Outline.Exists(point => Height(point) < -Coplanar);
            var isInFront = piece.Outline.Exists(point => Height(point) > Coplanar);
            if (!isBehind || !isInFront)
            {
                (isBehind ? behind : isInFront ? inFront : level).Add(piece);
                continue;
            }

            if (_planes.Count + ++_cuts > MostPieces)
                return false;
            behind.Add(piece with { Outline = Projection.Cut(piece.Outline, point => -Height(point)), IsCut = true });
            inFront.Add(piece with { Outline = Projection.Cut(piece.Outline, Height), IsCut = true });

            double Height(SKPoint point) => piece.DepthAt(point) - divider.DepthAt(point);
        }

        if (!TryPartition(behind, sorted))
            return false;
        sorted.AddRange(level);
        return TryPartition(inFront, sorted);
    }

    private sealed record Piece(Layer Layer, List<SKPoint> Outline, Vector3 Depth, bool IsCut = false)
    {
        public double DepthAt(SKPoint point) => ((double)Depth.X * point.X) + ((double)Depth.Y * point.Y) + Depth.Z;
    }
}
