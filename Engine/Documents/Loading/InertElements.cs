using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>Makes the HTML elements of one document, so that building it takes time and memory in step with its size.</summary>
/// <param name="maxElements">Unclosed formatting is reopened in every later block, so a few tags can ask for millions.</param>
internal sealed class InertElements(long maxElements) : IElementFactory<Document, HtmlElement>
{
    /// <summary>A checked radio button searches all the elements before it; so many steps are allowed for that.</summary>
    private const long InputBudget = 20_000_000;

    private const int FirstFence = 2 * Limits.FlattenedDepth;
    private const int FenceSpacing = 256;
    private const int FenceWidth = 4;

    private static readonly IElementFactory<Document, HtmlElement> Standard =
        Configuration.Default.Services.OfType<IElementFactory<Document, HtmlElement>>().Single();

    private long _count;
    private long _inputCost;

    /// <summary>About how deep the parser is.</summary>
    public int Depth { get; set; }

    public HtmlElement Create(Document document, string localName, string? prefix = null, NodeFlags flags = NodeFlags.None)
    {
        if (++_count > maxElements)
            throw ParsingLimits.TooManyNodes(nameof(Limits.MaxDepth), "Nested tags that are never closed, and so reopen,");
        var element = PlainFlags(localName) is { } plain
            ? new HtmlElement(document, localName, prefix, plain)
            : Standard.Create(document, localName, prefix, flags);

        // Most tags make the parser search the stack of open elements up to the nearest scope boundary. Far past the depth
        // at which the tree is flattened, some elements are made boundaries (fences), which keeps that search short.
        return Depth >= FirstFence && Depth % FenceSpacing < FenceWidth && !element.Flags.HasFlag(NodeFlags.Scoped)
            ? new HtmlElement(document, localName, prefix, element.Flags | NodeFlags.Scoped | NodeFlags.Special)
            : element;
    }

    /// <summary>
    /// The parser's flags for the elements that are made without their behaviour: a real <c>iframe</c> parses its
    /// <c>srcdoc</c>, and the others search the document or their children over and over.
    /// </summary>
    private NodeFlags? PlainFlags(string localName) => localName switch
    {
        "iframe" => NodeFlags.Special | NodeFlags.LiteralText,
        "base" => NodeFlags.Special | NodeFlags.SelfClosing,
        "input" when (_inputCost += _count) > InputBudget => NodeFlags.Special | NodeFlags.SelfClosing,
        "select" => NodeFlags.Special,
        "video" or "audio" => NodeFlags.None,
        _ => null,
    };
}
