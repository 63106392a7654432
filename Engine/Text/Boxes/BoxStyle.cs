namespace Galley.Engine;

/// <summary>The box of a block, an inline box or an attachment. Percentages and <c>auto</c> wait for layout.</summary>
public sealed record BoxStyle
{
    /// <summary>A block with no margin, border, padding or background.</summary>
    public static BoxStyle Block { get; } = new();

    /// <summary>An inline box with no margin, border, padding or background.</summary>
    public static BoxStyle Inline { get; } = new() { Display = Display.Inline };

    /// <summary>How the box takes part in layout.</summary>
    public Display Display { get; init; }

    /// <summary>The room outside the border.</summary>
    public Sides<Length> Margin { get; init; }

    /// <summary>The border.</summary>
    public Sides<BorderSide> Border { get; init; }

    /// <summary>The room inside the border.</summary>
    public Sides<Length> Padding { get; init; }

    /// <summary>The rounding of the corners.</summary>
    public BorderRadius? Radius { get; init; }

    /// <summary>What is painted behind the content.</summary>
    public Background Background { get; init => field = Require.NotNull(value); } = Background.None;

    /// <summary>Shadows, the topmost first.</summary>
    public ValueList<Shadow> Shadows { get; init; }

    /// <summary>The width.</summary>
    public Length Width { get; init; } = Length.Auto;

    /// <summary>The least width.</summary>
    public Length MinWidth { get; init; } = Length.Auto;

    /// <summary>The greatest width.</summary>
    public Length MaxWidth { get; init; } = Length.Auto;

    /// <summary>The height.</summary>
    public Length Height { get; init; } = Length.Auto;

    /// <summary>The least height.</summary>
    public Length MinHeight { get; init; } = Length.Auto;

    /// <summary>The greatest height.</summary>
    public Length MaxHeight { get; init; } = Length.Auto;

    /// <summary>Whether widths and heights take in padding and border, as with <c>box-sizing: border-box</c>.</summary>
    public bool SizesBorderBox { get; init; }

    /// <summary>The side that the box floats to.</summary>
    public FloatSide FloatSide { get; init; }

    /// <summary>The side whose floats the box goes below. On the inline box around a line break, the next line does.</summary>
    public ClearSide Clear { get; init; }

    /// <summary>Where an inline box or attachment sits in its line, or a cell's content in its row.</summary>
    public VerticalAlign VerticalAlign { get; init; }

    /// <summary>From 0, unseen, to 1.</summary>
    public float Opacity { get; init; } = 1;

    /// <summary>The shift for <see cref="VerticalAlign.Raised"/>; a percentage is of the box's own line height.</summary>
    internal Length BaselineShift { get; init; }

    internal Positioning Position { get; init; }

    internal Sides<Length> Inset { get; init; } = new(Length.Auto);

    internal int? ZIndex { get; init; }

    internal Overflow OverflowX { get; init; }

    internal Overflow OverflowY { get; init; }

    internal OverflowClipMargin OverflowClipMargin { get; init; } = OverflowClipMargin.Default;

    internal WritingMode WritingMode { get; init; }

    /// <summary>
    /// CSS <c>direction</c>: orders columns and flex items, places markers, and settles over-constrained margins.
    /// </summary>
    internal bool IsRightToLeft { get; init; }

    internal UnicodeBidi UnicodeBidi { get; init; }

    /// <summary>
    /// How <c>center</c> and the <c>align</c> attribute place child blocks, as <c>text-align: -webkit-center</c> does.
    /// </summary>
    internal ChildAlignment ChildAlignment { get; init; }

    /// <summary><c>visibility: hidden</c>: the box's own decoration and replaced content are not drawn.</summary>
    internal bool IsHidden { get; init; }

    /// <summary><c>visibility: collapse</c>, which also makes it <see cref="IsHidden"/>.</summary>
    internal bool IsCollapsed { get; init; }

    /// <summary><c>aspect-ratio</c> as width over height.</summary>
    internal float? AspectRatio { get; init; }

    /// <summary>
    /// Whether a natural ratio wins over <see cref="AspectRatio"/>, as it does over an image's size attributes.
    /// </summary>
    internal bool PrefersNaturalRatio { get; init; }

    internal ObjectFit ObjectFit { get; init; }

    internal (Length X, Length Y) ObjectPosition { get; init; } = (Length.FromPercent(50), Length.FromPercent(50));

