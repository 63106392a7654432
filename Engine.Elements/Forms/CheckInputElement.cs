namespace Galley.Engine.Elements;

/// <summary>A check box or a radio button. With <c>appearance: none</c> it is a box for a sheet to draw.</summary>
internal sealed class CheckInputElement(ElementContext context) : InputElement(context)
{
    protected override bool IsRow => false;

    protected override ControlKind Kind => Style.Form.Appearance == Appearance.None ? ControlKind.None : ControlKind.Mark;

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var box = Style.Box;
        if (box.Display == Display.Contents)
            return;
        if (Style.Form.Appearance == Appearance.None)
        {
            AppendBox(builder, Style with { Box = box.Display.HasItems() ? box : OuterBox() });
            return;
        }

        // The native look has no room for a border or padding, and covers any background.
        var isOverruled = DomElement!.HasAttribute("checked") && !ElementStates.IsChecked(DomElement);
        var mark = new CheckMark(IsRound: Type == "radio", HasAttribute("checked") && !isOverruled, Colors);
        box = box with
        {
            Display = OuterBox().IsInlineLevel ? Display.InlineBlock : Display.Block,
            Control = Kind,
            Width = box.Width.IsAuto ? CheckMark.NaturalSize * Zoom : box.Width,
            Height = box.Height.IsAuto ? CheckMark.NaturalSize * Zoom : box.Height,
            Border = default,
            Padding = default,
            Background = Background.None,
        };
        AppendInPlace(builder, new CustomAttachment(mark) { Style = box, AltText = mark.IsChecked ? "[x]" : "[ ]" });
    }
}
