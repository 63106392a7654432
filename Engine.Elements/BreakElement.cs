namespace Galley.Engine.Elements;

/// <summary>A forced line break that stays inside its paragraph. Of its own style, only <c>clear</c> counts.</summary>
internal sealed class BreakElement(ElementContext context) : HtmlElement(context)
{
    protected override void AddHints(StyleHints hints) => hints.Add("clear", AttributeValues.Keyword(GetAttribute("clear")) switch
    {
        "all" or "both" => "both",
        var side and ("left" or "right") => side,
        _ => null,
    });

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var text = (Parent ?? this).Style.Text;
        var clears = Style.Box.Clear != ClearSide.None;
        AddAnchor(builder);
        if (clears)
            builder.BeginInline(BoxStyle.Inline with { Clear = Style.Box.Clear }, text);
        builder.AppendLineBreak(text);
        if (clears)
            builder.EndBox();
    }
}
