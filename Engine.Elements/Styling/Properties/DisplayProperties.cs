namespace Galley.Engine.Elements;

/// <summary>What kind of box an element makes, and whether it stays in the flow.</summary>
internal static class DisplayProperties
{
    public static readonly Longhand<StyleRole> Role = new("-galley-role", ReadRole);

    private static readonly Longhand<DisplayValue> DisplayType = new("display", DisplayValue.Read);
    private static readonly Longhand<Optional<Positioning>> Position = new("position", ReadPositioning);
    private static readonly SideProperties<Length> Inset = new("inset*", NumericValues.ReadLengthOrAuto, hasBareSides: true);
    private static readonly Longhand<Optional<int>> ZIndex = new("z-index", ReadZIndex);
    private static readonly Longhand<Side> Float =
        new("float", reader => ReadSide(reader) is { } side and not Side.Both ? side : null);
    private static readonly Longhand<Side> Clear = new("clear", ReadSide);
    private static readonly Longhand<Overflow> OverflowX = new("overflow-x", ReadOverflow);
    private static readonly Longhand<Overflow> OverflowY = new("overflow-y", ReadOverflow);
    private static readonly Longhand<int> LineClamp =
        new("-webkit-line-clamp", reader => reader.Accept("none") ? 0 : reader.ReadCount());
    private static readonly Longhand<bool> IsVertical = new("-webkit-box-orient", ReadIsVertical);

    private enum Side : byte { None, Left, Right, Both, Start, End }

    public static Property[] All =>
    [
        Role, DisplayType, Position, .. Inset.All, ZIndex, Float, Clear, OverflowX, OverflowY, LineClamp, IsVertical,
        Shorthand.Pair("overflow", OverflowX, OverflowY),
    ];

    public static bool IsPartOfTable(DeclaredValues values) =>
        values.Get(DisplayType)?.Display is >= Display.Table and <= Display.TableCell;

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var display = ForRole(values.Get(DisplayType) ?? new(Display.Inline), values.Role);
        var lineClamp = (values.Get(LineClamp), values.Get(IsVertical)) is ({ } lines, true) && display.IsWebKitBox ? lines : 0;
        if (lineClamp > 0)
            display = new(display.Display == Display.Block ? Display.FlowRoot : Display.InlineBlock);
        else if (display.IsWebKitBox)
            values.Context.Report(StyleFaults.Unsupported("display: -webkit-box"));

        var isItem = style.State.BlockifiesChildren;
        var box = ApplyOverflow(ApplyPlacement(style.Box, values, isItem), values);

        // An absolute box that was inline stays so, since its static position is in the line.
        var staysInLine = box.IsAbsolute
            && display.Display is Display.Inline or Display.InlineBlock or Display.InlineFlex or Display.InlineTable;
        var blockifies = isItem || (box.IsOutOfFlow && !staysInLine) || values.Role is StyleRole.Root or StyleRole.Legend;
        var used = blockifies ? DisplayValue.Blockify(display.Display) : display.Display;
        return style with
        {
            Box = box with { Display = used, LineClamp = lineClamp, IsLegend = values.Role == StyleRole.Legend },
            State = style.State with { BlockifiesChildren = used == Display.Contents ? isItem : display.BlockifiesChildren },
        };
    }

    private static DisplayValue ForRole(DisplayValue display, StyleRole role) => (role, display.Display) switch
    {
        (StyleRole.Marker or StyleRole.FirstLetter, _) => new(Display.Inline),
        (StyleRole.Fieldset, Display.Block) => new(Display.FlowRoot),
        (StyleRole.Fieldset, Display.Inline) => new(Display.InlineBlock),
        _ => display,
    };

    private static BoxStyle ApplyPlacement(BoxStyle box, DeclaredValues values, bool isItem)
    {
        var position = values.Role == StyleRole.FirstLetter ? null : values.Get(Position);
        var isSticky = position is { Value: null };
        var floats = !isItem && position?.Value is not (Positioning.Absolute or Positioning.Fixed);
        return box with
        {
            Position = isSticky ? Positioning.Relative : position?.Value ?? Positioning.Static,
            Inset = position?.Value is null or Positioning.Static ? box.Inset : Inset.Get(values, Length.Auto),
            ZIndex = values.Get(ZIndex)?.Value,
            FloatSide = (floats ? Physical(values.Get(Float), values) : ClearSide.None) switch
            {
                ClearSide.Left => FloatSide.Left,
                ClearSide.Right => FloatSide.Right,
                _ => FloatSide.None,
            },
            Clear = Physical(values.Get(Clear), values),
        };
    }

    private static BoxStyle ApplyOverflow(BoxStyle box, DeclaredValues values)
    {
        var (x, y) = (values.Get(OverflowX) ?? Overflow.Visible, values.Get(OverflowY) ?? Overflow.Visible);

        // A box that scrolls one way cannot spill the other.
        if (x == Overflow.Hidden || y == Overflow.Hidden)
            x = y = Overflow.Hidden;
        return x == Overflow.Visible && y == Overflow.Visible ? box : box with { OverflowX = x, OverflowY = y };
    }

    private static ClearSide Physical(Side? side, DeclaredValues values) => (side, values.IsRightToLeft) switch
    {
        (Side.Left, _) or (Side.Start, false) or (Side.End, true) => ClearSide.Left,
        (Side.Right, _) or (Side.Start, true) or (Side.End, false) => ClearSide.Right,
        (Side.Both, _) => ClearSide.Both,
        _ => ClearSide.None,
    };

    private static Side? ReadSide(ValueReader reader) => reader.Keyword() switch
    {
        "none" => Side.None,
        "left" => Side.Left,
        "right" => Side.Right,
        "both" => Side.Both,
        "inline-start" => Side.Start,
        "inline-end" => Side.End,
        _ => null,
    };

    /// <summary>Has no value for <c>sticky</c>.</summary>
    private static Optional<Positioning>? ReadPositioning(ValueReader reader) => reader.Keyword() switch
    {
        "static" => new(Positioning.Static),
        "relative" => new(Positioning.Relative),
        "absolute" => new(Positioning.Absolute),
        "fixed" => new(Positioning.Fixed),
        "sticky" => new(null),
        _ => null,
    };

    private static Optional<int>? ReadZIndex(ValueReader reader) =>
        reader.Accept("auto") ? new(null) : reader.ReadInteger() is { } level ? new(level) : null;

    private static Overflow? ReadOverflow(ValueReader reader) => reader.Keyword() switch
    {
        "visible" => Overflow.Visible,
        "clip" => Overflow.Clip,
        "hidden" or "auto" or "scroll" or "overlay" => Overflow.Hidden,
        _ => null,
    };

    private static bool? ReadIsVertical(ValueReader reader) =>
        reader.Choose("horizontal", "vertical") ?? reader.Choose("inline-axis", "block-axis");

    private static StyleRole? ReadRole(ValueReader reader) => reader.Keyword() switch
    {
        "root" => StyleRole.Root,
        "marker" => StyleRole.Marker,
        "first-letter" => StyleRole.FirstLetter,
        "fieldset" => StyleRole.Fieldset,
        "legend" => StyleRole.Legend,
        _ => null,
    };
}
