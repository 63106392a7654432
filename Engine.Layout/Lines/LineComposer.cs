using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Works out the pieces of a line: cuts them from the paragraph's items, measures them, and puts them in visual order.
/// </summary>
internal static class LineComposer
{
    /// <summary>The line of a paragraph whose line-left, line-over corner is at some point.</summary>
    public static ComposedLine Compose(ParagraphFragment paragraph, in LineBox line, SKPoint corner = default)
    {
        var content = paragraph.ContentFrom(line.Start);
        var pieces = new List<LinePiece>();
        var token = line.Edits?.Token;
        var hidden = line.Edits?.Hidden ?? default;
        var end = token is null ? line.ContentEnd : hidden.Start;
        if (!line.IsAllRubyPart)
            AddPieces(pieces, paragraph, line, line.Start, end);
        if (line.Edits?.RubyPart is { } part)
        {
            pieces.Add(new(content, paragraph.Node, content.ItemAt(line.End), line.End, line.End + 1)
            {
                IsRubyPart = true,
                Width = part.Margin.Horizontal + part.Size.Inline,
            });
        }

        if (token is not null)
        {
            AddToken(pieces, token, content, paragraph.SourcePosition(hidden.Start));
            if (hidden.End < line.ContentEnd)
                AddPieces(pieces, paragraph, line, hidden.End, line.ContentEnd);
        }

        var hanging = token is null ? AddHangingSpace(pieces, paragraph, line) : 0;
        var x = corner.X + line.X - (content.IsRightToLeft ? hanging : 0);
        var top = corner.Y + paragraph.LineOver(line);
        return content.Nodes.Length == 1
            ? SideBySide(InVisualOrder(pieces), x, top + line.Baseline)
            : new LineArranger(paragraph, line, InVisualOrder(pieces), top).Arrange(x);
    }

    /// <summary>Arranges a line of a paragraph that has no inline boxes.</summary>
    private static ComposedLine SideBySide(List<LinePiece> pieces, float x, float baseline)
    {
        foreach (var piece in pieces)
        {
            piece.X = x;
            piece.Baseline = baseline;
            x += piece.Width;
        }

        return new(pieces, []);
    }

    private static void AddPieces(List<LinePiece> pieces, ParagraphFragment paragraph, in LineBox line, int start, int end)
    {
        var content = paragraph.ContentFrom(line.Start);
        var justification = Justification.Of(content, line.Start, line.ContentEnd, line.Expansion);

        // Empty items in the white space at the line's end still belong to the line.
        var reach = end == line.ContentEnd ? line.End : end;
        if (reach == start && start != line.End)
            return;

        foreach (ref readonly var item in content.ItemsBetween(start, reach))
        {
            var (from, to) = (Math.Max(item.Start, start), Math.Min(item.End, end));
            var isCutAway = from >= to && item.Start < item.End;
            if (item.Kind == InlineKind.Float || (isCutAway && item.Kind != InlineKind.Text))
                continue;

            var piece = new LinePiece(content, paragraph.Node, item, from, Math.Max(from, to))
            {
                Justification = justification,
            };
            if (line.Edits?.Reshaped is { } reshaped && from < to)
            {
                piece.Shaped = reshaped;
                piece.ShapedStart = line.Start;
            }

            piece.Width = Measure(piece, paragraph, line) + justification.Within(content, from, to);
            pieces.Add(piece);
        }
    }

    /// <summary>Adds the spaces at the end of the line that are kept although they do not count towards its width.</summary>
    private static float AddHangingSpace(List<LinePiece> pieces, ParagraphFragment paragraph, in LineBox line)
    {
        var content = paragraph.ContentFrom(line.Start);
        if (content.CollapsesSpaces || line.ContentEnd == line.End)
            return 0;

        var width = 0f;
        var end = content.BeforeLineBreak(line.End);
        foreach (ref readonly var item in content.ItemsBetween(line.ContentEnd, line.End))
        {
            var (from, to) = (Math.Max(item.Start, line.ContentEnd), Math.Min(item.End, end));
            if (from >= to || item.Style.CollapsesSpaces)
                continue;
            var piece = new LinePiece(content, paragraph.Node, item, from, to) { BidiLevel = BaseLevel(content) };
            piece.Width = Measure(piece, paragraph, line);
            width += piece.Width;
            pieces.Add(piece);
        }
        return width;
    }

    private static void AddToken(List<LinePiece> pieces, LineToken token, InlineContent content, int position)
    {
        if (token.Paragraph.Lines.Length == 0)
            return;

        var level = token.IsHyphen && pieces.Count > 0 ? pieces[^1].BidiLevel : BaseLevel(content);
        var line = token.Paragraph.Lines[0];
        var first = pieces.Count;
        AddPieces(pieces, token.Paragraph, line, line.Start, line.ContentEnd);
        foreach (var piece in pieces[first..])
        {
            piece.TokenPosition = position;
            piece.IsHyphen = token.IsHyphen;

            // The token is embedded in the line: its words keep their own direction.
            var runsWithLine = piece.BidiLevel % 2 == level % 2;
            piece.BidiLevel = (byte)(runsWithLine ? level : level + 1);
        }
    }

    private static float Measure(LinePiece piece, ParagraphFragment paragraph, in LineBox line) => piece.Kind switch
    {
        InlineKind.Text => Lengths.Sum(piece.Shaped.Advances.AsSpan(piece.Start - piece.ShapedStart, piece.End - piece.Start)),
        InlineKind.Atomic => paragraph.Atomics.Widths[piece.Item.Box],
        InlineKind.Bullet => Bullets.Width(piece.Text[0], piece.Font, piece.Content.IsOutsideMarker),
        InlineKind.Tab => TabWidth(piece.Start, paragraph, line),
        _ => 0,
    };

    /// <summary>
    /// A tab's width depends on all that comes before it on the line, back to the stop that the last tab reached.
    /// </summary>
    private static float TabWidth(int tab, ParagraphFragment paragraph, in LineBox line)
    {
        var widths = ObjectWidths.In(paragraph, line.Start);
        var start = line.Start + paragraph.Content.Text.Span[line.Start..tab].LastIndexOf('\t') + 1;
        var x = start == line.Start ? paragraph.Content.IndentAt(start, paragraph.InlineSize) : 0;
        for (var position = start; position < tab; position++)
            x += widths.OfUnit(position, x);
        return widths.Of(new(InlineKind.Tab, tab, 0), x);
    }

    private static byte BaseLevel(InlineContent content) => content.IsRightToLeft ? (byte)1 : (byte)0;

    private static List<LinePiece> InVisualOrder(List<LinePiece> pieces)
    {
        if (pieces.TrueForAll(static piece => piece.BidiLevel == 0))
            return pieces;

        var order = new int[pieces.Count];
        Bidi.Reorder([.. pieces.Select(piece => piece.BidiLevel)], order);
        return [.. order.Select(index => pieces[index])];
    }
}
