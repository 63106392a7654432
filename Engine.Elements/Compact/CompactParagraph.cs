namespace Galley.Engine.Elements;

/// <summary>
/// The open paragraph of compact text, which takes its alignment, direction and wrapping from its first character.
/// </summary>
internal sealed class CompactParagraph
{
    private string? _wrap;

    /// <summary>The style of content in the paragraph. If it is the first, its attributes set the paragraph's style.</summary>
    public TextStyle Enter(ParagraphBuilder builder, IReadOnlyDictionary<string, string> attributes, TextStyle style)
    {
        if (builder.IsAtParagraphStart)
        {
            _wrap = Keyword("wrap");
            builder.ParagraphStyle = StyleOf(Keyword("align"), Keyword("direction"));
        }

        if (_wrap is "break-word" or "anywhere")
            return style with { LineBreak = LineBreakStrictness.Anywhere, OverflowWrap = OverflowWrap.Anywhere };
        return builder.ParagraphStyle is { IsClipped: false, Ellipsis: null }
            ? style
            : style with { WhiteSpace = WhiteSpace.Pre };

        string? Keyword(string name) => AttributeValues.Keyword(attributes.GetValueOrDefault(name));
    }

    private ParagraphStyle StyleOf(string? align, string? direction) => new()
    {
        Align = align switch
        {
            "left" => TextAlign.Left,
            "right" => TextAlign.Right,
            "center" => TextAlign.Center,
            "justified" or "justify" => TextAlign.Justify,
            _ => TextAlign.Start,
        },
        Direction = direction switch
        {
            "ltr" => TextDirection.LeftToRight,
            "rtl" => TextDirection.RightToLeft,
            _ => TextDirection.Auto,
        },
        Ellipsis = _wrap switch
        {
            "ellipsis-head" => EllipsisPosition.Head,
            "ellipsis-middle" => EllipsisPosition.Middle,
            "ellipsis-tail" or "ellipsis" => EllipsisPosition.Tail,
            _ => null,
        },
        IsClipped = _wrap == "clip",
    };
}
