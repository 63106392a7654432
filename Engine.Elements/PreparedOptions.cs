namespace Galley.Engine.Elements;

/// <summary>A dialect with an app's options applied.</summary>
internal sealed record PreparedOptions(ElementRegistry Elements, StyleEnvironment Environment, MarkupOptions LeanParsing)
{
    public DocumentInfo Info { get; } = new() { Viewport = new(Environment.ViewportWidth, Environment.ViewportHeight) };

    public Func<ElementContext, HtmlElement> TextFactory { get; } = Elements.Find(ElementRegistry.TextName)!;

    public Func<ElementContext, HtmlElement> PlainFactory { get; } =
        Elements.Find(ElementRegistry.AnyName) ?? (context => new HtmlElement(context));
}
