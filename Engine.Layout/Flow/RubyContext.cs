namespace Galley.Engine.Layout;

/// <summary>Sets a ruby annotation over or under its base, and spreads out the narrower of the two (CSS Ruby 1, 4).</summary>
internal sealed class RubyContext : FormattingContext
{
    public static RubyContext Instance { get; } = new();

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass) =>
        BlockContext.Instance.IntrinsicSizes(node, blockSize, pass);

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        if (node.Children is not [ParagraphNode baseNode, BoxNode { Style.Display: Display.RubyText } annotationNode])
            return BlockContext.Instance.Layout(node, space, token, pass);

        var box = new BoxModel(node, space);
        var builder = new BoxBuilder(box, Sizing.InlineSize(box, space, pass), token: null, pass);
        var container = new ContainingBlock(node.Style, 0, builder.ContentInlineSize, null);
        var flow = new BlockFlow(pass) { Offset = box.BorderPadding.BlockStart };
        var baseText = (ParagraphFragment)ParagraphLayout.LayOut(baseNode, null, 0, flow, container).Fragment;
        var annotation = pass.Layout(annotationNode, container.Space);
        return Join(builder, space, baseText, flow.Baselines, (annotation.Fragment, annotation.Baselines));
    }

    /// <summary>Finishes a ruby box from its base and its annotation, which are both as long as the box.</summary>
    public static LayoutResult Join(
        in BoxBuilder builder,
        in ConstraintSpace space,
        ParagraphFragment baseText,
        in Baselines ofBase,
        (BoxFragment Box, Baselines Baselines)? annotation)
    {
        var start = new LogicalOffset(builder.Box.BorderPadding.InlineStart, builder.Box.BorderPadding.BlockStart);
        baseText = SpreadOut(baseText);
        builder.Add(baseText, start);

        RubyMetrics? metrics = null;
        if (annotation is ({ Children: [{ Fragment: ParagraphFragment { Lines.Length: > 0 } text } only] } box, var baselines)
            && baseText.Lines.Length > 0)
        {
            metrics = AddAnnotation(builder, baseText, ofBase, box.WithChildren([only with { Fragment = SpreadOut(text) }]), baselines);
        }
        else if (annotation is { } other)
        {
            builder.Add(other.Box, start);
        }

        var content = new ContentEnd(start.Block + baseText.BlockSize) { Baselines = ofBase };
        return builder.Finish(space, SizeConstraints.None, content) with { ForParent = metrics };
    }

    /// <summary>The em boxes of the two touch. Each one's baselines are from its own block-start edge.</summary>
    private static RubyMetrics AddAnnotation(
        in BoxBuilder ruby, ParagraphFragment baseText, in Baselines ofBase, Fragment annotation, in Baselines ofAnnotation)
    {
        var text = (ParagraphFragment)annotation.Children[0].Fragment;
        var style = baseText.Content.Root.TextStyle;
        var baseBox = Occupied(baseText);
        var textBox = Occupied(text);
        var distance = style.HasRubyUnder ? baseBox.Descent + textBox.Ascent : baseBox.Ascent + textBox.Descent;
        var isAfter = style.HasRubyUnder != baseText.Axes.HasFlippedLines;
        var top = isAfter ? ofBase.Last + distance - ofAnnotation.First : ofBase.First - distance - ofAnnotation.Last;
        ruby.Add(annotation, new(ruby.Box.BorderPadding.InlineStart, top ?? 0));

        // The ruby box sits in its line by its last baseline.
        var furtherLines = (isAfter ? 0 : ofBase.Last - ofBase.First) + ofAnnotation.Last - ofAnnotation.First ?? 0;
        var reach = style.HasRubyUnder
            ? Extent.None with { Descent = furtherLines + distance + textBox.Descent }
            : Extent.None with { Ascent = furtherLines + distance + textBox.Ascent };
        var nested = RubyFitting.Reach(baseText.Content, baseText.Atomics, baseText.Content.Items);

        // An annotation reaches over the text on either side by up to half of one of its letters, if it has a base.
        var most = baseText.Lines[0].Width > 0 ? MathF.Floor(text.Content.Root.Font.Size / 2) : 0;
        var left = baseText.Lines is [var only] ? Math.Clamp(only.X, 0, most) : 0;
        var right = baseText.Lines is [var line] ? Math.Clamp(baseText.InlineSize - line.X - line.Width, 0, most) : 0;
        var isRightToLeft = baseText.Content.IsRightToLeft;
        return new(
            reach.Unite(nested.Lowered(baseText.Content.Root.DominantBaseline)),
            isRightToLeft ? right : left,
            isRightToLeft ? left : right);
    }

    /// <summary>How far a paragraph's em boxes and annotations reach from its dominant baseline.</summary>
    private static Extent Occupied(ParagraphFragment paragraph) => RubyFitting
        .Occupied(paragraph.Content, paragraph.Atomics, paragraph.Content.Items).Lowered(paragraph.Content.Root.DominantBaseline);

    /// <summary>Places a single line in its paragraph, by <c>ruby-align</c>.</summary>
    private static ParagraphFragment SpreadOut(ParagraphFragment paragraph)
    {
        if (paragraph.Lines is not [var line] || line.Width >= paragraph.InlineSize)
            return paragraph;
        var content = paragraph.Content;
        var align = content.Root.TextStyle.RubyAlign;
        var spare = paragraph.InlineSize - line.Width;
        var gaps = align is RubyAlign.Start or RubyAlign.Center ? 0 : Justification.Count(content, line.Start, line.ContentEnd);
        var expansion = gaps == 0 ? 0 : align == RubyAlign.SpaceBetween ? spare : spare * gaps / (gaps + 1);
        var x = align != RubyAlign.Start ? (spare - expansion) / 2 : content.IsRightToLeft ? spare : 0;
        if (Array.Exists(content.Spans, static span => span.Style.Decorations.Count > 0))
            line.Edits = (line.Edits ?? new()) with { DecoratesAvailableSpace = true };
        return InlineBoxPlacement.WithLines(paragraph, [line with { X = x, Expansion = expansion, Width = line.Width + expansion }]);
    }
}
