using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The colours of a form control in its native look, which are those of Chromium.</summary>
/// <param name="IsDark">Whether the colour scheme is the dark one.</param>
/// <param name="IsDisabled">Whether the control is greyed out.</param>
/// <param name="AccentColor">The value of <c>accent-color</c>.</param>
internal sealed record ControlColors(bool IsDark, bool IsDisabled, SKColor? AccentColor)
{
    private static readonly SKColor Charcoal = new(0xFF3B3B3B);

    public SKColor Border => IsDisabled ? new(0x4D767676) : ByScheme(0xFF767676, 0xFF858585);

    /// <summary>The inside of a box that is not ticked.</summary>
    public SKColor Field => IsDisabled ? ByScheme(0xFFF8F8F8, 0xFF3B3B3B) : ByScheme(0xFFFFFFFF, 0xFF3B3B3B);

    /// <summary>The groove of a slider, a progress bar or a meter.</summary>
    public SKColor Track => ByScheme(0xFFEFEFEF, 0xFF3B3B3B).WithAlpha(IsDisabled ? (byte)0x4D : byte.MaxValue);

    /// <summary>The line just inside a groove's edge.</summary>
    public Shadow TrackOutline =>
        new(0, 0, 0, IsDisabled ? new(0x33767676) : ByScheme(0x80767676, 0xFF858585)) { Spread = 1, IsInset = true };

    public SKColor Accent => IsDisabled ? ByScheme(0xFFCECECE, 0xFF757575) : AccentColor ?? ByScheme(0xFF0075FF, 0xFF99C8FF);

    /// <summary>White or charcoal, whichever stands out on the accent.</summary>
    public SKColor OnAccent => IsDisabled ? Field : IsLight(Accent) ? Charcoal : SKColors.White;

    private static bool IsLight(SKColor color) =>
        (0.2126 * Linear(color.Red)) + (0.7152 * Linear(color.Green)) + (0.0722 * Linear(color.Blue)) > 0.26;

    private static double Linear(byte channel) => Math.Pow(channel / 255.0, 2.2);

    private SKColor ByScheme(uint light, uint dark) => new(IsDark ? dark : light);
}
