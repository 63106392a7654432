namespace Galley.Engine.Elements;

/// <summary>A division: a block, or an inline attachment if the app's renderer callback claims it.</summary>
internal sealed class DivElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) => hints.AddContentAlign(GetAttribute("align"));

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Document.RendererOf(this) is { } renderer)
        {
            AppendInPlace(builder, new CustomAttachment(renderer)
            {
                Style = Style.Box with { Display = Display.Inline },
                Attributes = Attributes,
                AltText = GetAttribute("title"),
            });
        }
        else
        {
            base.AppendFragment(builder);
        }
    }
}
