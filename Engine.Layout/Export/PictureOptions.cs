using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How a frame becomes a picture file.</summary>
public sealed record PictureOptions
{
    /// <summary>A PNG of the whole frame on white, one pixel to a CSS pixel.</summary>
    public static PictureOptions Default { get; } = new();

    /// <summary>The file's format.</summary>
    public PictureFormat Format
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Format));
    }

    /// <summary>The picture's pixels to one CSS pixel.</summary>
    public float Scale
    {
        get;
        init => field = value > 0 && float.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(nameof(Scale));
    } = 1;

    /// <summary>A height in CSS pixels that the frame is cut or padded to; null for the frame's own.</summary>
    public float? Height
    {
        get;
        init => field = value is null or (> 0 and < float.PositiveInfinity)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Height));
    }

    /// <summary>What lies behind the document. It may be transparent; a JPEG then has white behind it.</summary>
    public SKColor Background { get; init; } = SKColors.White;

    /// <summary>For JPEG and WebP, from 1 to 100. A WebP of quality 100 is lossless.</summary>
    public int Quality
    {
        get;
        init => field = value is >= 1 and <= 100 ? value : throw new ArgumentOutOfRangeException(nameof(Quality));
    } = 90;
}

/// <summary>The formats of picture files.</summary>
public enum PictureFormat
{
    /// <summary>PNG, up to 1,000,000 pixels a side.</summary>
    Png,

    /// <summary>JPEG, up to 65,500 pixels a side.</summary>
    Jpeg,

    /// <summary>WebP, up to 16,383 pixels a side.</summary>
    WebP,
}
