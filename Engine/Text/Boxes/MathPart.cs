namespace Galley.Engine;

/// <summary>What a block is in a formula, with the lengths that it was given (MathML Core, section 3).</summary>
internal sealed record MathPart(MathKind Kind)
{
    private static readonly MathPart[] Plain = Array.ConvertAll(Enum.GetValues<MathKind>(), kind => new MathPart(kind));

    public MathOperator? Operator { get; init; }

    /// <summary>The height and depth of a space, or what padding makes of its content's.</summary>
    public MathPadding? Padding { get; init; }

    /// <summary>Of a fraction's bar. A percentage is of the font's own thickness.</summary>
    public Length? LineThickness { get; init; }

    public bool HasAccent { get; init; }

    public bool HasAccentUnder { get; init; }

    public MathNotations Notations { get; init; }

    /// <summary>Whether it holds text, and no other parts.</summary>
    public bool IsToken => Kind is >= MathKind.Identifier and <= MathKind.Operator;

    /// <summary>Whether it is a base with scripts or limits.</summary>
    public bool IsScripted => Kind is >= MathKind.Subscript and <= MathKind.Multiscripts;

    public static MathPart Of(MathKind kind) => Plain[(int)kind];
}

internal enum MathKind : byte
{
    /// <summary>The whole of a formula, which is a row.</summary>
    Formula,
    Row,

    /// <summary>The row that holds the content of a table cell, and has no element.</summary>
    AnonymousRow,
    Identifier,
    Number,
    Text,
    StringLiteral,
    Operator,
    Space,
    Fraction,
    SquareRoot,
    Root,
    Padded,
    Enclosed,
    Subscript,
    Superscript,
    SubSuperscript,
    Under,
    Over,
    UnderOver,
    Multiscripts,

    /// <summary>The mark after which the scripts go before the base.</summary>
    Prescripts,
    Table,
    TableRow,
    TableCell,
}

/// <summary>An operator's properties, from its attributes and the operator dictionary (3.2.4). Spaces are in pixels.</summary>
internal sealed record MathOperator(MathOperatorTraits Traits, float LeadingSpace, float TrailingSpace)
{
    /// <summary>A percentage is of the size of the plain glyph.</summary>
    public Length? MinSize { get; init; }

    public Length? MaxSize { get; init; }

    public bool Has(MathOperatorTraits traits) => (Traits & traits) == traits;

    public bool Stretches(bool alongInlineAxis) =>
        Has(MathOperatorTraits.Stretchy) && Has(MathOperatorTraits.InlineAxis) == alongInlineAxis;
}

[Flags]
internal enum MathOperatorTraits : byte
{
    None = 0,
    Stretchy = 1,
    Symmetric = 2,
    LargeOperator = 4,
    MovableLimits = 8,

    /// <summary>It would stretch sideways, as an arrow or a brace over a term does.</summary>
    InlineAxis = 16,
}

/// <summary>In pixels. A height or a depth that is null is that of the content (3.3.6).</summary>
internal sealed record MathPadding(float? Height, float? Depth, float LeadingSpace = 0, float VerticalOffset = 0);

/// <summary>The lines around and through a term, named as in the <c>notation</c> of MathML 3's <c>menclose</c>.</summary>
[Flags]
internal enum MathNotations : ushort
{
    None = 0,
    Left = 1 << 0,
    Right = 1 << 1,
    Top = 1 << 2,
    Bottom = 1 << 3,
    RoundedBox = 1 << 4,
    Circle = 1 << 5,
    LongDiv = 1 << 6,
    UpDiagonalStrike = 1 << 7,
    DownDiagonalStrike = 1 << 8,
    VerticalStrike = 1 << 9,
    HorizontalStrike = 1 << 10,
    UpDiagonalArrow = 1 << 11,
    PhasorAngle = 1 << 12,
}

/// <summary>The CSS of MathML Core (section 4) that layout needs.</summary>
internal sealed record MathStyle
{
    public static MathStyle Default { get; } = new();

    /// <summary><c>math-style: compact</c>, the opposite of display style.</summary>
    public bool IsCompact { get; init; }

    /// <summary><c>math-shift: compact</c>, which TeX calls cramped.</summary>
    public bool IsCramped { get; init; }

    /// <summary>The font whose constants a part of a formula is laid out by, and the colour of its bars.</summary>
    public TextStyle Text { get; init; } = TextStyle.Default;
}
