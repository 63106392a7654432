using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The glyphs of one piece of a line, from left to right, each at its place.</summary>
internal sealed class PieceGlyphs
{
    [ThreadStatic]
    private static GlyphBuffer? _buffer;

    private Crossed? _crossed;

    private PieceGlyphs(LinePiece piece, GlyphBuffer glyphs)
    {
        Piece = piece;
        Ids = glyphs.Ids.ToArray();
        Positions = new SKPoint[glyphs.Count];
        Clusters = new int[glyphs.Count];
        Origin = new(piece.X, piece.Baseline);
        var pen = glyphs.Origin;
        for (var index = 0; index < Ids.Length; index++)
        {
            var cluster = glyphs.Clusters[index];
            Clusters[index] = cluster + piece.ShapedStart - piece.Start;

            // Justification's room follows a cluster in reading order, which is on its left in right-to-left text.
            if (piece.IsRightToLeft && (index == 0 || glyphs.Clusters[index - 1] != cluster))
                pen += ExpansionAfter(piece, cluster);
            Positions[index] = new SKPoint(pen, 0) + glyphs.Offsets[index];
            pen += glyphs.Advances[index];
            if (!piece.IsRightToLeft && (index == Ids.Length - 1 || glyphs.Clusters[index + 1] != cluster))
                pen += ExpansionAfter(piece, cluster);
        }

        var run = piece.Shaped.Runs[piece.Shaped.RunIndexAt(piece.Start - piece.ShapedStart)];
        if (run.Combination is { } combination)
            Turn = Combine(combination, glyphs);
        else if (run.Plan is { Settings.IsUpright: true })
            Turn = StandUpright();
    }

    /// <summary>Where the font and the text are to be had.</summary>
    public LinePiece Piece { get; }

    public ushort[] Ids { get; }

    /// <summary>From <see cref="Origin"/>.</summary>
    public SKPoint[] Positions { get; }

    /// <summary>For each glyph, where its cluster starts in the piece's text.</summary>
    public int[] Clusters { get; }

    /// <summary>The left end of the baseline, in the frame.</summary>
    public SKPoint Origin { get; }

    /// <summary>
    /// For glyphs that stand upright in a vertical line: from the space that they are placed in to that of the line. Whoever
    /// draws them applies it first.
    /// </summary>
    public SKMatrix? Turn { get; }

    /// <summary>The piece's rectangle, in the space that the glyphs are placed in.</summary>
    public SKRect Bounds => Turn?.Invert().MapRect(Piece.Bounds) ?? Piece.Bounds;

    public SKTextBlob Blob => field ??= CreateBlob(Ids, Positions);

    /// <summary>Null for a piece that shows no glyphs.</summary>
    public static PieceGlyphs? Of(LinePiece piece) => TryCopy(piece, _buffer ??= new()) ? new(piece, _buffer) : null;

    /// <summary>Fills a buffer with a piece's glyphs, if it shows any.</summary>
    public static bool TryCopy(LinePiece piece, GlyphBuffer glyphs)
    {
        if (piece.Kind != InlineKind.Text || piece.Style.IsHidden || piece.Font.Size <= 0)
            return false;
        piece.Shaped.CopyGlyphs(piece.Start - piece.ShapedStart, piece.End - piece.ShapedStart, glyphs);
        return glyphs.Count > 0;
    }

    /// <summary>
    /// Pairs of left and right edges, from the origin, of ink between two heights that a decoration should skip.
    /// </summary>
    public float[] Crossings(float top, float bottom)
    {
        if (_crossed is not { } known || (known.Top, known.Bottom) != (top, bottom))
            _crossed = known = new(top, bottom, FindCrossings(top - Origin.Y, bottom - Origin.Y));
        return known.Edges;
    }

    /// <summary>A quarter turn back about the origin, which undoes the turn of the line.</summary>
    private SKMatrix QuarterTurn(float scaleX) =>
        new(0, 1, Origin.X - Origin.Y, -scaleX, 0, Origin.Y + (Origin.X * scaleX), 0, 0, 1);

    private SKMatrix StandUpright()
    {
        foreach (ref var position in Positions.AsSpan())
            position = new(-position.Y, position.X);
        return QuarterTurn(1);
    }

    /// <summary>Sets the glyphs side by side across the line, with the whole centred in its em square.</summary>
    private SKMatrix Combine(Combination combination, GlyphBuffer glyphs)
    {
        var font = Piece.Content.Nodes[Piece.Item.Node].Font;
        var halfLeading = MathF.Ceiling((combination.Em - font.Metrics.Ascent - font.Metrics.Descent) / 2);
        var pen = new SKPoint(
            (font.CentralBaseline / combination.Compression) - (combination.Width / 2) + combination.Start,
            halfLeading + font.Metrics.Ascent - (combination.Start * combination.AdvanceScale));
        for (var index = 0; index < Ids.Length; index++)
        {
            Positions[index] = pen + glyphs.Offsets[index];
            pen.X += glyphs.Advances[index] / combination.AdvanceScale;
        }
        return QuarterTurn(combination.Compression);
    }

    private static float ExpansionAfter(LinePiece piece, int cluster)
    {
        if (piece.Justification.Gap == 0)
            return 0;
        var expansion = piece.ExpansionAfter(cluster + piece.ShapedStart);
        while (++cluster < piece.End - piece.ShapedStart && piece.Shaped.Glyphs[cluster] == GlyphMarks.Continued)
            expansion += piece.ExpansionAfter(cluster + piece.ShapedStart);
        return expansion;
    }

    /// <summary>Chromium draws a line through slashes, underscores and East Asian characters.</summary>
    private static bool PartsDecorations(char unit) => unit is not ('/' or '\\' or '_'
        or (>= '\u2E80' and <= '\uD8BF') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFFEF'));

    private float[] FindCrossings(float top, float bottom)
    {
        int[] kept = [.. Enumerable.Range(0, Ids.Length).Where(index => PartsDecorations(Piece.Text[Clusters[index]]))];
        if (kept.Length == 0 || Turn is not null)
            return [];
        using var blob = CreateBlob([.. kept.Select(index => Ids[index])], [.. kept.Select(index => Positions[index])]);
        return blob.GetIntercepts(top, bottom);
    }

    private SKTextBlob CreateBlob(ReadOnlySpan<ushort> ids, ReadOnlySpan<SKPoint> positions)
    {
        using var builder = new SKTextBlobBuilder();
        builder.AddPositionedRun(ids, Piece.Font.SkiaFont, positions);
        return builder.Build()!;
    }

    private sealed record Crossed(float Top, float Bottom, float[] Edges);
}
