namespace Galley.Engine.Elements;

/// <summary>The direction, alignment and indent of lines.</summary>
internal static class ParagraphProperties
{
    public static readonly Longhand<bool> RightToLeft = new("direction", reader => reader.Choose("ltr", "rtl"), rootValue: "ltr");

    private static readonly Longhand<UnicodeBidi> Bidi = new("unicode-bidi", ReadBidi);
    private static readonly Longhand<Alignment> Align = new("text-align", ReadAlignment, rootValue: "start");
    private static readonly Longhand<Optional<TextAlign>> AlignLast =
        new("text-align-last", ReadLastLineAlign, rootValue: "auto");
    private static readonly Longhand<Length> Indent = new("text-indent", NumericValues.ReadLength, rootValue: "0");
    private static readonly Longhand<bool> Ellipsis = new("text-overflow", reader => reader.Choose("clip", "ellipsis"));

    public static Property[] All => [RightToLeft, Bidi, Align, AlignLast, Indent, Ellipsis];

    /// <summary>Comes after the box, whose display and overflow it depends on.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var inherited = style.Paragraph;
        var bidi = values.Get(Bidi) ?? UnicodeBidi.Normal;
        if (bidi == UnicodeBidi.Isolate && !style.Box.IsInlineLevel)
            bidi = UnicodeBidi.Normal;
        var alignment = values.Get(Align) ?? Alignment.Of(values.Context.Parent);
        return style with
        {
            Box = style.Box with { UnicodeBidi = bidi, ChildAlignment = alignment.Children },
            Paragraph = inherited with
            {
                Align = alignment.Lines,
                LastLineAlign = values.Get(AlignLast) is { } last ? last.Value : inherited.LastLineAlign,
                Indent = values.Get(Indent) ?? inherited.Indent,
                Direction = bidi == UnicodeBidi.Plaintext ? TextDirection.Auto
                    : values.IsRightToLeft ? TextDirection.RightToLeft : TextDirection.LeftToRight,
                OverridesBidi = bidi is UnicodeBidi.Override or UnicodeBidi.IsolateOverride,
                Ellipsis = values.Get(Ellipsis) == true && style.Box.OverflowX != Overflow.Visible ? EllipsisPosition.Tail : null,
            },
        };
    }

    private static UnicodeBidi? ReadBidi(ValueReader reader) => reader.Keyword() switch
    {
        "normal" => UnicodeBidi.Normal,
        "embed" => UnicodeBidi.Embed,
        "isolate" or "-webkit-isolate" => UnicodeBidi.Isolate,
        "bidi-override" => UnicodeBidi.Override,
        "isolate-override" or "-webkit-isolate-override" => UnicodeBidi.IsolateOverride,
        "plaintext" or "-webkit-plaintext" => UnicodeBidi.Plaintext,
        _ => null,
    };

    private static Alignment? ReadAlignment(ValueReader reader) => reader.Keyword() switch
    {
        "-webkit-left" => new(TextAlign.Left, ChildAlignment.Left),
        "-webkit-center" => new(TextAlign.Center, ChildAlignment.Center),
        "-webkit-right" => new(TextAlign.Right, ChildAlignment.Right),
        "-webkit-auto" => new(TextAlign.Start),
        "-webkit-match-parent" or "match-parent" => Alignment.Of(reader.Context.Parent),

        // A centre element centres a table element, but not the text in it.
        "-internal-table" =>
            Alignment.Of(reader.Context.Parent) is { Children: ChildAlignment.None } plain ? plain : new(TextAlign.Start),

        // A header cell is centred unless an ancestor chose an alignment.
        "-internal-center" =>
            Alignment.Of(reader.Context.Parent) is { Lines: not TextAlign.Start } chosen ? chosen : new(TextAlign.Center),
        var keyword => ToAlign(keyword) is { } align ? new(align) : null,
    };

    private static Optional<TextAlign>? ReadLastLineAlign(ValueReader reader) =>
        reader.Accept("auto") ? new(null) : ToAlign(reader.Keyword()) is { } align ? new(align) : null;

    private static TextAlign? ToAlign(string? keyword) => keyword switch
    {
        "start" => TextAlign.Start,
        "end" => TextAlign.End,
        "left" => TextAlign.Left,
        "right" => TextAlign.Right,
        "center" => TextAlign.Center,
        "justify" => TextAlign.Justify,
        _ => null,
    };

    private readonly record struct Alignment(TextAlign Lines, ChildAlignment Children = ChildAlignment.None)
    {
        public static Alignment Of(ComputedStyle style) => new(style.Paragraph.Align, style.Box.ChildAlignment);
    }
}
