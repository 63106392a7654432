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
