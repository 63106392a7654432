namespace Galley.Engine.Elements;

/// <summary>An element inside a drawing. It takes part in the cascade, and is drawn with the rest by the image decoder.</summary>
internal class SvgPartElement(ElementContext context) : HtmlElement(context)
{
    public const string Namespace = "http://www.w3.org/2000/svg";

    /// <summary>The attributes that go through the cascade always, since text in a drawing is styled as any other.</summary>
    private static readonly HashSet<string> TextAttributes =
    [
        "color", "display", "visibility", "direction", "font-family", "font-size", "font-weight", "font-style", "font-stretch",
        "letter-spacing", "word-spacing", "text-decoration",
    ];

    /// <summary>Null for an element of another language, such as the HTML in a <c>foreignObject</c>.</summary>
    public static Func<ElementContext, HtmlElement>? FactoryOf(DomNode node) => node switch
    {
        not DomElement { NamespaceUri: Namespace or "" } => null,
        DomElement { LocalName: "foreignObject" } => context => new ForeignObjectElement(context),
        DomElement { LocalName: "script" } => context => new InertElement(context),
        DomElement { LocalName: "style" } => context => new StyleElement(context),
        DomElement { Parent.LocalName: "foreignObject" } => null,
        _ => context => new SvgPartElement(context),
    };

    /// <summary>Whether the cascade has the last word on an attribute. The decoder reads the others as they are.</summary>
    public static bool IsCascaded(string name, string value) =>
        TextAttributes.Contains(name)
        || (value.Contains('(') && !value.StartsWith("url(", StringComparison.Ordinal)
            && name != "transform" && SvgProperties.Includes(name));

    public static void AddPresentationAttributes(HtmlElement element, StyleHints hints)
    {
        foreach (var attribute in element.DomElement!.Attributes)
        {
            var name = attribute.Name;
            if (element.GetAttribute(name) is { } value && IsCascaded(name, value))
                hints.Add(name, name is "font-size" or "letter-spacing" or "word-spacing" ? AsCssLength(value) : value);
        }
    }

    /// <summary>A bare number is in pixels; the rest is CSS already.</summary>
    public static string? AsCssLength(string? value) => value?.Trim() is [.., >= '0' and <= '9'] number ? number + "px" : value;

    internal override Func<ElementContext, HtmlElement>? FactoryFor(DomNode child) => FactoryOf(child);

    protected override void AddHints(StyleHints hints)
    {
        hints.Add("-galley-role", "svg");
        AddPresentationAttributes(this, hints);
    }
}

/// <summary>HTML in a drawing. Its fragment is its content, in a block of its height.</summary>
internal sealed class ForeignObjectElement(ElementContext context) : SvgPartElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder) => AppendBox(builder, Style with
    {
        Box = BoxStyle.Block.WrittenAs(Style.Box) with
        {
            Display = Display.FlowRoot,
            Position = Positioning.Relative,
            Height = AttributeValues.Dimension(GetAttribute("height")) is { IsFixed: true } height ? height : Length.Auto,
        },
    });
}
