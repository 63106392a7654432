namespace Galley.Engine.Layout;

/// <summary>A line with its glyphs, ready to be drawn again and again.</summary>
/// <param name="Composed">Its pieces and inline boxes.</param>
/// <param name="Glyphs">The glyphs of each piece, or null for a piece that shows none.</param>
internal sealed record PaintedLine(ComposedLine Composed, PieceGlyphs?[] Glyphs);

/// <summary>Keeps the lines of a frame that were drawn last, so that scrolling builds each text blob once.</summary>
/// <remarks>
/// When the newer half is full the older is dropped. Blobs are left to the collector, as another thread may be drawing them.
/// </remarks>
internal sealed class PaintedLines
{
    /// <summary>Several screens of dense tables.</summary>
    private const int HalfCapacity = 1024;

    private readonly Lock _gate = new();
    private Dictionary<(ParagraphFragment, int), PaintedLine> _newer = [];
    private Dictionary<(ParagraphFragment, int), PaintedLine> _older = [];

    public PaintedLine Get(ParagraphFragment paragraph, int index)
    {
        lock (_gate)
        {
            if (_newer.TryGetValue((paragraph, index), out var line))
                return line;
            if (!_older.TryGetValue((paragraph, index), out line))
                line = Build(paragraph.Compose(index));
            if (_newer.Count == HalfCapacity)
                (_older, _newer) = (_newer, []);
            return _newer[(paragraph, index)] = line;
        }
    }

    private static PaintedLine Build(ComposedLine line) => new(line, [.. line.Pieces.Select(PieceGlyphs.Of)]);
}
