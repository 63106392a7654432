using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A form control, drawn still. Its parts are ordinary boxes, and the text that it shows is generated.</summary>
internal abstract class ControlElement(ElementContext context) : HtmlElement(context)
{
    private const float NativeRadius = 2;

    /// <summary>Families whose stated average width browsers do not trust. They take the width of a zero.</summary>
    private static readonly string[] FamiliesWithoutAverage =
        ["Helvetica", "Times", "Courier", "Lucida Grande", "Monaco", "Geneva", "Gill Sans", "American Typewriter"];

    protected ControlColors Colors => new(
        Style.State.IsDark ?? Options.IsDark,
        HasAttribute("disabled") || ElementStates.IsDisabled(DomElement!),
        Style.Form.AccentColor);

    protected float Zoom => Style.State.Zoom;

    /// <summary>Whether its content is the items of a flex row, and not blocks and lines.</summary>
    protected virtual bool IsRow => false;

    protected abstract ControlKind Kind { get; }

    protected override void AddHints(StyleHints hints)
    {
    }

    protected override void AppendFragment(ParagraphBuilder builder)
    {
        if (Style.Box.Display == Display.Contents)
            return;
        builder.BeginBox(Style with { Box = Decorate(OuterBox()) });
        AddAnchor(builder);
        AppendContent(builder);
        builder.EndBox();
    }

    /// <summary>Gives its box the native look, if it has that. The plain control has a thin, rounded frame.</summary>
    protected virtual BoxStyle Decorate(BoxStyle box) => Style.Form.IsNative ? Framed(box) : box;

    /// <summary>Its box, which is one piece in a line, and as a block is only as wide as its content.</summary>
    protected BoxStyle OuterBox()
    {
        var box = Style.Box with { Control = Kind };
        var isInline = box.IsInlineLevel || box.Display.IsTableTrack() || box.Display == Display.TableCell;
        if (!isInline && !box.IsOutOfFlow && Parent?.Style.State.BlockifiesChildren != true && InlineSize(box).IsAuto)
            box = WithInlineSize(box, Length.FitContent);
        if (!IsRow)
            return box with { Display = isInline ? Display.InlineBlock : Display.FlowRoot };
        return box with
        {
            Display = isInline ? Display.InlineFlex : Display.Flex,
            Flex = box.Flex with { Direction = FlexDirection.Row, Wrap = FlexWrap.NoWrap },
            Alignment = AlignmentStyle.Default with
            {
                AlignItems = new(AlignmentKeyword.Center),
                AlignSelf = box.Alignment.AlignSelf,
                JustifySelf = box.Alignment.JustifySelf,
            },
        };
    }

    /// <summary>The box with the native frame, one pixel wide, in the room of its own border.</summary>
    protected BoxStyle Framed(BoxStyle box)
    {
        var line = Math.Min(Math.Max(1, MathF.Floor(Zoom)), box.Border.Top.Width);
        var (top, right, bottom, left) = box.Padding;
        var rest = box.Border.Top.Width - line;
        return box with
        {
            Border = new(new BorderSide(line, Colors.Border)),
            Padding = new(Length.Sum(top, rest), Length.Sum(right, rest), Length.Sum(bottom, rest), Length.Sum(left, rest)),
            Radius = new(NativeRadius * Zoom),
        };
    }

    /// <summary>The style of a part that sheets cannot select.</summary>
    protected ComputedStyle Part(string css, ComputedStyle? parent = null) =>
        Document.Resolver.ResolveAnonymous(parent ?? Style, "display:block;" + css);

    /// <summary>The style of a part that a pseudo-element selects. It is a block unless it is not displayed.</summary>
    protected ComputedStyle Part(PseudoElement part, string defaults, ComputedStyle? parent = null)
    {
        var style = Document.Resolver.ResolvePart(DomElement!, parent ?? Style, part, "display:block;" + defaults);
        return style.Box.IsInlineLevel ? style with { Box = style.Box with { Display = Display.Block } } : style;
    }

    /// <summary>Appends a box that is only there to be painted.</summary>
    protected static void AppendShape(ParagraphBuilder builder, ComputedStyle style)
    {
        builder.BeginBox(style);
        builder.EndBox();
    }

