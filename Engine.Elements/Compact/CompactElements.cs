using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The classes of the compact dialect's tags.</summary>
internal static class CompactElements
{
    public static ElementRegistry All { get; } = new(new()
    {
        [ElementRegistry.AnyName] = context => new CompactElement(context),
        [ElementRegistry.TextName] = context => new CompactTextElement(context),
        ["a"] = context => new CompactLinkElement(context),
        ["br"] = context => new CompactBreakElement(context),
        ["div"] = context => new CompactDivElement(context),
        ["hr"] = context => new CompactRuleElement(context),
        ["img"] = context => new CompactImageElement(context),
        ["s"] = context => new CompactOutlineElement(context),
        ["u"] = context => new CompactUnderlineElement(context),
    });
}

/// <summary>Text as it was typed, in which a line end ends the paragraph.</summary>
internal sealed class CompactTextElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        var text = Text.AsSpan();
        foreach (var line in text.Split('\n'))
        {
            if (line.Start.Value > 0)
                EndParagraph(builder);
            if (!text[line].IsEmpty)
                builder.AppendText(text[line], Style with { Text = EnterParagraph(builder) });
        }
    }
}

/// <summary>The end of a paragraph.</summary>
internal sealed class CompactBreakElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder) => EndParagraph(builder);
}

/// <summary>A place for the app's renderer to draw in. It gives nothing if the app has none for it.</summary>
internal sealed class CompactDivElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var attributes = new Dictionary<string, string>(Attributes, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in State.Attributes)
            attributes.TryAdd(name, value);

        if (Options.Renderer?.Invoke(attributes) is not { } renderer)
            return;

        var drawing = new CustomAttachment(renderer) { Style = Style.Box, Attributes = attributes };
        builder.AppendAttachment(drawing, EnterParagraph(builder));
    }
}

/// <summary>A bar across the text, of a <c>height</c> and a <c>color</c>.</summary>
internal sealed class CompactRuleElement(ElementContext context) : CompactElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Rule);

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.AddLength("height", GetAttribute("height"));
    }
}

/// <summary>A picture in the line.</summary>
internal sealed class CompactImageElement(ElementContext context) : CompactElement(context)
{
    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        hints.AddLength("width", GetAttribute("width"));
        hints.AddLength("height", GetAttribute("height"));
        hints.AddVerticalAlign(GetAttribute("valign"));
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var style = EnterParagraph(builder);
        var url = GetAttribute("src");
        var altText = GetAttribute("alt");
        if (string.IsNullOrWhiteSpace(url) || Document.Host.LoadImage(url, null) is not { } source)
        {
            MissingImage.Append(builder, Style, altText, hasUrl: url is not null);
            return;
        }

        var picture = new ImageAttachment(source) { Style = Style.Box, AltText = altText, MaxSize = Options.MaxImageSize };
        builder.AppendAttachment(picture, style);
    }
}

/// <summary>A link, which is underlined whatever is around it.</summary>
internal sealed class CompactLinkElement(ElementContext context) : CompactElement(context)
{
    internal override void Surround(ParagraphBuilder builder, HtmlElement child) =>
        builder.Link = Document.LinkOf(this) ?? builder.Link;

    protected override CompactState Refine(CompactState inherited) => base.Refine(inherited) with { Underline = null };

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var outer = builder.Link;
        Surround(builder, this);
        base.AppendFragment(builder);
        builder.Link = outer;
    }
}

/// <summary>The <c>s</c> tag: a stroke around the glyphs. Its <c>color</c> is the stroke's, not the text's.</summary>
internal sealed class CompactOutlineElement(ElementContext context) : CompactElement(context)
{
    private const float DefaultWidth = 3;

    protected override string? TextColor => null;

    private float Width => float.TryParse(GetAttribute("width")?.TrimEnd('%'), CultureInfo.InvariantCulture, out var width)
        && float.IsFinite(width) ? Math.Clamp(width, -100, 100) : DefaultWidth;

    private SKColor? Color => GetAttribute("color") is { } color && CssText.IsOneValue(color)
        ? Document.Resolver.ResolveAnonymous(Document.Resolver.InitialStyle, "color:" + color).Text.Color
        : null;

    protected override CompactState Refine(CompactState inherited) =>
        base.Refine(inherited) with { OutlineWidth = Width, OutlineColor = Color };
}

/// <summary>An underline, whose <c>style</c> is none, single, thick or double.</summary>
internal sealed class CompactUnderlineElement(ElementContext context) : CompactElement(context)
{
    protected override CompactState Refine(CompactState inherited) =>
        base.Refine(inherited) with { Underline = AttributeValues.Keyword(GetAttribute("style")) ?? "single" };
}
