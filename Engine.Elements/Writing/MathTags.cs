namespace Galley.Engine.Elements;

/// <summary>The MathML tags and attributes that the parts of a formula are written as.</summary>
internal static class MathTags
{
    /// <summary>In the order of <see cref="MathKind"/>.</summary>
    private const string Names = "math mrow mrow mi mn mtext ms mo mspace mfrac msqrt mroot mpadded menclose msub msup msubsup"
        + " munder mover munderover mmultiscripts mprescripts mtable mtr mtd";

    // These two are set by an element's place in its parent, as its font size is.
    private static readonly HtmlTag[] Tags = Array.ConvertAll(
        Names.Split(' '), name => new HtmlTag(name, "math-style math-shift"));

    /// <summary>Null for a block that is no part of a formula, or that a parser would not take for one where it stands.</summary>
    public static HtmlTag? Choose(BlockFacts facts) => facts.Block!.Meaning.Math is { } part
        && (part.Kind == MathKind.Formula
            || (facts.Parent is { Block.Meaning.Math.IsToken: false, Tag: { } outer } && Tags.Contains(outer)))
            ? Tags[(int)part.Kind]
            : null;

    /// <summary>All is spelled out, since the defaults depend on an element's text and neighbours.</summary>
    public static IEnumerable<(string Name, string? Value)> AttributesOf(TextBlock block)
    {
        var part = block.Meaning.Math!;
        yield return ("display", part.Kind == MathKind.Formula && !block.Style.IsInlineLevel ? "block" : null);
        yield return ("alttext", block.Meaning.Semantics?.AltText);
        if (part.Kind == MathKind.Identifier && !block.Style.Math.Text.Font.IsMathItalic)
            yield return ("mathvariant", "normal");
        yield return ("linethickness", Measure(part.LineThickness));
        yield return ("accent", part.HasAccent ? "true" : null);
        yield return ("accentunder", part.HasAccentUnder ? "true" : null);
        if (part.Kind == MathKind.Enclosed)
            yield return ("notation", part.Notations.ToString().Replace(",", "").ToLowerInvariant());
        if (part.Padding is { } padding)
        {
            yield return ("height", Measure(padding.Height));
            yield return ("depth", Measure(padding.Depth));
            yield return ("lspace", padding.LeadingSpace == 0 ? null : Measure(padding.LeadingSpace));
            yield return ("voffset", padding.VerticalOffset == 0 ? null : Measure(padding.VerticalOffset));
        }

        if (part.Operator is { } sign)
        {
            yield return ("lspace", Measure(sign.LeadingSpace));
            yield return ("rspace", Measure(sign.TrailingSpace));
            yield return ("minsize", Measure(sign.MinSize));
            yield return ("maxsize", Measure(sign.MaxSize));
            yield return ("stretchy", Flag(sign, MathOperatorTraits.Stretchy));
            yield return ("symmetric", Flag(sign, MathOperatorTraits.Symmetric));
            yield return ("largeop", Flag(sign, MathOperatorTraits.LargeOperator));
            yield return ("movablelimits", Flag(sign, MathOperatorTraits.MovableLimits));
        }
    }

    private static string? Measure(Length? length) => length is { } given ? CssValues.Measure(given) : null;

    private static string Flag(MathOperator sign, MathOperatorTraits trait) => sign.Has(trait) ? "true" : "false";
}
