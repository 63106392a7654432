using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Selection, links, scrolling boxes, finding and pages for a view of any toolkit. The view passes its input in, in the
/// frame's coordinates, and draws <see cref="Frame"/> and then <see cref="Overlay"/>. Use it from one thread.
/// </summary>
public sealed partial class TextController
{
    private TextSelection _selection;

    /// <summary>The frame as it was given, with nothing scrolled or playing.</summary>
    private TextFrame? _laidOut;

    private TextFrame? _shown;
    private TextTraits _traits;

    /// <summary>
    /// Is raised when <see cref="Overlay"/> has changed or something has moved, so that the view must be drawn again.
    /// </summary>
    public event EventHandler? Changed;

    /// <summary>Is raised when an anchor, a focused link, a match or the selection's free end should come into view.</summary>
    public event EventHandler<ScrollRequest>? ScrollRequested;

    /// <summary>
    /// What the view shows, with its boxes scrolled and its animations playing. The selection, the focus and the scroll offsets
    /// outlast a new layout of the same characters; for a text that has changed, see <see cref="Update"/>.
    /// </summary>
    public TextFrame? Frame
    {
        get => _shown;
        set
        {
            if (value == _shown || value == _laidOut)
                return;
            if (value?.Text.Text != _laidOut?.Text.Text)
                Forget();
            _pages = null;
            Adopt(value);
        }
    }

    /// <summary>Whether the pointer and the keyboard select text. Links work either way.</summary>
    public bool IsSelectionEnabled
    {
        get;
        set
        {
            field = value;
            if (!value)
                Show(default, Overlay);
        }
    } = true;

    /// <summary>What to draw over the frame now. It is immutable, so another thread may draw it.</summary>
    public FrameOverlay Overlay { get; private set; } = new();

    /// <summary>The selected range, which is empty when nothing is selected.</summary>
    public TextRange Selection => _selection.Range;

    /// <summary>
    /// Shows a later version of the same text. What the reader has done stays with the characters that it was done to.
    /// </summary>
    public void Update(TextFrame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        if (frame == _shown || frame == _laidOut)
            return;
        _pages = null;
        Follow(frame.Text);
        Adopt(frame);
    }

    /// <summary>The selected text with its styles, ready for <c>ToPlainText</c> and <c>ToHtml</c>.</summary>
    public AttributedString GetSelectedText() =>
        Frame is null || Selection.IsEmpty ? AttributedString.Empty : Frame.Text.Substring(Selection);

    /// <summary>Selects a range of the frame's text.</summary>
    /// <exception cref="InvalidOperationException">There is no frame.</exception>
    public void Select(TextRange range)
    {
        var frame = Frame ?? throw new InvalidOperationException("There is no frame to select in.");
        Show(TextSelection.Of(frame.Text.Checked(range)), Overlay);
    }

    /// <summary>Selects all that the frame shows.</summary>
    public void SelectAll() => Show(TextSelection.Of(Frame?.VisibleRange ?? default), Overlay);

    /// <summary>Selects nothing.</summary>
    public void ClearSelection() => Show(TextSelection.Of(new(_selection.Focus.Index, 0)), Overlay);

    /// <summary>Moves the selection's free end, as an arrow key does with Shift held.</summary>
    public void ExtendSelection(CaretMove move)
    {
        if (Frame is null || !IsSelectionEnabled)
            return;
        Show(_selection.Moved(Frame, move), Overlay);
        var end = _selection.Focus;
        Reveal(new(end.IsTrailing ? Math.Max(0, end.Index - 1) : end.Index), frame => frame.GetCaret(end));
    }

    /// <summary>
    /// Brings a range into view, by turning the page, scrolling the boxes around it and asking the view to scroll.
    /// </summary>
    public void ScrollTo(TextRange range)
    {
        if (Frame is null)
            return;
        TurnTo(Frame.Text.Checked(range).Start);
        Reveal(new(range.Start), Locate);

        SKRect? Locate(TextFrame frame)
        {
            var start = frame.GetCaret(new(range.Start));
            return frame.GetCaret(new(range.End, IsTrailing: !range.IsEmpty)) is { } end && start?.DistanceY(end.MidY) == 0
                ? SKRect.Union(start.Value, end)
                : start;
        }
    }

