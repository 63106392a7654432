namespace Galley.Engine.Elements;

/// <summary>A stretch of text that means nothing more than its style.</summary>
internal sealed class SpanElement(ElementContext context) : HtmlElement(context);
