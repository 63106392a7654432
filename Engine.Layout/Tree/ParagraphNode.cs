namespace Galley.Engine.Layout;

/// <summary>A whole paragraph: its parts in the string, and the boxes that hang in it.</summary>
internal sealed class ParagraphNode(AttributedString source, int firstPart) : LayoutNode
{
    private List<int>? _laterParts;
    private List<BoxNode>? _boxes;
    private InlineContent? _content;

    public AttributedString Source { get; } = source;

    public int PartCount => 1 + (_laterParts?.Count ?? 0);

    /// <summary>A box for each attachment, in order.</summary>
    public IReadOnlyList<BoxNode> Boxes => (IReadOnlyList<BoxNode>?)_boxes ?? [];

    /// <summary>The paragraph before it in its block, from which an inline box may run on.</summary>
    public ParagraphNode? Previous { get; init; }

    public ParagraphNode? Next { get; set; }

    public bool IsOutsideMarker { get; init; }

    public bool IsShaped => _content is not null;

    public bool IsEnded => Source.IsEnded(Part(PartCount - 1));

    public TextParagraph Part(int index) => Source.Paragraphs[index == 0 ? firstPart : _laterParts![index - 1]];

    public void AddPart(int part) => (_laterParts ??= []).Add(part);

    public void AddBox(BoxNode box) => (_boxes ??= []).Add(box);

    /// <summary>Its shaped content, made on first use. Threads that race make equal ones, so no lock is needed.</summary>
    public InlineContent Shape(TextShaper shaper, CancellationToken cancellation) =>
        _content ??= InlineCollector.Collect(this, shaper, cancellation);
}
