namespace Galley.Engine;

/// <summary>What <c>::first-line</c> makes of a block's text. Only layout knows which text that is.</summary>
/// <param name="Block">The style of the block.</param>
/// <param name="Line">That style as the first line has it.</param>
/// <param name="IsUpperCase">Whether its letters are made capitals or small; null leaves them.</param>
internal sealed record FirstLineStyle(TextStyle Block, TextStyle Line, bool? IsUpperCase)
{
    /// <summary>
    /// The style on the first line of any text in the block. What that text inherited, it inherits from the line.
    /// </summary>
    public TextStyle Apply(TextStyle style) => ReferenceEquals(style, Block) ? Line : style with
    {
        Font = style.Font with
        {
            Size = Block.Font.Size > 0 ? style.Font.Size * Line.Font.Size / Block.Font.Size : style.Font.Size,
            Families = Inherit(style, static text => text.Font.Families),
            Weight = Inherit(style, static text => text.Font.Weight),
            IsItalic = Inherit(style, static text => text.Font.IsItalic),
            IsSmallCaps = Inherit(style, static text => text.Font.IsSmallCaps),
            Features = Inherit(style, static text => text.Font.Features),
        },
        Color = Inherit(style, static text => text.Color),
        LineHeight = Inherit(style, static text => text.LineHeight),
        LetterSpacing = Inherit(style, static text => text.LetterSpacing),
        WordSpacing = Inherit(style, static text => text.WordSpacing),
        Decorations = Inherit(style, static text => text.Decorations),
        Shadows = Inherit(style, static text => text.Shadows),
    };

    private T Inherit<T>(TextStyle style, Func<TextStyle, T> property) =>
        property(EqualityComparer<T>.Default.Equals(property(style), property(Block)) ? Line : style);
}
