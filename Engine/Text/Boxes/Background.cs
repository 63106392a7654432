using SkiaSharp;

namespace Galley.Engine;

/// <summary>What is painted behind a box.</summary>
/// <param name="Color">Its colour.</param>
public sealed record Background(SKColor Color)
{
    /// <summary>Nothing.</summary>
    public static Background None { get; } = new(SKColor.Empty);

    /// <summary>Images and gradients over the colour, the topmost first.</summary>
    internal ValueList<BackgroundLayer> Layers { get; init; }

    /// <summary>How far the colour reaches.</summary>
    internal BoxArea Clip { get; init; }

    internal bool IsVisible => Color.Alpha > 0 || Layers.Count > 0;
}

/// <summary>One image of a background, with the <c>background-*</c> values that place it.</summary>
internal sealed record BackgroundLayer(BackgroundImage Image)
{
    /// <summary>A percentage is of the room that the image leaves.</summary>
    public Length X { get; init; }

    public Length Y { get; init; }

    public BackgroundFit Fit { get; init; }

    public Length Width { get; init; } = Length.Auto;

    public Length Height { get; init; } = Length.Auto;

    public BackgroundRepeat RepeatX { get; init; }

    public BackgroundRepeat RepeatY { get; init; }

    public BoxArea Origin { get; init; } = BoxArea.Padding;

    public BoxArea Clip { get; init; }
}

internal enum BoxArea : byte { Border, Padding, Content }

internal enum BackgroundFit : byte { Explicit, Cover, Contain }

internal enum BackgroundRepeat : byte { Repeat, NoRepeat, Space, Round }
