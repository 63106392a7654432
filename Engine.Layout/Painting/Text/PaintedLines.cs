namespace Galley.Engine.Layout;

/// <summary>A line with its glyphs, ready to be drawn again and again.</summary>
/// <param name="Composed">Its pieces and inline boxes.</param>
/// <param name="Glyphs">The glyphs of each piece, or null for a piece that shows none.</param>
internal sealed record PaintedLine(ComposedLine Composed, PieceGlyphs?[] Glyphs)
{
    private LineShares? _shares;

    /// <summary>Threads that race make equal ones.</summary>
    public LineShares SharedOut(InlineLayers layers) => _shares ??= new(
        Enumerable.Range(0, Composed.Boxes.Count).ToLookup(index => layers.OwnerOf(Composed.Boxes[index].Node)),
        Enumerable.Range(0, Composed.Pieces.Count).ToLookup(index => layers.OwnerOf(Composed.Pieces[index])));
}

/// <summary>The indices of a line's inline boxes and pieces, by the inline node whose layer they are in.</summary>
internal sealed record LineShares(ILookup<int, int> Boxes, ILookup<int, int> Pieces);

/// <summary>Keeps the lines of a frame that were drawn last, so that scrolling builds each text blob once.</summary>
/// <remarks>
/// When the newer half is full the older is dropped. Blobs are left to the collector, as another thread may be drawing them.
/// </remarks>
internal sealed class PaintedLines
{
    /// <summary>Several screens of dense tables.</summary>
    private const int HalfCapacity = 1024;

    private readonly Lock _gate = new();
    private readonly Dictionary<PlacedParagraph, InlineStrips> _strips = [];
    private Dictionary<(string, TextFont, string?), EmphasisMark>? _marks;
    private Dictionary<(PlacedParagraph, int), PaintedLine> _newer = [];
    private Dictionary<(PlacedParagraph, int), PaintedLine> _older = [];

    public PaintedLine Get(PlacedParagraph paragraph, int index)
    {
        lock (_gate)
        {
            if (_newer.TryGetValue((paragraph, index), out var line))
                return line;
            if (!_older.TryGetValue((paragraph, index), out line))
                line = Build(paragraph.Compose(index));
            if (_newer.Count == HalfCapacity)
            {
                _older = _newer;
                _newer = [];
            }

            return _newer[(paragraph, index)] = line;
        }
    }

    public InlineStrips StripsOf(PlacedParagraph paragraph)
    {
        lock (_gate)
        {
            if (_strips.Count == HalfCapacity)
                _strips.Clear();
            return _strips.TryGetValue(paragraph, out var strips) ? strips : _strips[paragraph] = new(paragraph);
        }
    }

    public EmphasisMark MarkOf(string mark, TextStyle style, TextShaper shaper)
    {
        var key = (mark, style.Font, style.Language);
        lock (_gate)
            return (_marks ??= []).TryGetValue(key, out var known) ? known : _marks[key] = new(mark, style, shaper);
    }

    public static PaintedLine Build(ComposedLine line)
    {
        var glyphs = new PieceGlyphs?[line.Pieces.Count];
        for (var index = 0; index < glyphs.Length; index++)
            glyphs[index] = PieceGlyphs.Of(line.Pieces[index]);
        return new(line, glyphs);
    }
}
