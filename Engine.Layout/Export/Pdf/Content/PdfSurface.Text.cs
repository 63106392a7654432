using SkiaSharp;

namespace Galley.Engine.Layout;

// Text, and the marks that tell a document's content from its decoration.
internal sealed partial class PdfSurface
{
    private PlacedBox? _figure;
    private bool _isRepeated;
    private LinePiece? _lastShown;

    /// <summary>The piece that the open marked content ends with, or the attachment that it shows.</summary>
    private (LinePiece? Piece, int? Figure) _marked;

    /// <summary>Whether a page's header or footer is being drawn, and not the document.</summary>
    public bool IsInMargin { get; set; }

    private bool IsPagination => _isRepeated || IsInMargin;

    public override void MarkAttachment(PlacedBox? box) => _figure = box;

    public override void MarkRepeated(bool isRepeated) => _isRepeated = isRepeated;

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        var font = glyphs.Piece.Font;
        var reach = (font.Size / 2) + strokeWidth;
        if (font.Size < 0.01f || !Shows(SKRect.Inflate(glyphs.Bounds, reach, reach)))
            return;

        // A shadow or an outline is no text itself, or a reader would find every word twice.
        var isShapes = isCopy || strokeWidth > 0;
        if (isShapes && color.Alpha > 0)
            DrawShapes(glyphs, color, strokeWidth);
        if (!isCopy)
            Show(glyphs, isShapes ? SKColors.Empty : color);
    }

    private void Show(PieceGlyphs glyphs, SKColor color)
    {
        var font = glyphs.Piece.Font;
        var encoder = _shared.Fonts.For(font);
        var mode = !encoder.HasProgram ? TextMode.Fill
            : color.Alpha == 0 ? TextMode.Invisible
            : font.IsSyntheticBold ? TextMode.FillAndStroke
            : TextMode.Fill;
        MarkText(glyphs.Piece);
        _content.BeginText(mode);

        // Readers differ on whether the mode hides a Type 3 glyph, such as a missing character's. An alpha of zero does.
        _content.SetFill(color);
        if (mode == TextMode.FillAndStroke)
        {
            _content.SetStroke(color);
            Output.Write($"{GlyphShower.BoldStroke(font.Size)} w 4 M\n");
        }

        // A hyphen that layout has added is a soft one to whoever copies or searches (ISO 32000-1, 14.8.2.2.3).
        if (glyphs.Piece.IsHyphen)
            Output.Write("/Span <</ActualText <FEFF00AD>>> BDC\n"u8);
        new GlyphShower(_content, encoder, glyphs).Show(_lastShown);
        if (glyphs.Piece.IsHyphen)
            Output.Write("EMC\n"u8);
        _lastShown = glyphs.Piece;
    }

    private void DrawShapes(PieceGlyphs glyphs, SKColor color, float strokeWidth)
    {
        BeginPainting();
        if (strokeWidth > 0)
            _content.SetStroke(color);
        else
            _content.SetFill(color);
        for (var index = 0; index < glyphs.Ids.Length; index++)
        {
            if (_shared.Fonts.ShapeOf(glyphs.Piece.Font, glyphs.Ids[index], strokeWidth) is not { Exists: true } shape)
                continue;
            Output.Write($"q 1 0 0 1 {GlyphShower.OriginOf(glyphs) + glyphs.Positions[index]} cm");
            _content.Use('X', shape, "Do Q");
        }
    }

    /// <summary>Lays the text of a group that became pixels over them, unseen, so that it can still be read and copied.</summary>
    private void ShowUnseen(FlattenedGroup pixels)
    {
        var figure = _figure;
        var wasRepeated = _isRepeated;
        foreach (var (glyphs, box, matrix, isRepeated) in IsClippedAway ? [] : pixels.Contents)
        {
            using var saved = Save();
            Concat(matrix);
            _figure = box;
            _isRepeated = isRepeated;
            if (glyphs is not null)
            {
                DrawGlyphs(glyphs, SKColors.Empty);
            }
            else if (pixels.Contents.Count > 1 && Shows(box!.Value.ContentBox))
            {
                BeginPainting();
                _content.SetAlpha(0);
                FillBetween(new(box.Value.ContentBox), default);
            }
        }

        _figure = figure;
        _isRepeated = wasRepeated;
    }

    /// <summary>Comes before all that is not text, which is either part of a figure or an artifact.</summary>
    private void BeginPainting()
    {
        _content.EndText();
        if (_content.Marks is null)
            return;
        if (_figure is not { IsInToken: false, Node.Replaced.AltText: not "" } figure || IsPagination)
        {
            _content.BeginArtifact(IsPagination);
        }
        else if (!_content.IsInContent || _marked.Figure != figure.Range.Start)
        {
            _content.BeginContent(figure.Range.Start, "Figure");
            _marked = (null, figure.Range.Start);
        }
    }

    private void MarkText(LinePiece piece)
    {
        if (_content.Marks is null)
            return;
        var text = _shared.Marks!.Text;
        if (IsPagination || !(piece.IsToken || IsFrom(text, piece)))
        {
            _content.BeginArtifact(IsPagination);
            return;
        }

        // A hyphen or an ellipsis belongs to the text before it.
        if (piece.IsToken && _content.IsInContent && _marked.Piece is not null)
            return;
        if (!_content.IsInContent || _marked.Piece is not { } last || !Continues(last, piece))
        {
            var position = piece.IsToken ? Math.Max(0, piece.Range.Start - 1) : piece.Range.Start;
            var language = _shared.Marks.LanguageOf(piece.Style);
            _content.BeginContent(position, language is null ? "P" : "Span", language);
        }

        _marked = (piece, null);
    }

    private static bool IsFrom(AttributedString text, LinePiece piece) =>
        piece.Range.End <= text.Length && text.Text.AsSpan(piece.Range.Start).StartsWith(piece.Text);

    /// <summary>Whether one piece is read straight after another, as part of the same element.</summary>
    private static bool Continues(LinePiece last, LinePiece piece) =>
        !last.IsToken && piece.Paragraph == last.Paragraph && piece.Link == last.Link
        && piece.Style.Language == last.Style.Language && piece.Range.Start - last.Range.End is >= 0 and var gap
        && !piece.Content.SourceText.Span.Slice(last.Range.End - piece.Paragraph.Range.Start, gap)
            .ContainsAnyExcept(" \t\u00AD\u200B\u2028");
}

