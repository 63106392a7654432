using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>What kind of box an element makes, whether it stays in the flow, and what becomes of its overflow.</summary>
internal static class DisplayProperties
{
    public static readonly Longhand<StyleRole> Role = Element.Combined(
        "-galley-role",
        Grammar.Keywords<StyleRole>("none | root | body | marker | first-letter | fieldset | legend | svg | math"),
        style => style.State.Find(Role!) as StyleRole? ?? StyleRole.None);

    public static readonly Longhand<DisplayValue> Type =
        Box.Combined("display", DisplayValue.Read, style => DisplayValue.Write(style.Box));

    private const string OverflowKeywords = "visible | clip | hidden | scroll | auto overlay";

    private static readonly Grammar<Side> Sides =
        Grammar.Keywords<Side>("none | left | right | both | inline-start | inline-end | footnote | bottom");

    private static readonly Longhand<Side> Float = Box.Combined<Side>(
        "float",
        reader => Sides.Read(reader) is { } side and not Side.Both ? side : null,
        style => Sides.Write(style.Box.Position != Positioning.PageFloat ? (Side)style.Box.FloatSide
            : style.Box.Paged.IsFootnote ? Side.Footnote
            : Side.Bottom));

    private static readonly Grammar<Positioning> Schemes =
        Grammar.Keywords<Positioning>("static | relative | absolute | fixed | sticky");

    private static readonly Longhand<Side> Clear = Box.Combined<Side>(
        "clear",
        reader => Sides.Read(reader) is { } side and < Side.Footnote ? side : null,
        style => Sides.Write((Side)style.Box.Clear));

    private static readonly Longhand OverflowX = Box.Keyword("overflow-x", OverflowKeywords,
        box => box.OverflowX, (box, value) => box with { OverflowX = value });

    private static readonly Longhand OverflowY = Box.Keyword("overflow-y", OverflowKeywords,
        box => box.OverflowY, (box, value) => box with { OverflowY = value });

    private static readonly Longhand<int> LineClamp =
        Box.Combined("-webkit-line-clamp", Grammar.Count.Or("none", 0), style => style.Box.LineClamp);

    /// <summary>The physical values have the numbers that they have in the model.</summary>
    private enum Side : byte { None, Left, Right, Both, InlineStart, InlineEnd, Footnote, Bottom }

    public static Property[] All =>
    [
        Role, Type, Float, Clear, OverflowX, OverflowY, LineClamp,
        Shorthand.Pair("overflow", OverflowX, OverflowY),
        Shorthand.Logical("overflow-inline", OverflowX, OverflowY),
        Shorthand.Logical("overflow-block", OverflowY, OverflowX),
        Box.Value("overflow-clip-margin", Grammar.OfRecord<OverflowClipMargin>(ReadClipMargin, Write),
            box => box.OverflowClipMargin, (box, value) => box with { OverflowClipMargin = value }),
        Box.Value("position", Grammar.Of(ReadPosition, Write),
            box => (Scheme: box.Position, Running: box.Paged.RunningName),
            (box, value) => box with
            {
                Position = value.Scheme,
                Paged = value.Running is null ? box.Paged : box.Paged with { RunningName = value.Running },
            }),
        Shorthand.Legacy("-prince-float", Float, Float.ReadOne),
        .. SideProperties.Lengths("inset*", Grammar.LengthOrAuto, box => box.Inset, (box, value) => box with { Inset = value }),
        Box.Value("z-index", Grammar.Optional("auto", Grammar.Integer),
            box => box.ZIndex, (box, value) => box with { ZIndex = value }),
    ];

    public static bool IsPartOfTable(DeclaredValues values) => values.Get(Type, default).Display is var display
        && (display.IsTable() || display.IsTableTrack() || display is Display.TableCell or Display.TableCaption);

    /// <summary>Settles what <c>display</c>, <c>position</c> and <c>float</c> make of each other (CSS 2, section 9.7).</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var (display, isWebKitBox) = ForRole(values.Get(Type, new(Display.Inline)), values.Role);
        var lineClamp = isWebKitBox && values.Get(WebKitBoxProperties.IsVertical, false) ? values.Get(LineClamp, 0) : 0;
        if (lineClamp > 0)
            display = display == Display.Block ? Display.FlowRoot : Display.InlineBlock;
        else if (isWebKitBox)
            display = display == Display.Block ? Display.Flex : Display.InlineFlex;

        var isItem = style.State.BlockifiesChildren;
        var box = Place(style.Box, display, values, isItem);
        display = box.Display;
        var outerMode = values.Context.Parent.Box.WritingMode;

