namespace Galley.Engine.Elements;

/// <summary>A button, whose content is the document's own and stands in the middle of its height.</summary>
internal sealed class ButtonElement(ElementContext context) : ControlElement(context)
{
    protected override ControlKind Kind => ControlKind.Button;

    public static BoxStyle Centred(BoxStyle box) => box.Alignment.AlignContent == default
        ? box with { Alignment = box.Alignment with { AlignContent = new(AlignmentKeyword.Center, OverflowAlignment.Safe) } }
        : box;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var display = Style.Box.Display;
        var box = Decorate(OuterBox());
        box = display.HasItems() || display == Display.Contents ? box with { Display = display } : Centred(box);
        AppendBox(builder, Style with { Box = box });
    }
}
