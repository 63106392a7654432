namespace Galley.Engine.Elements;

/// <summary>A choice. A drop-down shows the chosen option, as a closed one does; a list box shows a row for each.</summary>
internal sealed class SelectElement(ElementContext context) : ControlElement(context)
{
    private const int DefaultRows = 4;

    /// <summary>What a drop-down puts before an option in a group, and so makes room for.</summary>
    private const string GroupIndent = "\u00A0\u00A0\u00A0\u00A0";

    private const string ArrowCss = """
        flex:none;width:16px;height:7px;background:
        linear-gradient(45deg,#0000 33%,currentcolor 41% 61%,#0000 69%) 3px 0/5px 7px no-repeat,
        linear-gradient(-45deg,#0000 33%,currentcolor 41% 61%,#0000 69%) 8px 0/5px 7px no-repeat
        """;

    protected override bool IsRow => !IsListBox;

    protected override ControlKind Kind => ControlKind.Field;

    private bool IsListBox => (CountOf("size") ?? (HasAttribute("multiple") ? DefaultRows : 1)) > 1;

    protected override BoxStyle Decorate(BoxStyle box)
    {
        if (IsListBox)
            return base.Decorate(box) with { OverflowX = Overflow.Hidden, OverflowY = Overflow.Hidden };
        box = box with { Alignment = box.Alignment with { AlignItems = new(AlignmentKeyword.Center, OverflowAlignment.Safe) } };
        return Style.Form is { IsNative: true, Appearance: Appearance.Auto }
            ? Framed(box) with { Background = new(Colors.Field) }
            : box;
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var items = Children.SelectMany(child => child is OptionGroupElement ? child.Children.Prepend(child) : [child]).ToList();
        if (IsListBox)
            AppendRows(builder, items);
        else
            AppendChoice(builder, [.. items.OfType<OptionElement>()]);
    }

    private void AppendChoice(ParagraphBuilder builder, List<OptionElement> options)
    {
        var hasArrow = Style.Form.Appearance != Appearance.None;
        var chosen = options.FindLast(option => option.HasAttribute("selected")) ?? options.Find(option => !option.IsDisabled);
        var label = Part(
            "flex:auto;min-inline-size:0;white-space:pre;overflow-inline:clip;text-overflow:inherit;"
            + (hasArrow ? "line-height:normal;padding-block:1px;padding-inline-start:4px" : ""));

        var labels = Style.Form.FitsContent
            ? [chosen?.Label ?? ""]
            : options.Select(option => option.Parent is OptionGroupElement ? GroupIndent + option.Label : option.Label);
        AppendLabel(builder, chosen?.Label, WithInlineSize(label, MathF.Ceiling(MeasureWidest(labels, label))));
        if (hasArrow)
            AppendArrow(builder);
    }

    /// <summary>The arrow stands at the border, whatever the padding.</summary>
    private void AppendArrow(ParagraphBuilder builder)
    {
        var arrow = Part(ArrowCss);
        var padding = Style.Box.IsRightToLeft ? -Style.Box.Padding.Left.Pixels : Style.Box.Padding.Right.Pixels;
        AppendShape(builder, arrow with { Box = arrow.Box with { Margin = new(0, -padding, 0, padding) } });
    }

    private void AppendRows(ParagraphBuilder builder, List<HtmlElement> items)
    {
        const string GroupCss = "min-block-size:1.2em;padding-block:0 1px;padding-inline:2px;white-space:nowrap";
        var rows = items
            .Where(item => item is OptionElement or OptionGroupElement && item.Style.Box.Display != Display.None)
            .Where(item => item.Parent!.Style.Box.Display != Display.None)
            .Select(item => item is OptionElement option
                ? (Label: option.Label, option.Style)
                : (Label: item.GetAttribute("label") ?? "", Style: Part(GroupCss, item.Style)))
            .ToList();

        var list = Part("");
        var rowHeight = rows.Select(row => RowHeight(row.Style)).DefaultIfEmpty(LineHeightOf(Style.Text)).Max();
        builder.BeginBox(Style.Form.FitsContent ? list : WithBlockSize(list, (CountOf("size") ?? DefaultRows) * rowHeight));
        foreach (var (label, style) in rows)
            AppendLabel(builder, label, style);
        builder.EndBox();
    }

    private float RowHeight(ComputedStyle row)
    {
        var box = row.Box;
        var edges = box.Padding.Top.Pixels + box.Padding.Bottom.Pixels + box.Border.Top.Width + box.Border.Bottom.Width;
        return Math.Max(LineHeightOf(row.Text) + edges, box.MinHeight.Pixels + (box.SizesBorderBox ? 0 : edges));
    }
}

/// <summary>One option of a <see cref="SelectElement"/>.</summary>
internal sealed class OptionElement(ElementContext context) : HtmlElement(context)
{
    public string Label => AttributeValues.Collapse(GetAttribute("label") is { Length: > 0 } label ? label : Text);

    public bool IsDisabled => HasAttribute("disabled") || (Parent is OptionGroupElement group && group.HasAttribute("disabled"));
}

/// <summary>Options under a label.</summary>
internal sealed class OptionGroupElement(ElementContext context) : HtmlElement(context);
