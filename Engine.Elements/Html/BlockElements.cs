namespace Galley.Engine.Elements;

/// <summary>A paragraph of prose.</summary>
internal sealed class ParagraphElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Paragraph);

    protected override void AddHints(StyleHints hints) => hints.AddContentAlign(GetAttribute("align"));
}

/// <summary>A heading, from <c>h1</c> to <c>h6</c>.</summary>
internal sealed class HeadingElement(ElementContext context, int level) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Heading) { Number = level };
}

/// <summary>A block quotation.</summary>
internal sealed class QuotationElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Quotation);
}

/// <summary>Preformatted text.</summary>
internal sealed class PreformattedElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Preformatted);

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.Add("white-space", HasAttribute("wrap") ? "pre-wrap" : null);
    }
}

/// <summary>A division: a block, or an inline attachment if the app's renderer callback claims it.</summary>
internal sealed class DivElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) => hints.AddContentAlign(GetAttribute("align"));

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Document.RendererOf(this) is { } renderer)
        {
            AppendInPlace(builder, new CustomAttachment(renderer)
            {
                Style = Style.Box with { Display = Display.Inline },
                Attributes = Attributes,
                AltText = GetAttribute("title"),
            });
        }
        else
        {
            base.AppendFragment(builder);
        }
    }
}

/// <summary>A horizontal rule, which is an empty block with a border.</summary>
internal sealed class RuleElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Rule);

    protected override void AddHints(StyleHints hints)
    {
        var align = AttributeValues.Keyword(GetAttribute("align"));
        hints.Add("margin-left", align == "left" ? "0" : null);
        hints.Add("margin-right", align == "right" ? "0" : null);
        hints.AddLength("width", GetAttribute("width"));

        if ((LegacyColor.ToCss(GetAttribute("color")) ?? (HasAttribute("noshade") ? "gray" : null)) is { } color)
        {
            hints.Add("border-style", "solid");
            hints.Add("border-color", color);
            hints.Add("background-color", color);
        }

        // The size takes in both borders.
        var size = AttributeValues.Integer(GetAttribute("size"));
        if (size <= 1)
            hints.AddPixels("border-bottom-width", 0);
        else
            hints.AddPixels("height", size - 2);
    }
}
