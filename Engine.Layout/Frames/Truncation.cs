namespace Galley.Engine.Layout;

/// <summary>Cuts a laid-out text off at a limit of lines or height, across its blocks.</summary>
internal sealed class Truncation
{
    private readonly BoxFragment _root;
    private readonly FrameOptions _options;
    private readonly Typesetter _typesetter;
    private readonly List<FlowPiece> _pieces;
    private readonly CutLevel _level;
    private readonly List<FlowPiece> _kept;

    private Truncation(BoxFragment root, FrameOptions options, Typesetter typesetter)
    {
        (_root, _options, _typesetter, _pieces) = (root, options, typesetter, FlowPiece.In(root));
        _level = CutLevel.Of(_pieces, options);
        _kept = _pieces.FindAll(_level.Keeps);
    }

    /// <summary>Cuts the tree, before it has the frame's coordinates. Null if all of it fits.</summary>
    public static Cut? Apply(BoxFragment root, FrameOptions options, BlockFlow flow) =>
        new Truncation(root, options, flow.Pass.Typesetter).Apply(flow.HasEnough);

    private Cut? Apply(bool stoppedEarly)
    {
        if (_kept.Count == 0)
            return CutBoxes();
        if (_kept.Count < _pieces.Count || (stoppedEarly && _kept.Max(piece => piece.Range.End) < _typesetter.Text.Length))
            return CutPieces();

        // A word that is too long for the last line that is allowed has no other to go to.
        var last = LastPiece();
        var isFull = float.IsFinite(_level.RowsEnd) || last.Bottom + (last.Bottom - last.Top) > _level.Floor;
        return isFull && last.IsTooWide && last.IsText && _options.Ellipsis is not null ? CutPieces() : CutBoxes();
    }

    /// <summary>All lines fit, but floating pictures, padding or margins may not.</summary>
    private Cut? CutBoxes()
    {
        if (_root.Height <= _level.Floor)
            return null;
        var cutsPicture = FlowPlace.Walk(_root).Any(entry =>
            entry.Fragment is BoxFragment { Node.Replaced: not null } box
                && entry.Corner.Y + box.Height > _level.Floor + Pixels.Epsilon);
        EndAt(_level.Floor);
        return new(new(0, _typesetter.Text.Length)) { LeavesOut = cutsPicture };
    }

    private Cut CutPieces()
    {
        // The app's token may be the only way to the rest, so pictures at the end give way to a line that can hold it.
        if (_options is { TruncationToken: not null, Ellipsis: not null } && _kept.Exists(piece => piece.IsText))
        {
            var textEnd = _kept.Where(piece => piece.IsText).Max(piece => piece.Bottom);
            _kept.RemoveAll(piece => !piece.IsText && piece.Top >= textEnd - Pixels.Epsilon);
        }

        EndAt(Math.Max(0, _kept.Max(piece => piece.Bottom)));
        var last = LastPiece();
        if (_options.Ellipsis is null || !last.IsText)
            return new(new(0, _kept.Max(piece => piece.Range.End)));

        var (hidden, growth) = LastLine.End(last, FreeRoomAfter(last), _options, _typesetter.Tokens);
        _root.Height = Math.Max(_root.Height, Math.Min(_level.Floor, last.Bottom + growth));
        return CutAround(hidden, _kept.Max(piece => piece.Range.End), last);
    }

    /// <summary>The width from the end of a line's room to what is beside it, or else to the frame's edge.</summary>
    private float FreeRoomAfter(FlowPiece last)
    {
        var beside = _kept.Where(piece => piece != last && piece.Bottom > last.Top).Select(piece => piece.Room);
        var (left, right) = (last.Room.Left, last.Room.Right);
        return last.Paragraph!.Content.IsRightToLeft
            ? left - beside.Where(room => room.Left < left).Select(room => room.Right).Append(0).Max()
            : beside.Where(room => room.Right > right).Select(room => room.Left).Append(_root.Width).Min() - right;
    }

    private static Cut CutAround(TextRange hidden, int end, FlowPiece last)
    {
        var line = last.Paragraph!.Lines[last.Line];
        if (line.Edits!.Hidden.End == line.ContentEnd && last.Range.End == end)
            return new(new(0, hidden.Start));
        return hidden.Start == 0 ? new(TextRange.Between(hidden.End, end)) : new(new(0, end), hidden);
    }

    /// <summary>Of pieces that are side by side, the text that is broken off takes the token; a float's comes last.</summary>
    private FlowPiece LastPiece()
    {
        var lowestTop = _kept.Max(piece => piece.Top);
        var row = _kept.FindAll(piece => piece.Bottom > lowestTop + Pixels.Epsilon || piece.Top == lowestTop);
        if (row.Exists(piece => piece is { IsInFloat: false, IsText: true } && piece.Range.End < _typesetter.Text.Length))
            row.RemoveAll(piece => piece.IsInFloat);
        return row.MaxBy(piece => (piece.IsText, !piece.EndsParagraph, piece.Top, piece.Range.End));
    }

    /// <summary>
    /// Takes out the pieces that are not kept, and all that starts below a height. Painting clips what crosses it.
    /// </summary>
    private void EndAt(float bottom)
    {
        _root.Height = bottom;
        var pictures = new HashSet<Fragment>();
        foreach (var piece in _pieces.Except(_kept))
        {
            if (piece.Paragraph is not { } paragraph)
                pictures.Add(piece.Fragment);
            else if (piece.Line < paragraph.Lines.Length)
                RemoveLinesFrom(paragraph, piece.Line);
        }

        foreach (var place in FlowPlace.Walk(_root))
            place.Fragment.RemoveAll(child => pictures.Contains(child) || StartsBelow(child, place, bottom));
    }

    /// <summary>An empty box that lies just at the height is not below it. The boxes in a line go with that line.</summary>
    private static bool StartsBelow(Fragment child, FlowPlace parent, float bottom)
    {
        var limit = bottom + (child.Height > 0 ? -Pixels.Epsilon : Pixels.Epsilon);
        return !parent.Fragment.HasInLine(child) && parent.Enter(child).Corner.Y > limit;
    }

    private static void RemoveLinesFrom(ParagraphFragment paragraph, int index)
    {
        LineElision.RemoveBoxes(
            paragraph, paragraph.Content.ItemsBetween(paragraph.Lines[index].Start, paragraph.Content.Length));
        paragraph.Lines = new(paragraph.Lines[..index]);
    }
}