/// <summary>
/// The pixels of a group that PDF cannot say, such as a filtered one. It remembers the text and pictures in them.
/// </summary>
internal sealed class FlattenedGroup : Offscreen
{
    private readonly SKMatrix _fromPixels;
    private readonly bool _isInFigure;
    private bool _isRepeated;

    public FlattenedGroup(SKRect area, float density, bool isRepeated, PlacedBox? figure) : base(area, density)
    {
        _fromPixels = Canvas.TotalMatrix.Invert();
        _isRepeated = isRepeated;
        _isInFigure = figure is not null;
    }

    /// <summary>Each has the matrix from its own coordinates to the group's.</summary>
    public List<(PieceGlyphs? Glyphs, PlacedBox? Box, SKMatrix Matrix, bool IsRepeated)> Contents { get; } = [];

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        base.DrawGlyphs(glyphs, color, strokeWidth, isCopy);
        if (!isCopy && ClipBounds.IntersectsWithInclusive(glyphs.Bounds))
            Contents.Add((glyphs, null, AffineOver(glyphs.Bounds), _isRepeated));
    }

    public override void MarkAttachment(PlacedBox? box)
    {
        if (box is { } shown && !_isInFigure)
            Contents.Add((null, shown, AffineOver(shown.Bounds), _isRepeated));
    }

    public override void MarkRepeated(bool isRepeated) => _isRepeated = isRepeated;

    /// <summary>PDF has no perspective, so this takes three corners of a rectangle to where the true matrix does.</summary>
    private SKMatrix AffineOver(SKRect rect)
    {
        var matrix = _fromPixels.PreConcat(Matrix);
        if (matrix is { Persp0: 0, Persp1: 0, Persp2: 1 })
            return matrix;
        var (width, height) = (Math.Max(1, rect.Width), Math.Max(1, rect.Height));
        var origin = matrix.MapPoint(rect.Location);
        var x = matrix.MapPoint(rect.Left + width, rect.Top) - origin;
        var y = matrix.MapPoint(rect.Left, rect.Top + height) - origin;
        return new SKMatrix(x.X / width, y.X / height, origin.X, x.Y / width, y.Y / height, origin.Y, 0, 0, 1)
            .PreConcat(SKMatrix.CreateTranslation(-rect.Left, -rect.Top));
    }
}
