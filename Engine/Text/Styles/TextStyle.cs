using SkiaSharp;

namespace Galley.Engine;

/// <summary>How characters look and where they may break. Immutable; make variants with <c>with</c>.</summary>
public sealed record TextStyle
{
    /// <summary>Black 16px serif.</summary>
    public static TextStyle Default { get; } = new();

    /// <summary>The font.</summary>
    public TextFont Font { get; init => field = Require.NotNull(value); } = TextFont.Default;

    /// <summary>The colour of the glyphs.</summary>
    public SKColor Color { get; init; } = SKColors.Black;

    /// <summary>A colour behind the glyphs. The backgrounds of HTML elements belong to their boxes instead.</summary>
    public SKColor Highlight { get; init; }

    /// <summary>The height that the text asks of its line.</summary>
    public LineHeight LineHeight { get; init; }

    /// <summary>Extra room after each character.</summary>
    public float LetterSpacing { get; init; }

    /// <summary>Extra room after each space.</summary>
    public float WordSpacing { get; init; }

    /// <summary>Every line drawn under, over or through the text, those of enclosing elements first.</summary>
    public ValueList<TextDecoration> Decorations { get; init; }

    /// <summary>Shadows, the topmost first.</summary>
    public ValueList<Shadow> Shadows { get; init; }

    /// <summary>A stroke around the glyphs.</summary>
    public TextOutline? Outline { get; init; }

    /// <summary>Whether lines wrap, and what becomes of spaces at their ends.</summary>
    public WhiteSpace WhiteSpace { get; init; }

    /// <summary>Whether a word that is too long for its line may break.</summary>
    public OverflowWrap OverflowWrap { get; init; }

    /// <summary>A BCP 47 tag, which picks fonts and the forms of glyphs.</summary>
    public string? Language { get; init; }

    /// <summary>Whether the text takes its room but is not drawn.</summary>
    public bool IsHidden { get; init; }

    /// <summary><c>-webkit-text-fill-color</c>, which fills the glyphs in place of <see cref="Color"/>.</summary>
    internal SKColor? FillColor { get; init; }

    internal TextEmphasis Emphasis { get; init; } = TextEmphasis.None;

    internal TextSide UnderlinePosition { get; init; }

    /// <summary><c>text-decoration-skip-ink: none</c>.</summary>
    internal bool DecoratesThroughInk { get; init; }

    internal WordBreak WordBreak { get; init; }

    internal LineBreakStrictness LineBreak { get; init; }

    internal HyphenationStyle Hyphenation { get; init; } = HyphenationStyle.Default;

    internal TabSize TabSize { get; init; } = new(8, InSpaces: true);

    internal TextOrientation Orientation { get; init; }

    /// <summary><c>text-combine-upright: all</c>.</summary>
    internal bool CombinesUpright { get; init; }

    internal TextJustify Justify { get; init; }

    /// <summary><c>ruby-position: under</c>.</summary>
    internal bool HasRubyUnder { get; init; }

    internal RubyAlign RubyAlign { get; init; }

    internal bool Wraps => WhiteSpace is not (WhiteSpace.NoWrap or WhiteSpace.Pre);

    internal bool CollapsesSpaces => WhiteSpace is WhiteSpace.Normal or WhiteSpace.NoWrap or WhiteSpace.PreLine;
}

/// <summary>The distance between tab stops, in spaces or in pixels.</summary>
internal readonly record struct TabSize(float Value, bool InSpaces);

/// <summary>CSS <c>text-orientation</c>.</summary>
internal enum TextOrientation : byte { Mixed, Upright, Sideways }

/// <summary>CSS <c>text-justify</c>.</summary>
internal enum TextJustify : byte { Auto, None, InterWord, InterCharacter }

/// <summary>CSS <c>ruby-align</c>.</summary>
internal enum RubyAlign : byte { SpaceAround, Start, Center, SpaceBetween }
