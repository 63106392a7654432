namespace Galley.Engine.Elements;

/// <summary>The body. It gives the canvas the background and the overflow that the root does not.</summary>
internal sealed class BodyElement(ElementContext context) : RootElement(context)
{
    protected override bool GivesBackground =>
        Parent is RootElement { Style.Box: { Background.IsVisible: false } root } && Propagates(root, Style.Box);

    protected override bool GivesOverflow =>
        Parent is RootElement { Style.Box: var root } && !Clips(root) && Propagates(root, Style.Box);

    protected override void AddHints(StyleHints hints)
    {
        hints.AddBackground(this);
        hints.AddColor("color", GetAttribute("text"));
        hints.AddLength("margin-inline", GetAttribute("marginwidth") ?? GetAttribute("leftmargin"));
        hints.AddLength("margin-block", GetAttribute("marginheight") ?? GetAttribute("topmargin"));
        Document.LinkColor = LegacyColor.ToCss(GetAttribute("link"));
    }
}
