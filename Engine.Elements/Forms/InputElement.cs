namespace Galley.Engine.Elements;

/// <summary>An <c>input</c>. Each of its types has a subclass.</summary>
internal abstract class InputElement(ElementContext context) : ControlElement(context)
{
    protected string? Type => GetAttribute("type")?.ToLowerInvariant();

    protected override bool IsRow => true;

    protected override ControlKind Kind => ControlKind.Field;

    /// <summary>The element for an input's type. One that is not known is a text field.</summary>
    public static HtmlElement Create(ElementContext context) => TypeOf(context) switch
    {
        "hidden" => new InertElement(context),
        "image" => new ImageElement(context),
        "checkbox" or "radio" => new CheckInputElement(context),
        "button" or "submit" or "reset" => new ButtonInputElement(context),
        "date" or "time" or "datetime-local" or "month" or "week" => new DateInputElement(context),
        "range" => new RangeInputElement(context),
        "color" => new ColorInputElement(context),
        "file" => new FileInputElement(context),
        _ => new TextInputElement(context),
    };

    private static string? TypeOf(ElementContext context) =>
        (context.Dom as DomElement)?.GetAttribute("type")?.ToLowerInvariant();
}

/// <summary>A button whose label is its value.</summary>
internal sealed class ButtonInputElement(ElementContext context) : InputElement(context)
{
    protected override bool IsRow => false;

    protected override ControlKind Kind => ControlKind.Button;

    protected override BoxStyle Decorate(BoxStyle box) => ButtonElement.Centred(base.Decorate(box));

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var label = GetAttribute("value") ?? Type switch { "submit" => "Submit", "reset" => "Reset", _ => "" };
        if (label.Length > 0)
            AppendValue(builder, label, Style);
        else
            AppendLabel(builder, label, Part("inline-size:0"));
    }
}

/// <summary>A button that shows a colour.</summary>
internal sealed class ColorInputElement(ElementContext context) : InputElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        var color = GetAttribute("value") is { } value && CssText.IsOneValue(value) ? value : "black";
        var wrapper = Part(PseudoElement.ColorSwatchWrapper, "display:flex;flex:1;align-self:stretch;padding:4px 2px");
        builder.BeginBox(wrapper);
        AppendShape(builder, Part(
            PseudoElement.ColorSwatch, $"flex:1;border:1px solid #777;background-color:black;background-color:{color}", wrapper));
        builder.EndBox();
    }
}

/// <summary>A button to choose a file with, and the words that say that none is chosen.</summary>
internal sealed class FileInputElement(ElementContext context) : InputElement(context)
{
    private const int WidthInDigits = 34;

    private const string ButtonCss = """
        display:inline-block;appearance:auto;box-sizing:border-box;margin-inline-end:4px;border:2px outset buttonborder;
        padding-block:1px;padding-inline:6px;background-color:buttonface;color:buttontext;white-space:nowrap;text-align:center;
        font-family:Arial,sans-serif;font-weight:normal;font-style:normal;line-height:normal;letter-spacing:normal;
        text-transform:none
        """;

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var line = Part("flex:auto;min-inline-size:0;block-size:100%;text-align:start");
        var parent = Style.State.BlockifiesChildren ? line : Style;
        var button = Document.Resolver.ResolvePart(DomElement!, parent, PseudoElement.FileSelectorButton, ButtonCss);
        var box = ButtonElement.Centred(button.Form.IsNative ? Framed(button.Box) : button.Box);

        builder.BeginBox(WithInlineSize(line, MathF.Ceiling(WidthInDigits * Measure(Style.Text).Ch)));
        if (box.Display != Display.None)
        {
            box = box with { Display = box.IsInlineLevel ? Display.InlineBlock : box.Display, Control = ControlKind.Button };
            AppendLabel(builder, HasAttribute("multiple") ? "Choose Files" : "Choose File", button with { Box = box });
        }
        AppendValue(builder, "No file chosen", line);
        builder.EndBox();
    }
}
