namespace Galley.Engine.Elements;

/// <summary>Another page in this one. It is never loaded.</summary>
internal sealed class FrameElement(ElementContext context) : MediaElement(context, MediaKind.Frame)
{
    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        if (GetAttribute("frameborder") is { } border && AttributeValues.Integer(border) is null or 0)
            hints.AddPixels("border-width", 0);
    }
}
