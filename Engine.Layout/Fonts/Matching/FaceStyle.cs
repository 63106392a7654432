using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>The weight, width and slant that text asks for.</summary>
internal readonly record struct WantedStyle(int Weight, float Stretch, bool IsItalic)
{
    public static WantedStyle Regular => new(400, 100, IsItalic: false);
}

/// <summary>The weights, widths and slants that a face offers. Only a variable font has more than one of each.</summary>
internal sealed record FaceStyle((float Min, float Max) Weight, (float Min, float Max) Stretch, bool HasUpright, bool HasItalic)
{
    public static readonly Tag WeightAxis = Tag.Parse("wght"), WidthAxis = Tag.Parse("wdth");
    public static readonly Tag ItalicAxis = Tag.Parse("ital"), SlantAxis = Tag.Parse("slnt");

    // Further than any two weights or widths are apart, so that a whole side is tried before the other.
    private const double OtherSide = 2000;

    private static ReadOnlySpan<float> WidthClasses => [100, 50, 62.5f, 75, 87.5f, 100, 112.5f, 125, 150, 200];

    public static FaceStyle Read(TableDirectory tables, OpenTypeVarAxisInfo[] axes)
    {
        const int BoldMacStyle = 1, ItalicMacStyle = 2, ItalicOrObliqueSelection = 0x201;
        var os2 = tables["OS/2"u8];
        var macStyle = tables["head"u8].Word(44);
        float weight = os2.Word(4) is > 0 and <= 1000 and var stated ? stated : (macStyle & BoldMacStyle) != 0 ? 700 : 400;
        var stretch = WidthClasses[os2.Word(6) < WidthClasses.Length ? os2.Word(6) : 0];
        var isItalic = (os2.Word(62) & ItalicOrObliqueSelection) != 0 || (macStyle & ItalicMacStyle) != 0;

        var style = new FaceStyle((weight, weight), (stretch, stretch), !isItalic, isItalic);
        foreach (var axis in axes)
        {
            if (axis.Tag == WeightAxis)
                style = style with { Weight = (axis.MinValue, axis.MaxValue) };
            else if (axis.Tag == WidthAxis)
                style = style with { Stretch = (axis.MinValue, axis.MaxValue) };
            else if (axis.Tag == ItalicAxis || axis.Tag == SlantAxis)
                style = style with { HasItalic = true };
        }
        return style;
    }

    /// <summary>The nearest that the face comes to a style.</summary>
    public WantedStyle Nearest(WantedStyle wanted) =>
        new((int)Clamp(wanted.Weight, Weight), Clamp(wanted.Stretch, Stretch), wanted.IsItalic ? HasItalic : !HasUpright);

    /// <summary>Orders faces as CSS font matching does: by width, then slant, then weight. The least is the best.</summary>
    public double DistanceFrom(WantedStyle wanted)
    {
        var nearest = Nearest(wanted);
        var stretch = Distance(nearest.Stretch - wanted.Stretch, prefersLess: wanted.Stretch <= 100);
        var slant = nearest.IsItalic == wanted.IsItalic ? 0 : 1;
        return stretch * 1e7 + slant * 1e4 + WeightDistance(nearest.Weight, wanted.Weight);
    }

    // From 400 to 500, heavier faces up to 500 come first, then lighter ones, then the rest.
    private static double WeightDistance(int offered, int wanted) => wanted is >= 400 and <= 500 && offered > 500
        ? 2 * OtherSide + offered
        : Distance(offered - wanted, prefersLess: wanted < 400);

    private static double Distance(double difference, bool prefersLess) =>
        Math.Abs(difference) + (difference == 0 || (difference < 0) == prefersLess ? 0 : OtherSide);

    private static float Clamp(float value, (float Min, float Max) range) => Math.Max(Math.Min(value, range.Max), range.Min);
}
