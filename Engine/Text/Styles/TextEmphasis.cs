using SkiaSharp;

namespace Galley.Engine;

/// <summary>The marks that stress each character of some text (CSS Text Decoration 3, section 3).</summary>
internal sealed record TextEmphasis
{
    /// <summary>The size of the marks' font, as a share of the text's.</summary>
    public const float Scale = 0.5f;

    public static TextEmphasis None { get; } = new();

    /// <summary>The mark for horizontal text, and the one for vertical text. Null for no marks.</summary>
    public (string Horizontal, string Vertical)? Marks { get; init; }

    /// <summary>Null for the text's.</summary>
    public SKColor? Color { get; init; }

    public TextSide Position { get; init; }

    public string? MarkIn(WritingMode mode) => IsVertical(mode) ? Marks?.Vertical : Marks?.Horizontal;

    /// <summary>Whether the marks are on the line-under side.</summary>
    public bool IsUnder(WritingMode mode) => Position.HasFlag(IsVertical(mode) ? TextSide.Left : TextSide.Under);

    private static bool IsVertical(WritingMode mode) => mode is WritingMode.VerticalRl or WritingMode.VerticalLr;
}

/// <summary>The side of its text that a mark or an underline is on: in horizontal lines, and in vertical ones.</summary>
[Flags]
internal enum TextSide : byte
{
    Auto = 0,
    Under = 1,

    /// <summary>Where the font puts an underline.</summary>
    FromFont = 2,
    Left = 4,
    Right = 8,
}
