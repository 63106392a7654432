using SkiaSharp;

namespace Galley.Engine;

/// <summary>The properties that change a box and all in it as one picture: filters, clips, masks and blending.</summary>
internal sealed record EffectStyle
{
    public static EffectStyle None { get; } = new();

    public ValueList<FilterFunction> Filters { get; init; }

    public ValueList<FilterFunction> BackdropFilters { get; init; }

    /// <summary>CSS 2's <c>clip</c>, whose sides count from the top left corner. It applies only to an absolute box.</summary>
    public Sides<Length>? Clip { get; init; }

    public ClipPath? ClipPath { get; init; }

    /// <summary>The layers of its mask, the topmost first.</summary>
    public ValueList<BackgroundLayer> Masks { get; init; }

    public SKBlendMode Blend { get; init; } = SKBlendMode.SrcOver;

    public bool IsIsolated { get; init; }

    public WillChange WillChange { get; init; }
}

/// <summary>A shape in a reference box, or without a shape that box itself.</summary>
internal sealed record ClipPath(BasicShape? Shape, BoxArea Box);

/// <summary>The most that the properties in <c>will-change</c> would make of a box.</summary>
internal enum WillChange : byte { Nothing, StackingContext, ContainingBlock }

/// <summary>One function of <c>filter</c>.</summary>
internal abstract record FilterFunction
{
    /// <summary>A blur fades out at three standard deviations.</summary>
    public const float BlurReach = 3;

    /// <summary>How far it carries paint, in any direction.</summary>
    public virtual float Reach => 0;

    /// <summary>How often it works through its pixels.</summary>
    public virtual int Steps => 1;

    public static float ReachOf(ValueList<FilterFunction> filters)
    {
        var reach = 0f;
        foreach (var filter in filters.AsSpan())
            reach += filter.Reach;
        return reach;
    }
}

internal sealed record BlurFilter(float Sigma) : FilterFunction
{
    public override float Reach => BlurReach * Sigma;
}

internal sealed record DropShadowFilter(SKPoint Offset, float Sigma, SKColor Color) : FilterFunction
{
    /// <summary>Whether what casts the shadow is left out, as for <c>text-shadow</c>.</summary>
    public bool IsShadowOnly { get; init; }

    public override float Reach => (BlurReach * Sigma) + Math.Max(Math.Abs(Offset.X), Math.Abs(Offset.Y));
}

/// <summary>A function that changes each pixel's colour by an amount: a factor, or degrees of hue.</summary>
internal sealed record ColorFilter(ColorFilterKind Kind, float Amount) : FilterFunction;

internal enum ColorFilterKind : byte { Brightness, Contrast, Grayscale, HueRotate, Invert, Opacity, Saturate, Sepia }
