namespace Galley.Engine.Elements;

/// <summary>The <c>html</c> element. Its background and overflow belong to the canvas, not to its box.</summary>
internal class RootElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Document);

    protected virtual bool GivesBackground => true;

    protected virtual bool GivesOverflow => true;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var box = Style.Box;
        if (box.Background.IsVisible && GivesBackground)
        {
            builder.Info = builder.Info with { Background = box.Background };
            box = box with { Background = Background.None };
        }
        if (Clips(box) && GivesOverflow)
            box = box with { OverflowX = Overflow.Visible, OverflowY = Overflow.Visible };
        AppendBox(builder, ReferenceEquals(box, Style.Box) ? Style : Style with { Box = box });
    }

    protected static bool Clips(BoxStyle box) => box.OverflowX != Overflow.Visible || box.OverflowY != Overflow.Visible;
}
