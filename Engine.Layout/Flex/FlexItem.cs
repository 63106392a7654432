namespace Galley.Engine.Layout;

/// <summary>A child of a flex container while it is being sized. Sizes are of its border box, along the main axis.</summary>
internal sealed class FlexItem(BoxFragment outline)
{
    /// <summary>Its latest layout; at first only its edges.</summary>
    public BoxFragment Box { get; set; } = outline;

    public BoxNode Node => Box.Node;

    public FlexStyle Style => Box.Style.Flex;

    /// <summary>The room that it was last laid out in.</summary>
    public Space Space { get; set; }

    public float Margins { get; init; }

    public float Inset { get; init; }

    public float BaseSize { get; init; }

    public SizeRule Limits { get; init; }

    public AlignmentKeyword Align { get; init; }

    public float Size { get; set; }

    public bool IsFrozen { get; set; }

    public float HypotheticalSize => Limits.Clamp(BaseSize);
}
