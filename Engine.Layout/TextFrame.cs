namespace Galley.Engine.Layout;

/// <summary>Text that is laid out at one width. It is immutable, and can be drawn and asked from any thread.</summary>
public sealed partial class TextFrame
{
    private readonly Cut? _cut;

    internal TextFrame(Typesetter typesetter, BoxFragment root, Cut? cut)
    {
        Typesetter = typesetter;
        Root = root;
        _cut = cut;
        VisibleRange = cut?.Visible ?? new(0, typesetter.Text.Length);
    }

    /// <summary>The text that was laid out.</summary>
    public AttributedString Text => Typesetter.Text;

    /// <summary>The width that it was laid out at.</summary>
    public float Width => Root.Size.Width;

    /// <summary>The height of what it shows.</summary>
    public float Height => Root.Size.Height;

    /// <summary>Every line in document order, those in cells, floats and inline-blocks too.</summary>
    public IReadOnlyList<TextLine> Lines => field ??= TextLine.In(Content);

    /// <summary>Whether a limit of lines or height left out text, or all or part of a picture.</summary>
    public bool IsTruncated => _cut is { LeavesOut: true };

    /// <summary>From the first character that it shows to the last.</summary>
    public TextRange VisibleRange { get; internal init; }

    /// <summary>
    /// The text inside <see cref="VisibleRange"/> that an ellipsis at the head or the middle of the last line stands for.
    /// </summary>
    public TextRange ElidedRange => _cut?.Elided ?? default;

    internal Typesetter Typesetter { get; }

    internal BoxFragment Root { get; }

    internal FrameContent Content { get => field ??= new(Typesetter, new(Root), VisibleRange, _cut); private set; }
}
