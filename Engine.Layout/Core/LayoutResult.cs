namespace Galley.Engine.Layout;

/// <summary>A fragment, and what its parent needs in order to place it, along the axes that the parent asked in.</summary>
/// <param name="Fragment">The fragment.</param>
/// <param name="Size">The size of its border box.</param>
/// <param name="Margin">Its margins, of which those that are <c>auto</c> are zero.</param>
internal readonly record struct LayoutResult(BoxFragment Fragment, LogicalSize Size, LogicalEdges Margin)
{
    /// <summary>From its own block-start edge, so they only serve a parent of its own writing mode.</summary>
    public Baselines Baselines { get; init; }

    /// <summary>The size that its border box would have along its own block axis, if only its content counted.</summary>
    public float ContentBlockSize { get; init; }

    /// <summary>What became of it in a page or column. Null outside one.</summary>
    public BreakOutcome? Break { get; init; }

    /// <summary>What a formatting context tells a parent that knows its kind, as ruby tells a line of its annotation.</summary>
    public object? ForParent { get; init; }

    /// <summary>Where to go on in the next page or column. Null if this is its last fragment.</summary>
    public BreakToken? Token => Break?.Token;

    /// <summary>Whether the box itself goes on, and not only what overflows it.</summary>
    public bool BreaksInFlow => Token is { IsAtBlockEnd: false };

    /// <summary>The size of its margin box.</summary>
    public float OuterSize(Axis axis) => Size[axis] + Margin.Sum(axis);

    /// <summary>The baseline by which it sits in a line of its own writing mode. Form controls have rules of their own.</summary>
    public float? InlineBaseline => Fragment.Style switch
    {
        { Control: ControlKind.Mark } => Size.Block,
        { Control: ControlKind.Button } style => (style.IsScrollContainer ? Baselines.Last : Baselines.Inline)
            ?? Size.Block - WritingDirection.Of(style).ToLogical(Fragment.Border + Fragment.Padding).BlockEnd,
        _ => Baselines.Inline,
    };

    /// <summary>Its first or last baseline from the block-start edge of some axes, if its lines run along those.</summary>
    public float? BaselineIn(WritingDirection axes, bool isLast = false)
    {
        var own = WritingDirection.Of(Fragment.Node.Style);
        return own.Mode == axes.Mode ? OwnBaseline(isLast) : null;
    }

    /// <summary>The same along its own axes. That of a scroll container is never outside it (CSS Box Alignment 3, 9.1).</summary>
    public float? OwnBaseline(bool isLast)
    {
        var style = Fragment.Node.Style;
        var baseline = isLast ? Baselines.Last : Baselines.First;
        return style.IsScrollContainer && baseline is { } offset
            ? Math.Clamp(offset, 0, WritingDirection.Of(style).ToLogical(Fragment.Size).Block)
            : baseline;
    }
}

/// <summary>The baselines that a box offers (CSS Box Alignment 3, 9.1).</summary>
/// <param name="First">That of its first line.</param>
/// <param name="Last">That of its last line.</param>
/// <param name="Inline">That by which it, or an inline-block that ends with it, sits in a line (CSS 2, 10.8.1).</param>
internal readonly record struct Baselines(float? First, float? Last, float? Inline)
{
    public Baselines Moved(float offset) => new(First + offset, Last + offset, Inline + offset);

    /// <summary>Those of this content followed by some more.</summary>
    public Baselines Then(in Baselines next) => new(First ?? next.First, next.Last ?? Last, next.Inline ?? Inline);
}
