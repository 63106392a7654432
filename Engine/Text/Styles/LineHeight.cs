namespace Galley.Engine;

/// <summary>The height that text asks of its line. The default is the font's own spacing.</summary>
public readonly record struct LineHeight
{
    /// <summary>The font's own spacing.</summary>
    public static LineHeight Normal => default;

    /// <summary>Whether the font decides.</summary>
    public bool IsNormal => Pixels is null && Multiple is null;

    /// <summary>The fixed height, if it is one.</summary>
    public float? Pixels { get; private init; }

    /// <summary>The multiple of the font size, if it is one.</summary>
    public float? Multiple { get; private init; }

    /// <summary>A fixed height.</summary>
    public static LineHeight FromPixels(float pixels) => new() { Pixels = Require.Number(pixels, nameof(pixels)) };

    /// <summary>A multiple of the font size.</summary>
    public static LineHeight FromMultiple(float multiple) => new() { Multiple = Require.Number(multiple, nameof(multiple)) };
}
