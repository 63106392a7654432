namespace Galley.Engine.Elements;

/// <summary>The part of a <see cref="DetailsElement"/> that is always shown.</summary>
internal sealed class SummaryElement(ElementContext context) : HtmlElement(context);
