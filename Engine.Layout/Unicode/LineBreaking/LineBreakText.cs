using static Galley.Engine.Layout.LineBreakClass;

namespace Galley.Engine.Layout;

/// <summary>A character as the line breaking rules see it, from <paramref name="Start"/> on and without its marks.</summary>
internal readonly record struct BreakCharacter(int Start, int CodePoint, LineBreakClass Class)
{
    private const char DottedCircle = '\u25CC';

    public bool IsEastAsian => UnicodeProperties.Of(CodePoint).IsEastAsian;

    public bool IsInitialQuote => Class == QU && UnicodeProperties.Of(CodePoint).Has(CodePointTraits.InitialQuote);

    public bool IsFinalQuote => Class == QU && UnicodeProperties.Of(CodePoint).Has(CodePointTraits.FinalQuote);

    /// <summary>Whether it can be the base of a syllable in a Brahmic script.</summary>
    public bool IsAksara => Class is AK or AS || CodePoint == DottedCircle;

    public bool TakesMarks => Class is not (BK or CR or LF or NL or SP or ZW);
}

/// <summary>
/// Steps through text by rules LB9 and LB10: marks go with their base, and are letters where they have none.
/// Beyond either end is a forced break, which the rules treat as they treat the ends of the text.
/// </summary>
internal readonly ref struct LineBreakText(ReadOnlySpan<char> text, LineBreakTailoring tailoring)
{
    private static readonly BreakCharacter Edge = new(0, Characters.ParagraphEnd, BK);

    private readonly ReadOnlySpan<char> _text = text;

    public LineBreakTailoring Tailoring { get; init; } = tailoring;

    /// <summary>The code point that starts at a position, even if it is a mark.</summary>
    public BreakCharacter At(int position) => position < _text.Length ? Read(position, CodePoints.At(_text, position)) : Edge;

    /// <summary>The code point that ends at a position, even if it is a mark.</summary>
    public BreakCharacter EndingAt(int position)
    {
        if (position == 0)
            return Edge;
        var codePoint = CodePoints.Before(_text, position);
        return Read(position - CodePoints.Length(codePoint), codePoint);
    }

    /// <summary>The character that a code point is part of.</summary>
    public BreakCharacter BaseOf(BreakCharacter character)
    {
        while (character.Class is CM or ZWJ)
        {
            var earlier = EndingAt(character.Start);
            character = earlier.TakesMarks ? earlier : new(character.Start, 'A', AL);
        }
        return character;
    }

    public BreakCharacter Before(BreakCharacter character) => BaseOf(EndingAt(character.Start));

    public BreakCharacter After(BreakCharacter character)
    {
        do
            character = At(character.Start + CodePoints.Length(character.CodePoint));
        while (character.Class is CM or ZWJ);
        return character;
    }

    private BreakCharacter Read(int start, int codePoint) => new(start, codePoint, Tailoring.ClassOf(codePoint));
}
