namespace Galley.Engine.Elements;

/// <summary>An underline, whose <c>style</c> is none, single, thick or double.</summary>
internal sealed class CompactUnderlineElement(ElementContext context) : CompactElement(context)
{
    protected override CompactState Refine(CompactState inherited) =>
        base.Refine(inherited) with { Underline = AttributeValues.Keyword(GetAttribute("style")) ?? "single" };
}
