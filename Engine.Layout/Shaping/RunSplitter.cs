using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Cuts a paragraph into runs of one script, bidi level, font and orientation, only ever between graphemes.</summary>
internal ref struct RunSplitter(ReadOnlySpan<char> text, BidiLevels levels, GraphemeEdges edges, FontReports? reports)
{
    private readonly ReadOnlySpan<char> _text = text;
    private ScriptRuns _scripts = new(text);
    private (byte Level, int End) _level;

    /// <summary>Where the next run starts.</summary>
    public int Position { get; private set; }

    /// <summary>The next run of a style that ends at a position. In a horizontal line all text lies sideways.</summary>
    public ShapedRun Next(StyleFonts fonts, int styleEnd, TextOrientation orientation)
    {
        var start = Position;
        while (_scripts.Current.End <= start)
            _scripts.MoveNext();
        if (_level.End <= start)
            _level = levels.RunAt(start, _text.Length);

        var choice = TakeFont(fonts, orientation, Math.Min(styleEnd, Math.Min(_scripts.Current.End, _level.End)));
        var run = new ShapedRun(start, Position, fonts.Primary, _level.Level);
        if (choice.Font is null)
            return run;
        if (choice.Font.Lacks != Lack.Nothing)
            reports?.Missing(_text[start..Position], choice.Font.Face);
        var font = fonts.For(choice, _scripts.Current.Script, run.IsRightToLeft && !choice.IsUpright);
        return run with { Font = font.Font, Plan = font.Plan };
    }

    /// <summary>Moves past the graphemes that start before a limit and have the same font as the first.</summary>
    private FontChoice TakeFont(StyleFonts fonts, TextOrientation orientation, int limit)
    {
        var end = edges.After(Position);
        var choice = Choose(fonts, _text[Position..end], orientation);
        var hasAscii = choice.Font is not null && ReferenceEquals(choice.Font, fonts.Chooser.AsciiFont)
            && !fonts.IsSmallCaps && !fonts.IsMathItalic && !choice.IsUpright;
        while (end < limit)
        {
            if (hasAscii && char.IsAscii(_text[end]) && (end = SkipAscii(end, limit)) == limit)
                break;
            var next = edges.After(end);
            if (Choose(fonts, _text[end..next], orientation) != choice)
                break;
            end = next;
        }
        Position = end;
        return choice;
    }

    private readonly int SkipAscii(int start, int limit)
    {
        var end = _text[start..limit].IndexOfAnyExceptInRange(' ', '~') is var length and >= 0 ? start + length : limit;

        // The last letter may be the base of a mark.
        return edges.IsInside(end) ? end - 1 : end;
    }

    private static FontChoice Choose(StyleFonts fonts, ReadOnlySpan<char> grapheme, TextOrientation orientation) =>
        Choose(fonts, grapheme) with
        {
            IsUpright = orientation == TextOrientation.Mixed
                ? UnicodeProperties.Of(CodePoints.At(grapheme, 0)).Has(CodePointTraits.Upright)
                : orientation == TextOrientation.Upright,
        };

    private static FontChoice Choose(StyleFonts fonts, ReadOnlySpan<char> grapheme)
    {
        if (char.IsControl(grapheme[0]) || grapheme[0] is Characters.LineBreak or '\u2029' or Characters.Attachment)
            return default;
        var font = grapheme.Length == 1 ? fonts.Chooser.Choose(grapheme[0]) : fonts.Chooser.Choose(grapheme);
        if ((fonts.IsMathItalic || font.Lacks == Lack.Base) && ChooseInFormula(fonts, grapheme) is { } mapped)
            return mapped;
        if (!fonts.IsSmallCaps || font.Face.HasSmallCaps)
            return new(font, false, LetterMapping.None);
        var isLowerCase = HasCapital(grapheme);
        return new(font, isLowerCase || fonts.IsAllSmallCaps, isLowerCase ? LetterMapping.UpperCase : LetterMapping.None);
    }

    private static FontChoice? ChooseInFormula(StyleFonts fonts, ReadOnlySpan<char> grapheme)
    {
        if (fonts.IsMathItalic && grapheme is [var letter] && MathAlphabets.Apply(MathVariant.Italic, letter) is var italic
            && italic != letter && fonts.Chooser.Choose(char.ConvertFromUtf32(italic)) is { Lacks: Lack.Nothing } font)
        {
            return new(font, false, LetterMapping.MathItalic);
        }

        return fonts.IsForFormulas && MathAlphabets.Plain(CodePoints.At(grapheme, 0)) is { } plain
            && fonts.Chooser.Choose(grapheme).Lacks == Lack.Base
                ? new(fonts.Chooser.Choose(plain), false, LetterMapping.MathPlain)
                : null;
    }

    private static bool HasCapital(ReadOnlySpan<char> grapheme)
    {
        Rune.DecodeFromUtf16(grapheme, out var letter, out _);
        return letter.Value is 'ß' or 'ı' or 'ſ' || Rune.ToUpperInvariant(letter) != letter;
    }
}
