namespace Galley.Engine.Elements;

/// <summary>The <c>html</c> element. Its background belongs to the canvas and its overflow to the viewport.</summary>
internal class RootElement(ElementContext context) : HtmlElement(context)
{
    protected override BlockMeaning Meaning => new(BlockRole.Document);

    protected virtual bool GivesBackground => true;

    protected virtual bool GivesOverflow => true;

    private BodyElement? Body
    {
        get
        {
            for (var index = 0; index < Children.Count; index++)
            {
                if (Children[index] is BodyElement body)
                    return body;
            }

            return null;
        }
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var box = Parent is null ? WithFlowOfBody(Style.Box) : Style.Box;
        if (Style.Text.Language is { } language && builder.Info.Language is null)
            builder.Info = builder.Info with { Language = language };
        if (box.Background.IsVisible && GivesBackground)
        {
            builder.Info = builder.Info with { Background = box.Background };
            box = box with { Background = Background.None };
        }

        if (Clips(box) && GivesOverflow)
        {
            builder.Info = builder.Info with { ViewportOverflow = (box.OverflowX, box.OverflowY) };
            box = box with { OverflowX = Overflow.Visible, OverflowY = Overflow.Visible };
        }

        AppendBox(builder, ReferenceEquals(box, Style.Box) ? Style : Style with { Box = box });
        if (Parent is null && builder.Info.Background.Color.Alpha == 0
            && ColorSchemeProperties.CanvasOf(Style, Options.IsDark) is { } canvas)
        {
            builder.Info = builder.Info with { Background = builder.Info.Background with { Color = canvas } };
        }
    }

    protected static bool Clips(BoxStyle box) => box.OverflowX != Overflow.Visible || box.OverflowY != Overflow.Visible;

    /// <summary>Containment on the root or the body keeps the body's properties from being propagated.</summary>
    protected static bool Propagates(BoxStyle root, BoxStyle body) =>
        root.Containment.Used == Contain.None && body.Containment.Used == Contain.None && body.Display != Display.None;

    /// <summary>The principal writing mode is the body's (CSS Writing Modes, section 8).</summary>
    private BoxStyle WithFlowOfBody(BoxStyle box) =>
        Body?.Style.Box is { } body && Propagates(box, body)
            ? box.WrittenAs(body)
            : box;
}

/// <summary>The body. It gives the canvas the background and the overflow that the root does not.</summary>
internal sealed class BodyElement(ElementContext context) : RootElement(context)
{
    protected override bool GivesBackground =>
        Parent is RootElement { Style.Box: { Background.IsVisible: false } root } && Propagates(root, Style.Box);

    protected override bool GivesOverflow =>
        Parent is RootElement { Style.Box: var root } && !Clips(root) && Propagates(root, Style.Box);

    protected override void AddHints(StyleHints hints)
    {
        hints.AddBackground(GetAttribute("bgcolor"), GetAttribute("background"));
        hints.AddColor("color", GetAttribute("text"));
        hints.AddLength("margin-inline", GetAttribute("marginwidth") ?? GetAttribute("leftmargin"));
        hints.AddLength("margin-block", GetAttribute("marginheight") ?? GetAttribute("topmargin"));
        Document.LinkColor = LegacyColor.ToCss(GetAttribute("link"));
    }
}