    /// <summary>Appends text that the control shows. An empty one is still a line high.</summary>
    protected static void AppendValue(ParagraphBuilder builder, string? text, ComputedStyle style)
    {
        if (text is null || TextScanner.IsBlank(text))
            builder.AppendMarker($"{Characters.NoBreakSpace}", style.Text, RunKind.Generated);
        else
            builder.AppendText(text, style, RunKind.Generated);
    }

    /// <summary>Appends a box with a line of such text.</summary>
    protected static void AppendLabel(ParagraphBuilder builder, string? text, ComputedStyle style)
    {
        builder.BeginBox(style);
        AppendValue(builder, text, style);
        builder.EndBox();
    }

    protected static Length InlineSize(BoxStyle box) => IsHorizontal(box) ? box.Width : box.Height;

    protected static Length BlockSize(BoxStyle box) => IsHorizontal(box) ? box.Height : box.Width;

    protected static BoxStyle WithInlineSize(BoxStyle box, Length size) =>
        IsHorizontal(box) ? box with { Width = size } : box with { Height = size };

    protected ComputedStyle WithInlineSize(ComputedStyle style, Length size) =>
        style with { Box = WithInlineSize(style.Box, size.IsFixed ? Math.Min(size.Pixels, Options.Limits.MaxLength) : size) };

    protected ComputedStyle WithBlockSize(ComputedStyle style, float size)
    {
        size = Math.Min(size, Options.Limits.MaxLength);
        return style with { Box = IsHorizontal(style.Box) ? style.Box with { Height = size } : style.Box with { Width = size } };
    }

    protected static ComputedStyle WithColor(ComputedStyle style, SKColor color) =>
        style with { Box = style.Box with { Background = new(color) } };

    /// <summary>From the real font if the options have a measurer, and otherwise estimated.</summary>
    protected FontUnits Measure(TextStyle text) =>
        Options.Measurer?.MeasureFont(text.Font, text.Language) ?? FontProportions.Estimate(text.Font);

    /// <summary>The width of the widest of some texts. Without a measurer, each character counts as a digit.</summary>
    protected float MeasureWidest(IEnumerable<string> texts, ComputedStyle style)
    {
        texts = texts.Select(text => TextCasing.Transform(text, style, "").ToString());
        if (Options.Measurer is not { } measurer)
            return texts.Select(text => text.Length).DefaultIfEmpty().Max() * Measure(style.Text).Ch;

        // Chromium measures these word by word, so no letter is kerned against a space.
        var lines = new AttributedStringBuilder { Style = style.Text };
        foreach (var text in texts)
            lines.Append(text.Replace(' ', Characters.NoBreakSpace)).EndParagraph();
        return measurer.MeasureWidth(lines.Build(), Document.CancellationToken);
    }

    /// <summary>The room that a field gives each character, and what it adds once for the widest one.</summary>
    protected (float Average, float Extra) MeasureCharacters()
    {
        // A font for Chinese or Japanese may give the width of its ideographs as its average.
        var units = Measure(Style.Text);
        var isTrusted = units.AverageWidth > 0 && units.AverageWidth <= units.Ch * 1.7f
            && !(Style.Text.Font.Families is [var family, ..] && FamiliesWithoutAverage.Contains(family));
        var average = isTrusted ? Math.Max(units.AverageWidth, MathF.Round(units.AverageWidth)) : units.Ch;
        return (average, isTrusted ? Math.Max(0, MathF.Round(units.MaxWidth) - average) : 0);
    }

    protected float LineHeightOf(TextStyle text) =>
        text.LineHeight.Pixels ?? (text.LineHeight.Multiple * text.Font.Size) ?? MathF.Round(Measure(text).NormalLineHeight);

    /// <summary>The value of an attribute that counts characters or rows, if it is above zero.</summary>
    protected int? CountOf(string attribute) => AttributeValues.Integer(GetAttribute(attribute)) is > 0 and var count
        ? count
        : null;

    protected double? NumberOf(string attribute) => FormValues.Number(GetAttribute(attribute));

    private static bool IsHorizontal(BoxStyle box) => box.WritingMode == WritingMode.HorizontalTb;
}
