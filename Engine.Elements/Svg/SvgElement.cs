using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>A drawing in the document itself, which the app's image decoder reads. Without one, its text stands in.</summary>
internal sealed class SvgElement(ElementContext context) : ReplacedElement(context)
{
    /// <summary>Empty for an ornament, and null if it has no name.</summary>
    private string? AltText => GetAttribute("aria-hidden") == "true" || GetAttribute("role") is "presentation" or "none"
        ? ""
        : GetAttribute("aria-label") ?? Words(DomElement!.Children.Where(child => child.LocalName == "title")) ?? VisibleText;

    private string? VisibleText
    {
        get
        {
            List<IElement> texts = [];
            DomWalk.Visit(Dom, texts, static (node, texts) =>
            {
                if (node is not IElement { LocalName: "text" or "foreignObject" } text)
                    return true;

                // A switch shows one of its children.
                if (text.ParentElement is not { LocalName: "switch" } || text.PreviousElementSibling is null)
                    texts.Add(text);
                return false;
            });
            return Words(texts);
        }
    }

    internal override Func<ElementContext, HtmlElement>? FactoryFor(INode child) => SvgPartElement.FactoryOf(child);

    internal override ImageSource? ToMask(string id, string localName) => Options.ImageDecoders.Count == 0
        ? null
        : Document.Host.CreateImage(InlineSvgWriter.WriteMask(this, localName == "mask" ? "mask" : "clip-path", id));

    protected override void AddHints(StyleHints hints)
    {
        foreach (var name in (ReadOnlySpan<string>)["width", "height"])
            hints.Add(name, SvgPartElement.AsCssLength(GetAttribute(name)));
        foreach (var name in (ReadOnlySpan<string>)["opacity", "overflow"])
            hints.Add(name, GetAttribute(name));
        SvgPartElement.AddPresentationAttributes(this, hints);
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Options.ImageDecoders.Count == 0)
        {
            Document.ReportOnce(DiagnosticKind.Unsupported, "Inline SVG needs an image decoder; only its text is shown.");
        }
        else if (Document.Host.CreateImage(InlineSvgWriter.Write(this, builder.Budget)) is { } drawing)
        {
            if (Style.State.OwnValues.Any(own => own is { Property.Name: "overflow-x", Value: Overflow.Visible }))
                Document.ReportOnce(
                    DiagnosticKind.Unsupported, "An <svg> is clipped to its box, though its overflow is visible.");
            AppendPicture(builder, drawing, AltText);
            return;
        }

        builder.BeginBox(Style with { Box = Box.IsInlineLevel ? Box with { Display = Display.InlineBlock } : Box });
        AddAnchor(builder);
        builder.AppendText(VisibleText, Style, RunKind.Generated);
        builder.EndBox();
    }

    private static string? Words(IEnumerable<IElement> elements) =>
        AttributeValues.Collapse(string.Join(' ', elements.Select(DomWalk.Text))) is { Length: > 0 } words ? words : null;
}
