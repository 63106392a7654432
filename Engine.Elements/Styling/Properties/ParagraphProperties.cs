using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The bidi behaviour, alignment and indent of lines.</summary>
internal static class ParagraphProperties
{
    public static readonly Longhand<UnicodeBidi> Bidi = Box.Combined(
        "unicode-bidi",
        Grammar.Keywords<UnicodeBidi>(
            "normal | embed | isolate -webkit-isolate | bidi-override | isolate-override -webkit-isolate-override"
            + " | plaintext -webkit-plaintext"),
        BidiOf);

    private static readonly Grammar<TextAlign> Aligns =
        Grammar.Keywords<TextAlign>("start | end | left | right | center | justify");

    private static readonly Longhand<LineAlignment> Align = Paragraph.Inherited.Combined(
        "text-align",
        Grammar.Of(ReadAlignment, value => (value.Children == ChildAlignment.None ? "" : "-webkit-") + Aligns.Write(value.Lines)),
        LineAlignment.Of);

    private static readonly Longhand<bool> Ellipsis =
        Paragraph.Combined(
            "text-overflow", Grammar.Keywords<bool>("clip | ellipsis"), style => style.Paragraph.Ellipsis is not null);

    public static Property[] All =>
    [
        Bidi, Align, Ellipsis,
        Paragraph.Inherited.Value("text-align-last", Grammar.Optional("auto", Aligns),
            paragraph => paragraph.LastLineAlign, (paragraph, value) => paragraph with { LastLineAlign = value }),
        Paragraph.Inherited.Value("text-indent", Grammar.Of(ReadIndent, Write),
            paragraph => new(paragraph.Indent, paragraph.IndentedLines),
            (paragraph, value) => paragraph with { Indent = value.Length, IndentedLines = value.Lines }),
        Text.Inherited.Keyword("text-justify", "auto | none | inter-word | inter-character distribute",
            text => text.Justify, (text, value) => text with { Justify = value }),
    ];

    /// <summary>Comes after the display and the overflow, which it depends on.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var box = style.Box;
        var bidi = values.Get(Bidi, UnicodeBidi.Normal);
        if (bidi == UnicodeBidi.Isolate && !box.IsInlineLevel)
            bidi = UnicodeBidi.Normal;

        var alignment = values.Get(Align) ?? LineAlignment.Of(values.Context.Parent);
        return style with
        {
            Box = bidi == box.UnicodeBidi && alignment.Children == box.ChildAlignment
                ? box
                : box with { UnicodeBidi = bidi, ChildAlignment = alignment.Children },
            Paragraph = style.Paragraph with
            {
                Align = alignment.Lines,
                Direction = bidi == UnicodeBidi.Plaintext ? TextDirection.Auto
                    : box.IsRightToLeft ? TextDirection.RightToLeft : TextDirection.LeftToRight,
                OverridesBidi = bidi is UnicodeBidi.Override or UnicodeBidi.IsolateOverride,
                Ellipsis = values.Get(Ellipsis, false) && box.OverflowX != Overflow.Visible ? EllipsisPosition.Tail : null,
            },
        };
    }

    /// <summary>In text that an app has built, a paragraph may say what its box does not.</summary>
    private static UnicodeBidi BidiOf(ComputedStyle style) => style switch
    {
        { Box.UnicodeBidi: not UnicodeBidi.Normal } => style.Box.UnicodeBidi,
        { Paragraph.Direction: TextDirection.Auto } => UnicodeBidi.Plaintext,
        _ => style.Paragraph.OverridesBidi ? UnicodeBidi.Override : UnicodeBidi.Normal,
    };

    private static TextIndent? ReadIndent(ValueReader reader)
    {
        Length? length = null;
        var lines = IndentedLines.First;
        while (!reader.IsAtEnd)
        {
            if (!lines.HasFlag(IndentedLines.Hanging) && reader.Accept("hanging"))
                lines |= IndentedLines.Hanging;
            else if (!lines.HasFlag(IndentedLines.EachLine) && reader.Accept("each-line"))
                lines |= IndentedLines.EachLine;
            else if (length is not null || (length = reader.ReadLength()) is null)
                return null;
        }

        return length is { } given ? new(given, lines) : null;
    }

    private static string Write(TextIndent indent) => CssValues.Measure(indent.Length)
        + (indent.Lines.HasFlag(IndentedLines.Hanging) ? " hanging" : "")
        + (indent.Lines.HasFlag(IndentedLines.EachLine) ? " each-line" : "");

    private static LineAlignment? ReadAlignment(ValueReader reader) => Aligns.Read(reader) is { } align
        ? new(align)
        : reader.Keyword() switch
        {
            "-webkit-left" => new(TextAlign.Left, ChildAlignment.Left),
            "-webkit-center" => new(TextAlign.Center, ChildAlignment.Center),
            "-webkit-right" => new(TextAlign.Right, ChildAlignment.Right),
            "-webkit-auto" => new(TextAlign.Start),
            "-webkit-match-parent" or "match-parent" => LineAlignment.Of(reader.Context.Parent),

            // A centre element centres a table element, but not the text in it.
            "-internal-table" =>
                LineAlignment.Of(reader.Context.Parent) is { Children: ChildAlignment.None } plain ? plain : new(TextAlign.Start),

            // A header cell is centred unless an ancestor chose an alignment.
            "-internal-center" =>
                LineAlignment.Of(reader.Context.Parent) is { Lines: not TextAlign.Start } chosen ? chosen : new(TextAlign.Center),
            _ => null,
        };

    private readonly record struct TextIndent(Length Length, IndentedLines Lines);

    private readonly record struct LineAlignment(TextAlign Lines, ChildAlignment Children = ChildAlignment.None)
    {
        public static LineAlignment Of(ComputedStyle style) => style.Box.ChildAlignment switch
        {
            ChildAlignment.Left => new(TextAlign.Left, ChildAlignment.Left),
            ChildAlignment.Center => new(TextAlign.Center, ChildAlignment.Center),
            ChildAlignment.Right => new(TextAlign.Right, ChildAlignment.Right),
            _ => new(style.Paragraph.Align),
        };
    }
}
