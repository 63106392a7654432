using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Styling;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>Fills in from a view's surroundings whatever its options leave at the default.</summary>
internal static class Surroundings
{
    /// <summary>A browser's blue is too dark to read on a dark ground.</summary>
    private static readonly SKColor LinkOnDark = new(0x9E, 0xC5, 0xFF);

    public static HtmlOptions OptionsFor(HtmlView view, double? viewportWidth)
    {
        var (own, defaults) = (view.Options ?? HtmlOptions.Default, HtmlOptions.Default);
        var isDark = own.IsDark || IsDark(view.ActualThemeVariant);
        return own with
        {
            IsDark = isDark,
            DefaultFont = own.DefaultFont ?? FontOf(view),
            DefaultColor = own.DefaultColor != defaults.DefaultColor
                ? own.DefaultColor
                : view.Foreground.ToSkia() ?? own.DefaultColor,
            LinkColor = own.LinkColor ?? (isDark ? LinkOnDark : null),
            ViewportWidth = own.ViewportWidth == defaults.ViewportWidth && viewportWidth is { } width
                ? (float)width
                : own.ViewportWidth,
            PixelDensity = own.PixelDensity == defaults.PixelDensity
                ? (float)(TopLevel.GetTopLevel(view)?.RenderScaling ?? 1)
                : own.PixelDensity,
            Measurer = own.Measurer ?? view.Fonts ?? FontCollection.System,
            LoadsImagesInBackground = true,
        };
    }

    public static SKColor? ToSkia(this IBrush? brush) =>
        brush is ISolidColorBrush { Color: var color }
            ? new(color.R, color.G, color.B, (byte)(color.A * Math.Clamp(brush.Opacity, 0, 1)))
            : null;

    private static bool IsDark(ThemeVariant? variant) =>
        variant is not null && (variant == ThemeVariant.Dark || IsDark(variant.InheritVariant));

    private static TextFont FontOf(HtmlView view) => new()
    {
        Families = [.. view.FontFamily.FamilyNames.Select(FamilyName), "sans-serif"],
        Size = (float)view.FontSize,
        Weight = (int)view.FontWeight,
        IsItalic = view.FontStyle != FontStyle.Normal,
    };

    /// <summary>The name of an embedded font comes after the address of its collection.</summary>
    private static string FamilyName(string name) =>
        name == FontFamily.DefaultFontFamilyName
            ? FontManager.Current.DefaultFontFamily.Name
            : name[(name.LastIndexOf('#') + 1)..];
}
