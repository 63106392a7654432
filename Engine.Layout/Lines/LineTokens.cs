using System.Collections.Concurrent;

namespace Galley.Engine.Layout;

/// <summary>Lays out the bits of text that layout itself adds to lines.</summary>
internal sealed class LineTokens(Typesetter typesetter)
{
    private ConcurrentDictionary<TextStyle, LineToken>? _hyphens;

    public LineToken Hyphen(TextStyle style) => LazyInitializer
        .EnsureInitialized(ref _hyphens, static () => new(ReferenceEqualityComparer.Instance))
        .GetOrAdd(style, static (key, self) => new(self.LayOut(new("-", key)), IsHyphen: true), this);

    /// <summary>The app's token, or an ellipsis in the given style.</summary>
    public LineToken Ellipsis(TextStyle style, AttributedString? custom = null) =>
        new(LayOut(custom ?? new("…", style)), IsHyphen: false);

    /// <summary>Sets the first paragraph of a text on one line.</summary>
    private ParagraphFragment LayOut(AttributedString text)
    {
        var paragraphs = new LayoutTree(text, typesetter.Options, int.MaxValue, CancellationToken.None).Paragraphs;
        if (paragraphs.Count == 0)
            return LayOut(new("\n"));

        var flow = new BlockFlow(new LayoutPass(typesetter, CancellationToken.None));
        var width = flow.Pass.Widths.Of(paragraphs[0]).Max;
        return ParagraphLayout.LayOut(paragraphs[0], flow, new(BoxStyle.Block, 0, width, null));
    }
}
