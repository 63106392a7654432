namespace Galley.Engine.Elements;

/// <summary>A drawing in the document itself, which the app's image decoder reads. Without one, its text stands in.</summary>
internal sealed class SvgElement(ElementContext context) : ReplacedElement(context)
{
    /// <summary>Its box clips by default, so only a declaration says this.</summary>
    public bool Overflows =>
        !Style.Box.IsScrollContainer
            && Style.State.OwnValues.Any(own => own is { Property.Name: "overflow-x", Value: Overflow.Visible });

    /// <summary>Empty for an ornament, and null if it has no name.</summary>
    private string? AltText => GetAttribute("aria-hidden") == "true" || GetAttribute("role") is "presentation" or "none"
        ? ""
        : GetAttribute("aria-label") ?? Words(DomElement!.Children.Where(child => child.LocalName == "title")) ?? VisibleText;

    private string? VisibleText
    {
        get
        {
            List<DomElement> texts = [];
            for (var part = DomElement; part is not null;)
            {
                // A switch shows one of its children.
                var isText = part.LocalName is "text" or "foreignObject";
                if (isText && (part.Parent is not { LocalName: "switch" } || part.Index == 0))
                    texts.Add(part);
                part = part.NextIn(DomElement!, skipsChildren: isText);
            }

            return Words(texts);
        }
    }

    internal override Func<ElementContext, HtmlElement>? FactoryFor(DomNode child) => SvgPartElement.FactoryOf(child);

    internal override string? ToEffect(string id, string localName) => Options.ImageDecoders.Count == 0 && localName != "filter"
        ? null
        : InlineSvgWriter.WriteEffect(this, localName == "clipPath" ? "clip-path" : localName, id);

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
        else if (InlineSvgWriter.Write(this, builder.Budget) is var markup && Document.Host.CreateImage(markup) is { } drawing)
        {
            // Its shapes blend with its own background, and with nothing behind that.
            var box = ShapedBox;
            if (box.Background.IsVisible && markup.Contains("mix-blend-mode", StringComparison.Ordinal))
                box = box with { Effects = box.Effects with { IsIsolated = true } };
            AppendPicture(builder, drawing, AltText, box: box);
            return;
        }

        builder.BeginBox(Style with { Box = Box.IsInlineLevel ? Box with { Display = Display.InlineBlock } : Box });
        AddAnchor(builder);
        builder.AppendText(VisibleText, Style, RunKind.Generated);
        builder.EndBox();
    }

    private static string? Words(IEnumerable<DomElement> elements) =>
        AttributeValues.Collapse(string.Join(' ', elements.Select(element => element.Text))) is { Length: > 0 } words
            ? words
            : null;
}
