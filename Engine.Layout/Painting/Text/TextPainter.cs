using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Paints one piece of a line, from the back: highlight, shadows, under- and overlines, glyphs and line-through.
/// </summary>
internal readonly struct TextPainter
{
    private readonly PaintContext _context;
    private readonly LineInView _line;
    private readonly LinePiece _piece;
    private readonly PieceGlyphs? _glyphs;

    private TextPainter(PaintContext context, in LineInView line, int index)
    {
        _context = context;
        _line = line;
        _piece = line.Pieces[index];
        _glyphs = line.Painted.Glyphs[index];
    }

    private TextStyle Style => _piece.Style;

    /// <summary>Paints a piece, or as a mask only the shapes of its glyphs and decorations.</summary>
    public static void Paint(PaintContext context, in LineInView line, int index, bool isMask)
    {
        var piece = line.Pieces[index];
        if (piece.Style.IsHidden || piece.Start == piece.End)
            return;
        if (piece.Kind == InlineKind.Bullet)
            BulletPainter.Paint(context, piece);
        else if (piece.Kind is InlineKind.Text or InlineKind.Tab && isMask)
            new TextPainter(context, line, index).PaintInk(silhouette: SKColors.White);
        else if (piece.Kind is InlineKind.Text or InlineKind.Tab)
            new TextPainter(context, line, index).Paint();
    }

    private void Paint()
    {
        if (Style.Highlight.Alpha > 0)
            _context.Surface.Fill(_context.Grid.Snap(_piece.Bounds), Style.Highlight);
        for (var index = Style.Shadows.Count - 1; index >= 0; index--)
            PaintShadow(Style.Shadows[index]);
        PaintInk(silhouette: null);
    }

    private void PaintShadow(Shadow shadow)
    {
        var ink = SKRect.Inflate(_piece.Bounds, _piece.Font.Size, _piece.Font.Size);
        if (shadow.Color.Alpha == 0 || !_context.Budget.Allows(ink, shadow.Blur))
            return;
        if (shadow.Blur == 0 && _context.Surface.IsVector)
        {
            using var saved = _context.Surface.Save();
            _context.Surface.Translate(new(shadow.OffsetX, shadow.OffsetY));
            using var faded = _context.BeginOpacity(shadow.Color.Alpha / 255f, ink);
            PaintInk(silhouette: shadow.Color.WithAlpha(255));
            return;
        }

        var filter = new DropShadowFilter(new(shadow.OffsetX, shadow.OffsetY), BoxShadowPainter.Sigma(shadow), shadow.Color);
        using var group = _context.BeginGroup(new(ink) { Filters = [filter with { IsShadowOnly = true }] });

        // Even transparent text casts a whole shadow.
        PaintInk(silhouette: SKColors.Black);
    }

    private void PaintInk(SKColor? silhouette)
    {
        PaintDecorations(silhouette, isOverGlyphs: false);
        if (_glyphs is not null)
            PaintGlyphs(_glyphs, silhouette);
        if (Style.Emphasis.Marks is not null)
            PaintEmphasis(silhouette ?? Style.Emphasis.Color ?? Style.Color);
        PaintDecorations(silhouette, isOverGlyphs: true);
    }

    private void PaintEmphasis(SKColor color)
    {
        var mode = _line.Paragraph.WritingMode;
        if (Style.Emphasis.MarkIn(mode) is { Length: > 0 } mark && _piece is { Kind: InlineKind.Text, IsToken: false })
            _context.Lines.MarkOf(mark, Style, _context.Frame.Typesetter.Resources.Shaper)
                .Paint(_context.Surface, _piece, mode, color);
    }

    private void PaintGlyphs(PieceGlyphs glyphs, SKColor? silhouette)
    {
        using Surface.SavedState? saved = glyphs.Turn is null ? null : _context.Surface.Save();
        if (glyphs.Turn is { } turn)
            _context.Surface.Concat(turn);
        var isShadow = silhouette is not null;
        var isFilled = Style.Outline is not { IsHollow: true };
        if (isFilled)
            _context.Surface.DrawGlyphs(glyphs, silhouette ?? Style.FillColor ?? Style.Color, isCopy: isShadow);
        if (Style.Outline is { Width: > 0 } outline)
            _context.Surface.DrawGlyphs(glyphs, silhouette ?? outline.Color, outline.Width, isCopy: isShadow || isFilled);
    }

    private SKRect DecoratedArea()
    {
        var area = _piece.Bounds;
        if (_line.Paragraph.Lines[_line.Index].Edits is not { DecoratesAvailableSpace: true })
            return area;
        var available = _line.Paragraph.LineArea;
        return area with
        {
            Left = _piece == _line.Pieces[0] ? available.Left : area.Left,
            Right = _piece == _line.Pieces[^1] ? available.Right : area.Right,
        };
    }

    private void PaintDecorations(SKColor? silhouette, bool isOverGlyphs)
    {
        for (var index = 0; index < Style.Decorations.Count; index++)
        {
            var decoration = Style.Decorations[index];
            if (isOverGlyphs != (decoration.Line == DecorationLine.Through))
                continue;
            var (font, baseline) = decoration.Line == DecorationLine.Under
                ? _line.DecoratingBox(_piece, index)
                : (LineInView.OwnFont(_piece), _piece.Baseline);
            var grid = _context.Grid;
            var side = DecorationStroke.SideOfUnderline(Style, _line.Paragraph.WritingMode);
            var stroke = new DecorationStroke(decoration, side, font, grid.Snap(DecoratedArea()), grid.SnapY(baseline));
            var skipped = isOverGlyphs || Style.DecoratesThroughInk ? null : _glyphs;
            stroke.Paint(_context, silhouette ?? decoration.Color ?? Style.Color, skipped);
        }
    }
}
