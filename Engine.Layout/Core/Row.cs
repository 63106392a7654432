namespace Galley.Engine.Layout;

/// <summary>A row of boxes that lie side by side: a table row, a grid row, a flex line, or one item of a flex column.</summary>
/// <param name="GapBefore">The space between it and the row before, which a break swallows.</param>
/// <param name="BlockSize">Its size when nothing breaks.</param>
/// <param name="Items">The boxes that start in it.</param>
internal sealed record Row(float GapBefore, float BlockSize, IReadOnlyList<RowItem> Items)
{
    /// <summary>
    /// The boxes of the row itself, such as a table row and its group, whose <c>break-*</c> properties apply too.
    /// </summary>
    public IReadOnlyList<BoxNode> StartsBoxes { get; init; } = [];

    public IReadOnlyList<BoxNode> EndsBoxes { get; init; } = [];

    public bool AvoidsBreakInside { get; init; }

    /// <summary>Whether it is in one box with the row before, and that box avoids breaks inside it.</summary>
    public bool AvoidsBreakBefore { get; init; }

    /// <summary>
    /// Whether its items are flex items, whose end margins overflow a fragmentainer and do not go on in the next.
    /// </summary>
    public bool IsFlex { get; init; }

    /// <summary>A flex item that starts later than its row can go to the next fragmentainer without the others.</summary>
    public bool MayBreakBefore(RowItem item) => IsFlex && item.Offset.Block > 0;
}

/// <summary>A box in a row, as it was laid out in one piece.</summary>
/// <param name="Whole">Its layout.</param>
/// <param name="Space">The space that it was laid out in.</param>
/// <param name="Offset">Of its border box: from the container's inline-start edge, and from the start of its row.</param>
internal sealed record RowItem(LayoutResult Whole, ConstraintSpace Space, LogicalOffset Offset)
{
    public int RowSpan { get; init; } = 1;

    /// <summary>Whether it fills its rows, however much breaks make them grow.</summary>
    public bool IsStretched { get; init; }

    /// <summary>Its place in the container's painting order.</summary>
    public int Order { get; init; }

    public BoxNode Node => Whole.Fragment.Node;
}

/// <summary>The part of a row that is in one fragment of its container.</summary>
internal sealed record RowFragment(int Index, float BlockOffset, float BlockSize, bool IsResumed)
{
    public bool Continues { get; init; }
}

/// <summary>A fragment of an item, and its offset in the fragment of its container.</summary>
internal sealed record ItemFragment(RowItem Item, int Row, LayoutResult Result, float BlockOffset)
{
    public LogicalOffset Offset => new(Item.Offset.Inline, BlockOffset);

    /// <summary>What it was resumed from.</summary>
    public BreakToken? Resumed { get; init; }

    public BoxNode Node => Item.Node;

    public int LastRow => Row + Item.RowSpan - 1;
}

/// <summary>Where a container of rows goes on.</summary>
internal sealed class RowResumePoint(IReadOnlyList<Row> rows) : ResumePoint
{
    /// <summary>All the rows, which are worked out once for all fragments.</summary>
    public IReadOnlyList<Row> Rows { get; } = rows;

    public int Row { get; init; }

    /// <summary>How much of that row is in earlier fragments; null if the break came before it.</summary>
    public float? Consumed { get; init; }

    /// <summary>How much of the gap before the first row is in earlier fragments.</summary>
    public float ConsumedGap { get; init; }

    /// <summary>The items that have begun, or that were pushed on from the row that has.</summary>
    public IReadOnlyList<(RowItem Item, int Row, BreakToken? Token)> Items { get; init; } = [];

    /// <summary>What else the container needs in order to go on.</summary>
    public object? State { get; init; }

    public override bool HasOnlyAbsolutes =>
        Row == Rows.Count && Items.All(static item => item.Token is { HasOnlyAbsolutes: true });
}
