using SkiaSharp;

namespace Galley.Engine;

/// <summary>Upright sheets of paper, in CSS pixels.</summary>
public static class PaperSize
{
    private const float Millimetre = 96 / 25.4f;
    private const float Inch = 96;

    /// <summary>210 by 297 millimetres.</summary>
    public static SKSize A4 => new(210 * Millimetre, 297 * Millimetre);

    /// <summary>8.5 by 11 inches.</summary>
    public static SKSize Letter => new(8.5f * Inch, 11 * Inch);

    /// <summary>The paper that CSS calls A3, A4, A5, B4, B5, JIS-B4, JIS-B5, letter, legal or ledger; otherwise null.</summary>
    public static SKSize? Find(string? name) => name?.ToLowerInvariant() switch
    {
        "a3" => new(297 * Millimetre, 420 * Millimetre),
        "a4" => A4,
        "a5" => new(148 * Millimetre, 210 * Millimetre),
        "b4" => new(250 * Millimetre, 353 * Millimetre),
        "b5" => new(176 * Millimetre, 250 * Millimetre),
        "jis-b4" => new(257 * Millimetre, 364 * Millimetre),
        "jis-b5" => new(182 * Millimetre, 257 * Millimetre),
        "letter" => Letter,
        "legal" => new(8.5f * Inch, 14 * Inch),
        "ledger" => new(11 * Inch, 17 * Inch),
        _ => null,
    };
}
