namespace Galley.Engine.Elements;

/// <summary>Text, in the style of the element around it.</summary>
internal sealed class TextElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder) => builder.AppendText(Dom.Text.Span, Style);
}

/// <summary>A stretch of text that means nothing more than its style.</summary>
internal sealed class SpanElement(ElementContext context) : HtmlElement(context);

/// <summary>A link, a named place, or both.</summary>
internal sealed class AnchorElement(ElementContext context) : HtmlElement(context)
{
    internal override void Surround(ParagraphBuilder builder, HtmlElement child) =>
        builder.Link = Document.LinkOf(this) ?? builder.Link;

    protected override void AddHints(StyleHints hints)
    {
        if (Document.LinkColor is { } color && HasAttribute("href"))
            hints.Add("color", color);
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var outer = builder.Link;
        var start = builder.Length;
        Surround(builder, this);
        base.AppendFragment(builder);
        if (builder.Link != outer)
            Document.Hotspots?.Add(HotspotKind.RestyledLink, this, start, builder);
        builder.Link = outer;
    }

    private protected override void AddAnchor(ParagraphBuilder builder)
    {
        base.AddAnchor(builder);
        if (GetAttribute("name") is { Length: > 0 } name && name != GetAttribute("id"))
            builder.AddAnchor(name);
    }
}

/// <summary>The old way to set a family, a size from 1 to 7, and a colour.</summary>
internal sealed class FontElement(ElementContext context) : HtmlElement(context)
{
    private const int MediumSize = 3;

    private static readonly string[] Sizes = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

    protected override void AddHints(StyleHints hints)
    {
        hints.AddColor("color", GetAttribute("color"));
        hints.Add("font-family", GetAttribute("face"));

        var size = GetAttribute("size");
        if (AttributeValues.Integer(size) is { } number)
        {
            var origin = size.AsSpan().TrimStart() is ['+' or '-', ..] ? MediumSize : 0L;
            hints.Add("font-size", Sizes[Math.Clamp(origin + number, 1, Sizes.Length) - 1]);
        }
    }
}

/// <summary>The <c>bdi</c> element: text whose direction is its own, and by default that of its first letter.</summary>
internal sealed class IsolateElement(ElementContext context) : HtmlElement(context)
{
    internal override bool HasOwnDirection => true;

    private protected override bool TakesDirectionFromText =>
        AttributeValues.Keyword(GetAttribute("dir")) is not ("ltr" or "rtl");
}

/// <summary>A forced line break that stays inside its paragraph. Of its own style, only <c>clear</c> counts.</summary>
internal sealed class BreakElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) => hints.Add("clear", AttributeValues.Keyword(GetAttribute("clear")) switch
    {
        "all" or "both" => "both",
        var side and ("left" or "right") => side,
        _ => null,
    });

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var text = (Parent ?? this).Style.Text;
        var clears = Style.Box.Clear != ClearSide.None;
        AddAnchor(builder);
        if (clears)
            builder.BeginInline(BoxStyle.Inline with { Clear = Style.Box.Clear }, text);
        builder.AppendLineBreak(text);
        if (clears)
            builder.EndBox();
    }
}

/// <summary>A place in a word where the line may break, even in text that does not wrap.</summary>
internal sealed class WordBreakElement(ElementContext context) : HtmlElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder) =>
        builder.AppendBreakOpportunity((Parent ?? this).Style.Text);
}
