using Galley.Engine.Layout;

namespace Galley.Engine.MathFont;

/// <summary>Brings Noto Sans Math to a font collection.</summary>
public static class MathFontExtensions
{
    /// <summary>Sets formulas in Noto Sans Math, unless another maths font was added. The first formula loads it.</summary>
    /// <returns>The same collection.</returns>
    public static FontCollection AddMathFont(this FontCollection fonts)
    {
        ArgumentNullException.ThrowIfNull(fonts);
        fonts.AddStandIn("math", OpenFont);
        return fonts;
    }

    internal static Stream OpenFont() =>
        typeof(MathFontExtensions).Assembly.GetManifestResourceStream("NotoSansMath-Regular.woff")!;
}
