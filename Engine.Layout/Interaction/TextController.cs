namespace Galley.Engine.Layout;

/// <summary>
/// Selection and links for a view of any toolkit. The view passes its input in, in the frame's coordinates, and draws
/// <see cref="Overlay"/> over the frame. Use it from one thread.
/// </summary>
public sealed partial class TextController
{
    private TextSelection _selection;

    /// <summary>Is raised when <see cref="Overlay"/> has changed, so that the view must be drawn again.</summary>
    public event EventHandler? Changed;

    /// <summary>Is raised when an anchor, a focused link or the selection's free end should come into view.</summary>
    public event EventHandler<ScrollRequest>? ScrollRequested;

    /// <summary>What the view shows. The selection and the focus outlast a new layout of the same characters.</summary>
    public TextFrame? Frame
    {
        get;
        set
        {
            if (value == field)
                return;
            var isSameText = value?.Text.Text == field?.Text.Text;
            (field, _links, _press) = (value, null, isSameText ? _press : null);
            var overlay = Overlay with { PressedLink = Moved(Overlay.PressedLink), FocusedLink = Moved(FocusedLink) };
            Show(isSameText ? _selection : default, overlay);

            FrameLink? Moved(FrameLink? link) =>
                isSameText && link is not null ? Links.Find(other => other.Range == link.Range) : null;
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
        if (Frame.GetCaret(_selection.Focus) is { } caret)
            ScrollRequested?.Invoke(this, new(caret));
    }

    private void Show(TextSelection selection, FrameOverlay overlay)
    {
        var before = Overlay;
        (_selection, Overlay) = (selection, overlay with { Selection = selection.Range.IsEmpty ? default : selection.Range });
        if (Overlay != before)
            Changed?.Invoke(this, EventArgs.Empty);
    }
}