    /// <summary>The lines to keep where <c>line-clamp</c> is in effect; zero for all.</summary>
    internal int LineClamp { get; init; }

    /// <summary>Whether, as the first child of a fieldset, it stands on that box's top border.</summary>
    internal bool IsLegend { get; init; }

    /// <summary>Whether it is the root element's. It has the writing mode and direction of the body, if there is one.</summary>
    internal bool IsRoot { get; init; }

    /// <summary>
    /// Whether it is the anonymous block that carries an inline box's position and effects around a block in it.
    /// </summary>
    internal bool ContinuesInline { get; init; }

    /// <summary>Whether it is that of the HTML body.</summary>
    internal bool IsBody { get; init; }

    internal ControlKind Control { get; init; }

    internal BoxOutline? Outline { get; init; }

    internal BorderImage? BorderImage { get; init; }

    /// <summary>Whether <c>image-rendering</c> asks for its pictures to be enlarged without smoothing.</summary>
    internal bool IsPixelated { get; init; }

    internal TransformStyle Transform { get; init; } = TransformStyle.None;

    internal EffectStyle Effects { get; init; } = EffectStyle.None;

    internal TableStyle Table { get; init; } = TableStyle.Default;

    internal FlexStyle Flex { get; init; } = FlexStyle.Default;

    internal GridStyle Grid { get; init; } = GridStyle.Default;

    internal AlignmentStyle Alignment { get; init; } = AlignmentStyle.Default;

    internal MathStyle Math { get; init; } = MathStyle.Default;

    internal ColumnStyle Columns { get; init; } = ColumnStyle.Default;

    internal Containment Containment { get; init; } = Containment.None;

    internal FragmentationStyle Fragmentation { get; init; } = FragmentationStyle.Default;

    internal PagedStyle Paged { get; init; } = PagedStyle.None;

    internal TextBoxTrim TextBoxTrim { get; init; }

    internal FloatStyle Float { get; init; } = FloatStyle.Default;

    internal bool IsScrollContainer => OverflowX >= Overflow.Hidden || OverflowY >= Overflow.Hidden;

    internal bool IsAbsolute => Position is Positioning.Absolute or Positioning.Fixed or Positioning.PageFloat;

    internal bool IsFloating => FloatSide != FloatSide.None && !IsAbsolute;

    internal bool IsOutOfFlow => IsAbsolute || FloatSide != FloatSide.None;

    internal bool IsInlineLevel => Display is Display.Inline or Display.Ruby || IsAtomicInline;

    internal bool IsAtomicInline =>
        Display is Display.InlineBlock or Display.InlineFlex or Display.InlineGrid or Display.InlineTable or Display.InlineMath;

    /// <summary>Whether the box hangs from a character in a paragraph instead of standing between paragraphs.</summary>
    internal bool IsAnchoredInText => IsInlineLevel || IsOutOfFlow;

    /// <summary>The axes along which its content does not size it. That of a table and its cells always does.</summary>
    internal Contain SizeContainment =>
        ReferenceEquals(Containment, Containment.None) || Display is Display.Table or Display.InlineTable or Display.TableCell
            ? Contain.None
            : Containment.Used & Contain.Size;

    /// <summary>Whether, as an inline box, it takes room in its line beyond that of its text.</summary>
    internal bool HasInlineEdges => HasInlineEdge(atStart: true) || HasInlineEdge(atStart: false);

    /// <summary>This box with the writing mode and direction of another.</summary>
    internal BoxStyle WrittenAs(BoxStyle other) => WritingMode == other.WritingMode && IsRightToLeft == other.IsRightToLeft
        ? this
        : this with { WritingMode = other.WritingMode, IsRightToLeft = other.IsRightToLeft };

    internal bool HasInlineEdge(bool atStart) => (WritingMode, atStart != IsRightToLeft) switch
    {
        (WritingMode.HorizontalTb, true) => TakesRoom(Margin.Left, Border.Left, Padding.Left),
        (WritingMode.HorizontalTb, false) => TakesRoom(Margin.Right, Border.Right, Padding.Right),
        (WritingMode.SidewaysLr, false) or (not WritingMode.SidewaysLr, true) => TakesRoom(Margin.Top, Border.Top, Padding.Top),
        _ => TakesRoom(Margin.Bottom, Border.Bottom, Padding.Bottom),
    };

    private static bool TakesRoom(Length margin, BorderSide border, Length padding) =>
        !margin.IsZero || !padding.IsZero || border.Width > 0;
}
