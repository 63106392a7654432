namespace Galley.Engine.Layout;

/// <summary>What a frame shows when a limit ends it early.</summary>
internal sealed record Cut(TextRange Visible, TextRange Elided = default)
{
    /// <summary>False where only margins, padding or empty boxes were cut off.</summary>
    public bool LeavesOut { get; init; } = true;
}

/// <summary>Cuts a text that was laid out just past a limit of lines or height off at that limit, across its blocks.</summary>
internal sealed class Truncation
{
    private readonly BoxFragment _root;
    private readonly FrameOptions _options;
    private readonly LayoutPass _pass;
    private readonly List<FlowPiece> _pieces;
    private readonly List<FlowPiece> _kept;

    /// <summary>Where the last row that is allowed ends. What starts above it is kept, as beside that row.</summary>
    private readonly float _rowsEnd;

    /// <summary>What nothing may reach below.</summary>
    private readonly float _floor;

    /// <summary>The lines of the paragraphs that change, and none for the pictures that go.</summary>
    private readonly Dictionary<Fragment, LineBox[]?> _changes = [];

    private Truncation(BoxFragment root, FrameOptions options, LayoutPass pass)
    {
        _root = root;
        _options = options;
        _pass = pass;
        _pieces = FlowPiece.In(root);
        _rowsEnd = EndOfRow(options.MaxLines);
        _floor = Math.Max(
            options.MaxHeight ?? float.PositiveInfinity, _pieces.Count == 0 ? 0 : _pieces.Min(piece => piece.Bottom));
        _kept = _pieces.FindAll(piece =>
            (piece.Top < _rowsEnd - Pixels.Epsilon || piece.Bottom <= _rowsEnd) && piece.Bottom <= _floor + Pixels.Epsilon);
    }

    private int TextLength => _pass.Resources.Text.Length;

    /// <summary>The cut is null if all of it fits.</summary>
    public static (BoxFragment Root, Cut? Cut) Apply(
        BoxFragment root, FrameOptions options, bool stoppedEarly, LayoutPass pass) =>
        new Truncation(root, options, pass).Apply(stoppedEarly);

    private (BoxFragment Root, Cut? Cut) Apply(bool stoppedEarly)
    {
        if (_kept.Count == 0)
            return CutBoxes();
        if (_kept.Count < _pieces.Count || (stoppedEarly && _kept.Max(piece => piece.Range.End) < TextLength))
            return CutPieces();

        // A word that is too long for the last line that is allowed has no other to go to.
        var last = LastPiece();
        var isFull = float.IsFinite(_rowsEnd) || last.Bottom + (last.Bottom - last.Top) > _floor;
        return isFull && last.IsTooWide && last.IsText && _options.Ellipsis is not null ? CutPieces() : CutBoxes();
    }

    /// <summary>Each row is the piece below the last row that ends first, so that no column shows too many lines.</summary>
    private float EndOfRow(int? row)
    {
        var rows = 0;
        var end = float.NegativeInfinity;
        foreach (var piece in _pieces.OrderBy(piece => piece.Bottom))
        {
            if (piece.Top < end - Pixels.Epsilon)
                continue;
            end = piece.Bottom;
            if (++rows == row)
                return end;
        }

        return float.PositiveInfinity;
    }

    /// <summary>All lines fit, but floating pictures, padding or margins may not.</summary>
    private (BoxFragment Root, Cut? Cut) CutBoxes()
    {
        if (_root.Size.Height <= _floor)
            return (_root, null);
        var cutsPicture = FlowPlace.Walk(_root).Any(place =>
            place.Fragment is BoxFragment { Node.Replaced: not null } box
                && place.Corner.Y + box.Size.Height > _floor + Pixels.Epsilon);
        LeaveOutRest();
        return (Rebuilt(_floor, _floor), new(new(0, TextLength)) { LeavesOut = cutsPicture });
    }

