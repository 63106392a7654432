namespace Galley.Engine.Layout;

/// <summary>A positioned or translucent box, which is painted apart from the flow that it is in.</summary>
/// <param name="Box">The box.</param>
/// <param name="Clip">The boxes between it and its stacking context that clip it.</param>
/// <param name="Opacity">Its own, times that of the inline boxes around it.</param>
/// <param name="Order">Its <c>z-index</c>, where that applies.</param>
internal sealed record Layer(BoxFragment Box, ClipChain? Clip, float Opacity, int? Order)
{
    public int ZIndex => Order ?? 0;

    public bool IsStackingContext => Order is not null || Opacity < 1 || Box.Style.Position == Positioning.Fixed;
}

/// <summary>Boxes that clip their overflow, the innermost first.</summary>
internal sealed record ClipChain(BoxFragment Box, ClipChain? Outer);
