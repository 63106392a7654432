namespace Galley.Engine.Elements;

/// <summary>A form field, shown as its value, its label, or a box that is ticked or not.</summary>
internal sealed class InputElement(ElementContext context) : FallbackElement(context)
{
    private string? Type => AttributeValues.Keyword(GetAttribute("type"));

    private string? Label => (Type, GetAttribute("value")) switch
    {
        ("submit", null) => "Submit",
        ("reset", null) => "Reset",
        ("image", var value) => GetAttribute("alt") ?? value,
        (_, null or "") => GetAttribute("placeholder"),
        ("password", var value) => new string(Characters.Disc, value.Length),
        (_, var value) => value,
    };

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Type is "checkbox" or "radio")
        {
            var mark = new CheckMark(IsRound: Type == "radio", HasAttribute("checked"), Style.Text.Color);
            var box = BoxStyle.Inline with
            {
                Margin = Style.Box.Margin,
                VerticalAlign = Style.Box.VerticalAlign,
                IsHidden = Style.Box.IsHidden,
            };
            AppendInPlace(builder, new CustomAttachment(mark) { Style = box, AltText = mark.IsChecked ? "[x]" : "[ ]" });
        }
        else if (Type != "hidden")
        {
            base.AppendFragment(builder);
        }
    }

    /// <summary>An empty field is still a line high.</summary>
    protected override void AppendContent(ParagraphBuilder builder) =>
        builder.AppendText(string.IsNullOrWhiteSpace(Label) ? [Characters.NoBreakSpace] : Label, Style, RunKind.Generated);
}
