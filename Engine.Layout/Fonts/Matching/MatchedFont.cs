using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>Which part of a grapheme has no glyph.</summary>
internal enum Lack { Nothing, Mark, Base }

/// <summary>A face as it was chosen for a style, before it has a size.</summary>
internal sealed record MatchedFont
{
    private const int BoldThreshold = 600;
    private const float ObliqueAngle = -14;

    private static readonly Tag OpticalSizeAxis = Tag.Parse("opsz");

    private readonly WantedStyle _style;
    private readonly bool _isSyntheticBold, _isSyntheticItalic;

    /// <summary>Matches a face by the styles that it offers, or that an <c>@font-face</c> rule states for it.</summary>
    public MatchedFont(FontFace face, FaceStyle offered, WantedStyle wanted)
    {
        Face = face;
        _style = offered.Nearest(wanted);
        var drawn = face.Style.Nearest(_style);
        var isBold = Math.Max(_style.Weight, drawn.Weight) >= BoldThreshold;
        _isSyntheticBold = wanted.Weight >= BoldThreshold && !isBold && !face.IsColor;
        _isSyntheticItalic = wanted.IsItalic && !_style.IsItalic && !drawn.IsItalic;
    }

    public FontFace Face { get; }

    /// <summary>The code points that it may be used for; empty for all.</summary>
    public IReadOnlyList<(int First, int Last)> Ranges { get; init; } = [];

    /// <summary>What it lacks of the grapheme that it was chosen for, when no font has the whole.</summary>
    public Lack Lacks { get; init; }

    public bool IsFor(int codePoint) =>
        Ranges.Count == 0 || Ranges.Any(range => codePoint >= range.First && codePoint <= range.Last);

    public SizedFont At(float size, ValueList<FontSetting> variations)
    {
        var instance = Face.Axes.Length == 0
            ? Face.DefaultInstance
            : Face.Instance([.. Face.Axes.Select(axis => Coordinate(axis, size, variations))]);
        var font = instance.At(size, _isSyntheticBold, _isSyntheticItalic);
        return Lacks == Lack.Base ? font.BoxFont : font;
    }

    private float Coordinate(OpenTypeVarAxisInfo axis, float size, ValueList<FontSetting> variations)
    {
        var value = Implied(axis.Tag, size) ?? axis.DefaultValue;
        foreach (var variation in variations)
        {
            if (Tag.Parse(variation.Tag) == axis.Tag && float.IsFinite(variation.Value))
                value = variation.Value;
        }
        return Math.Max(Math.Min(value, axis.MaxValue), axis.MinValue);
    }

    private float? Implied(Tag axis, float size)
    {
        if (axis == FaceStyle.WeightAxis)
            return _style.Weight;
        if (axis == FaceStyle.WidthAxis)
            return _style.Stretch;
        if (axis == FaceStyle.ItalicAxis)
            return _style.IsItalic ? 1 : 0;
        if (axis == FaceStyle.SlantAxis)
            return _style.IsItalic ? ObliqueAngle : 0;
        return axis == OpticalSizeAxis ? size : null;
    }
}