        // An absolute box that was inline stays so, since its static position is in the line.
        if (isItem || (box.IsAbsolute ? !box.IsInlineLevel || display == Display.Ruby : box.IsFloating)
            || values.Role is StyleRole.Root or StyleRole.Legend)
        {
            display = DisplayValue.Blockify(display);
        }
        else if (style.State.InlinifiesChildren && !box.IsOutOfFlow && DisplayValue.Inlinify(display) != display)
        {
            display = DisplayValue.Inlinify(display);
        }
        else if (display == Display.Inline && box.WritingMode != outerMode && values.Role == StyleRole.None)
        {
            // CSS Writing Modes, section 3.2.
            display = Display.InlineBlock;
        }

        var isLegacyFlex = isWebKitBox && lineClamp == 0;
        if (isLegacyFlex)
            box = WebKitBoxProperties.AsContainer(box, values);
        if (values.Context.Parent.Box.Flex.IsWebKitBox)
            box = WebKitBoxProperties.AsItem(box with { Display = display }, values);

        return style with
        {
            Box = box with
            {
                Display = display,
                WritingMode = display.IsTableTrack() ? outerMode : box.WritingMode,
                LineClamp = lineClamp,
                IsRoot = values.Role == StyleRole.Root,
                IsBody = values.Role == StyleRole.Body,
                IsLegend = values.Role == StyleRole.Legend,
            },
            State = style.State with
            {
                BlockifiesChildren =
                    display == Display.Contents ? isItem : (display.HasItems() && !isLegacyFlex) || display.IsMath(),
                InlinifiesChildren = display is Display.Ruby or Display.RubyText
                    || (style.State.InlinifiesChildren && display is Display.Inline or Display.Contents && !box.IsOutOfFlow),
            },
        };
    }

    private static DisplayValue ForRole(DisplayValue display, StyleRole role) => (role, display.Display) switch
    {
        (StyleRole.Marker or StyleRole.FirstLetter, _) => new(Display.Inline),
        (StyleRole.Fieldset, Display.Block) => new(Display.FlowRoot),
        (StyleRole.Fieldset, Display.Inline) => new(Display.InlineBlock),
        (StyleRole.Math, Display.Contents) => new(Display.None),
        (not StyleRole.Math, Display.Math) => new(Display.Block),
        (not StyleRole.Math, Display.InlineMath) => new(Display.Inline),
        _ => display,
    };

    private static BoxStyle Place(BoxStyle box, Display display, DeclaredValues values, bool isItem)
    {
        var position = values.Role == StyleRole.FirstLetter ? Positioning.Static : box.Position;
        var floats = !isItem && position is not (Positioning.Absolute or Positioning.Fixed);
        var side = values.Get(Float, Side.None);
        if (side >= Side.Footnote && values.Context.Environment.IsPrint)
        {
            position = Positioning.PageFloat;
            display = DisplayValue.Blockify(display);
            box = box with { Paged = box.Paged with { IsFootnote = side == Side.Footnote } };
        }
        return box with
        {
            Display = display,
            Position = position,
            Inset = position == Positioning.Static ? BoxStyle.Block.Inset : box.Inset,
            FloatSide = floats && side < Side.Footnote ? (FloatSide)Physical(side, box) : FloatSide.None,
            Clear = (ClearSide)Physical(values.Get(Clear, Side.None), box),
            OverflowX = box.IsScrollContainer ? Scrollable(box.OverflowX) : box.OverflowX,
            OverflowY = box.IsScrollContainer ? Scrollable(box.OverflowY) : box.OverflowY,
        };
    }

    /// <summary>A box that scrolls one way cannot spill the other (CSS Overflow, section 3.1).</summary>
    private static Overflow Scrollable(Overflow overflow) =>
        overflow switch { Overflow.Visible => Overflow.Auto, Overflow.Clip => Overflow.Hidden, _ => overflow };

    private static Side Physical(Side side, BoxStyle box) => side switch
    {
        Side.InlineStart => box.IsRightToLeft ? Side.Right : Side.Left,
        Side.InlineEnd => box.IsRightToLeft ? Side.Left : Side.Right,
        _ => side,
    };

    private static (Positioning Scheme, string? Running)? ReadPosition(ValueReader reader) =>
        Schemes.Read(reader) is { } scheme ? (scheme, null)
        : reader.Current.IsFunction("running") && reader.Enter().ReadCustomName() is { } name ? (Positioning.Static, name)
        : null;

    private static string Write((Positioning Scheme, string? Running) position) => position.Running is { } name
        ? $"running({CssValues.Identifier(name)})"
        : Schemes.Write(position.Scheme == Positioning.PageFloat ? Positioning.Static : position.Scheme);

    private static OverflowClipMargin? ReadClipMargin(ValueReader reader)
    {
        var area = BackgroundProperties.Area.Read(reader);
        var offset = reader.ReadPixelSize();
        area ??= BackgroundProperties.Area.Read(reader);
        return area is null && offset is null ? null : new(area ?? BoxArea.Padding, offset ?? 0);
    }

    private static string Write(OverflowClipMargin margin) =>
        $"{BackgroundProperties.Area.Write(margin.Area)} {CssValues.Pixels(margin.Offset)}";
}