    private (BoxFragment Root, Cut? Cut) CutPieces()
    {
        // The app's token may be the only way to the rest, so pictures at the end give way to a line that can hold it.
        if (_options is { TruncationToken: not null, Ellipsis: not null } && _kept.Exists(piece => piece.IsText))
        {
            var textEnd = _kept.Where(piece => piece.IsText).Max(piece => piece.Bottom);
            _kept.RemoveAll(piece => !piece.IsText && piece.Top >= textEnd - Pixels.Epsilon);
        }

        LeaveOutRest();
        var bottom = Math.Max(0, _kept.Max(piece => piece.Bottom));
        var end = _kept.Max(piece => piece.Range.End);
        var last = LastPiece();
        if (_options.Ellipsis is null || !last.IsText)
            return (Rebuilt(bottom, bottom), new(new(0, Math.Max(end, last.ShownEnd))));

        var paragraph = last.Paragraph!;
        var lines = _changes.GetValueOrDefault(paragraph) ?? (_changes[paragraph] = paragraph.Lines[..]);
        ref var line = ref lines[last.Line];
        var (hidden, growth) = LastLine.End(last, ref line, FreeSpaceAfter(last), _options, _pass);
        var lineEnd = paragraph.SourcePosition(line.End);
        end = Math.Max(end, lineEnd);
        Cut cut = line.Edits!.Hidden.End == line.ContentEnd && lineEnd == end ? new(new(0, hidden.Start))
            : hidden.Start == 0 ? new(TextRange.Between(hidden.End, end))
            : new(new(0, end), hidden);
        return (Rebuilt(bottom, Math.Max(bottom, Math.Min(_floor, last.Bottom + growth))), cut);
    }

    /// <summary>The width from the end of a line's available space to what is beside it, or else to the frame's edge.</summary>
    private float FreeSpaceAfter(FlowPiece last)
    {
        var beside = _kept.Where(piece => piece != last && piece.Bottom > last.Top).Select(piece => piece.Bounds);
        var own = last.Bounds;
        return last.Paragraph!.Content.IsRightToLeft
            ? own.Left - beside.Where(bounds => bounds.Left < own.Left).Select(bounds => bounds.Right).Append(0).Max()
            : beside.Where(bounds => bounds.Right > own.Right).Select(bounds => bounds.Left).Append(_root.Size.Width)
                .Min() - own.Right;
    }

    /// <summary>Of pieces that are side by side, the text that is broken off takes the token; a float's comes last.</summary>
    private FlowPiece LastPiece()
    {
        var lowestTop = _kept.Max(piece => piece.Top);
        var row = _kept.FindAll(piece => piece.Bottom > lowestTop + Pixels.Epsilon || piece.Top == lowestTop);
        if (row.Exists(piece => piece is { IsInFloat: false, IsText: true } && piece.Range.End < TextLength))
            row.RemoveAll(piece => piece.IsInFloat);
        return row.MaxBy(piece => (piece.IsText, !piece.EndsParagraph, piece.Top, piece.Range.End));
    }

    private void LeaveOutRest()
    {
        foreach (var piece in _pieces.Except(_kept))
        {
            if (!_changes.ContainsKey(piece.Fragment))
                _changes[piece.Fragment] = piece.Paragraph?.Lines[..piece.Line];
        }
    }

    /// <summary>The tree with its changes, and without all that starts below a height. Painting clips what crosses it.</summary>
    private BoxFragment Rebuilt(float bottom, float height)
    {
        var root = (BoxFragment)Rebuilt(new FlowPlace(_root, default), bottom);
        return root.With(root.Size with { Height = height }, default, root.Details);
    }

    private Fragment Rebuilt(FlowPlace place, float bottom)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(static call => call.Self.Rebuilt(call.place, call.bottom), (Self: this, place, bottom));

        var fragment = _changes.GetValueOrDefault(place.Fragment) is { } lines
            ? InlineBoxPlacement.WithLines((ParagraphFragment)place.Fragment, lines)
            : place.Fragment;
        var children = new List<ChildFragment>(fragment.Children.Length);
        foreach (var child in fragment.Children)
        {
            // An empty box that lies just at the height is not below it.
            var inner = place.Enter(child);
            var startsBelow = inner.Corner.Y > bottom + (child.Fragment.Size.Height > 0 ? -Pixels.Epsilon : Pixels.Epsilon);
            if (!place.Flows(child))
                children.Add(child);
            else if (!startsBelow && !(_changes.TryGetValue(child.Fragment, out var own) && own is null))
                children.Add(child with { Fragment = Rebuilt(inner, bottom) });
        }

        return fragment.Children.IsEmpty ? fragment : fragment.WithChildren([.. children]);
    }
}
