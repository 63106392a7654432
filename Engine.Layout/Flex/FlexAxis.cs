namespace Galley.Engine.Layout;

/// <summary>Reads and writes a box's geometry along one of the two axes, so that rows and columns share their code.</summary>
internal readonly record struct FlexAxis(bool IsHorizontal)
{
    public FlexAxis Other => new(!IsHorizontal);

    public static FlexAxis MainOf(FlexStyle style) => new(style.Direction is FlexDirection.Row or FlexDirection.RowReverse);

    public float Size(Fragment box) => IsHorizontal ? box.Width : box.Height;

    public float Sum(Edges edges) => IsHorizontal ? edges.Horizontal : edges.Vertical;

    public float OuterSize(BoxFragment box) => Size(box) + Sum(box.Margin);

    /// <summary>The left or top edge.</summary>
    public float Near(Edges edges) => IsHorizontal ? edges.Left : edges.Top;

    public (bool Near, bool Far) AutoMargins(BoxStyle style) =>
        IsHorizontal
            ? (style.Margin.Left.IsAuto, style.Margin.Right.IsAuto)
            : (style.Margin.Top.IsAuto, style.Margin.Bottom.IsAuto);

    /// <summary>The same room, with the size along this axis fixed.</summary>
    public Space Settle(in Space space, float size) => IsHorizontal ? space with { Width = size } : space with { Height = size };

    public void Move(Fragment box, float position)
    {
        if (IsHorizontal)
            box.X = position;
        else
            box.Y = position;
    }
}
