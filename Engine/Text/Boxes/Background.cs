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

/// <summary>One image of a background or of a mask, with the values that place it. A mask's may be missing.</summary>
internal sealed record BackgroundLayer(BackgroundImage? Image)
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

    /// <summary>Whether the viewport places it, as <c>background-attachment: fixed</c> asks.</summary>
    public bool IsFixed { get; init; }

    /// <summary>How it joins the layers below: <c>background-blend-mode</c>, or <c>mask-composite</c>.</summary>
    public SKBlendMode Blend { get; init; } = SKBlendMode.SrcOver;

    /// <summary>Whether it masks by its brightness, and not by its alpha.</summary>
    public bool IsLuminance { get; init; }
}

/// <summary>One of a box's edges. Only a layer's clip can be one of the last two.</summary>
internal enum BoxArea : byte { Border, Padding, Content, Margin, Text, Unclipped }

internal enum BackgroundFit : byte { Explicit, Cover, Contain }

internal enum BackgroundRepeat : byte { Repeat, NoRepeat, Space, Round }
