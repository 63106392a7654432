namespace Galley.Engine;

/// <summary>An image that is cut into nine parts and drawn in place of a border (CSS Backgrounds 3, section 6).</summary>
internal sealed record BorderImage(BackgroundImage Source)
{
    /// <summary>Where the image is cut, in its own pixels or as a percentage of its size.</summary>
    public Sides<Length> Slice { get; init; } = new(Length.FromPercent(100));

    /// <summary>Whether the middle part is drawn too.</summary>
    public bool Fills { get; init; }

    public Sides<BorderImageLength> Width { get; init; } = new(new(1, IsMultiple: true));

    public Sides<BorderImageLength> Outset { get; init; }

    public (BorderImageRepeat X, BorderImageRepeat Y) Repeat { get; init; }
}

/// <summary>A length, or a number of times the border's width.</summary>
internal readonly record struct BorderImageLength(Length Value, bool IsMultiple = false)
{
    /// <summary>Null for <c>auto</c>.</summary>
    public float? Resolve(float borderWidth, float basis) => IsMultiple ? Value.Pixels * borderWidth : Value.TryResolve(basis);
}

internal enum BorderImageRepeat : byte { Stretch, Repeat, Round, Space }
