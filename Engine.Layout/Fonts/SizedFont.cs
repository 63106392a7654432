namespace Galley.Engine.Layout;

/// <summary>One face at one size, with its variations and any synthetic bold or slant.</summary>
internal sealed class SizedFont
{
    public required string FamilyName { get; init; }

    public required float Size { get; init; }

    public required FontMetrics Metrics { get; init; }
}

/// <summary>
/// A font's measures in pixels. Ascent, descent and line gap are each rounded to a whole pixel, as Chromium does.
/// </summary>
internal readonly record struct FontMetrics(float Ascent, float Descent, float LineGap, float XHeight, float SpaceWidth);
