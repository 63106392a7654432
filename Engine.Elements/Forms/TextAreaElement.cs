namespace Galley.Engine.Elements;

/// <summary>A field for lines of text, which is as large as its <c>cols</c> and <c>rows</c> and cuts off the rest.</summary>
internal sealed class TextAreaElement(ElementContext context) : ControlElement(context)
{
    public const string PlaceholderCss = "color:#757575;-webkit-text-security:none;";

    private const int DefaultColumns = 20;
    private const int DefaultRows = 2;
    private const float ScrollBarWidth = 15;

    /// <summary>Its own width is what the control asks for. The percentages make it as wide as the control has become.</summary>
    private const string EditorCss = "min-inline-size:100%;max-inline-size:100%;";

    /// <summary>Two strokes in the corner by which it could be resized.</summary>
    private const string GripCss = """
        background:linear-gradient(135deg,#0000 46%,#666 50%,#0000 56%,#0000 72%,#666 77%,#0000 83%)
        right 1px bottom 1px/7px 7px no-repeat
        """;

    internal override bool HasOwnDirection => true;

    protected override ControlKind Kind => ControlKind.Field;

    protected override void AddHints(StyleHints hints) =>
        hints.Add("white-space", AttributeValues.Keyword(GetAttribute("wrap")) == "off" ? "pre" : null);

    protected override BoxStyle Decorate(BoxStyle box)
    {
        box = base.Decorate(box);
        if (!box.IsScrollContainer)
            box = box with { OverflowX = Overflow.Auto, OverflowY = Overflow.Auto };
        if (!Style.Form.IsResizable)
            return box;
        var grip = Part(GripCss).Box.Background.Layers;
        return box with { Background = box.Background with { Layers = [.. grip, .. box.Background.Layers] } };
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var text = Text;
        var editor = Part(EditorCss);
        if (text.Length == 0 && GetAttribute("placeholder") is { } placeholder
            && Part(PseudoElement.Placeholder, EditorCss + PlaceholderCss) is { Box.Display: not Display.None } style)
        {
            text = placeholder;
            editor = style;
        }
        AppendLabel(builder, text, Style.Form.FitsContent ? editor : Sized(editor));
    }

    private ComputedStyle Sized(ComputedStyle editor)
    {
        var scrolls = Style.Box.OverflowY is Overflow.Auto or Overflow.Scroll or Overflow.Visible;
        var width =
            MathF.Ceiling((CountOf("cols") ?? DefaultColumns) * MeasureCharacters().Average) + (scrolls ? ScrollBarWidth : 0);
        return WithBlockSize(WithInlineSize(editor, width), (CountOf("rows") ?? DefaultRows) * LineHeightOf(Style.Text));
    }
}
