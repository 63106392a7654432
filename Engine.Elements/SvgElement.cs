namespace Galley.Engine.Elements;

/// <summary>A drawing in the document itself, which the app's image decoder reads. Without one, its text stands in.</summary>
internal sealed class SvgElement(ElementContext context) : ReplacedElement(context)
{
    protected override void AddHints(StyleHints hints)
    {
        foreach (var side in (ReadOnlySpan<string>)["width", "height"])
        {
            // A bare number is in pixels; the rest is CSS already.
            if (GetAttribute(side)?.Trim() is [.., var last] value)
                hints.Add(side, char.IsAsciiDigit(last) ? value + "px" : value);
        }
        hints.Add("display", AttributeValues.Keyword(GetAttribute("display")));
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Options.ImageDecoders.Count == 0)
        {
            Document.ReportOnce(DiagnosticKind.Unsupported, "Inline SVG needs an image decoder; only its text is shown.");
        }
        else if (Document.Host.CreateImage(InlineSvgWriter.Write(this, builder.Budget)) is { } drawing)
        {
            AppendPicture(builder, drawing, GetAttribute("aria-label"));
            return;
        }

        builder.BeginBox(Style with { Box = Box.IsInlineLevel ? Box with { Display = Display.InlineBlock } : Box });
        AddAnchor(builder);
        builder.AppendText(InlineSvgWriter.VisibleText(this), Style);
        builder.EndBox();
    }
}