    /// <summary>Lets go of all that belongs to the text that was shown.</summary>
    private void Forget()
    {
        _selection = default;
        _gesture = null;
        _focus = null;
        _hovered = null;
        _toggled = ReaderState.Initial;
        _scrolling = ScrollOffsets.None;
        _keyedBox = null;
        _fling = null;
        _match = default;
        _position = 0;
        _animations.Clear();
    }

    /// <summary>Moves all that is kept by position to where it is in a later version of the text.</summary>
    private void Follow(AttributedString text)
    {
        if (_laidOut is null || _laidOut.Text.Text == text.Text)
            return;
        var change = TextChange.Between(_laidOut.Text.Text, text.Text);
        _selection = _selection.After(change);
        _match = change.Map(_match);
        _position = change.Map(_position);
        _focus = _focus?.After(change);
        _gesture?.Target = _gesture.Target?.After(change);
        _keyedBox = _keyedBox is { } keyed ? Moved(keyed) : null;
        _scrolling = new(ScrollOffsets.None.ByBox.SetItems(
            _scrolling.ByBox.Select(entry => KeyValuePair.Create(Moved(entry.Key), entry.Value))));

        ScrollKey Moved(ScrollKey key) => key with { Position = change.Map(key.Position) };
    }

    private void Adopt(TextFrame? frame)
    {
        if (frame?.Text != _laidOut?.Text)
            _traits = TextTraits.Of(frame?.Text);
        _laidOut = frame;
        _stops = null;
        ClampOffsets();
        FindMatches();
        Compose();
        PlayWhatShows();
        ShowMoved();
    }

    private void Compose() => _shown = _laidOut?.AsShown(_scrolling.ByBox.IsEmpty ? null : _scrolling, _animations.Playing);

    /// <summary>Brings the parts of the overlay that have a place up to date with the frame.</summary>
    private void ShowMoved(bool isChanged = false) => Show(
        _selection,
        Overlay with
        {
            PressedLink = LinkOf(_gesture?.Target),
            FocusedLink = LinkOf(_focus),
            FocusedArea = _focus is { Kind: not StopKind.Link } stop ? VisibleAreaOf(stop) : null,
            CopyButton = CopyButtonAt(_pointer),
            ShowsScrollBars = _traits.HasScrollBoxes,
            Matches = _matches.Count == 0 ? null : _matches,
            Match = _matches.Count == 0 ? default : _match,
        },
        isChanged);

    private void Show(TextSelection selection, FrameOverlay overlay, bool isChanged = false)
    {
        var before = Overlay;
        _selection = selection;
        Overlay = selection.Range.IsEmpty
            ? overlay with { Selection = default, ShowsHandles = false }
            : overlay with { Selection = selection.Range };
        ReportState();
        if (isChanged || Overlay != before)
            Changed?.Invoke(this, EventArgs.Empty);
    }

    /// <summary>What a text may hold, so that the frames of one without it are never searched for it.</summary>
    private readonly record struct TextTraits(bool HasScrollBoxes, bool HasCode, bool HasAttachments)
    {
        public static TextTraits Of(AttributedString? text)
        {
            var scrolls = false;
            var hasCode = false;
            TextBlock? last = null;
            foreach (var paragraph in text?.Paragraphs ?? [])
            {
                // Most paragraphs share the last one's parent, which has been seen with all that is around it.
                for (var block = paragraph.Block; block is not null && block != last?.Parent; block = block.Parent)
                {
                    scrolls |= ScrollOffsets.Scrolls(block.Style);
                    hasCode |= block.Meaning.Role == BlockRole.Preformatted;
                }
                last = paragraph.Block;
            }
            return new(scrolls, hasCode, text?.Text.Contains(Characters.Attachment) ?? false);
        }
    }
}
