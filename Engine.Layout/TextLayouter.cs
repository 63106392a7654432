using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Lays one text out. It shapes the text once and can then frame it at any number of widths, from any thread.</summary>
public sealed class TextLayouter
{
    /// <summary>Makes a layouter. The work starts with the first layout.</summary>
    /// <param name="text">The text to lay out.</param>
    /// <param name="fonts">The fonts to use; by default <see cref="FontCollection.System"/>.</param>
    /// <param name="options">Diagnostics, limits and threading.</param>
    public TextLayouter(AttributedString text, FontCollection? fonts = null, LayoutOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        Fonts = fonts ?? FontCollection.System;
        Typesetter = new(text, Fonts.Resolver, options ?? LayoutOptions.Default);
    }

    private TextLayouter(FontCollection fonts, Typesetter typesetter)
    {
        Fonts = fonts;
        Typesetter = typesetter;
    }

    /// <summary>The text that it lays out.</summary>
    public AttributedString Text => Typesetter.Text;

    internal FontCollection Fonts { get; }

    internal Typesetter Typesetter { get; }

    /// <summary>
    /// A layouter for another version of the text, with the same fonts and options. Equal paragraphs are not shaped again, and
    /// the blocks that a growing text starts with are not laid out again. This layouter and its frames stay as they are.
    /// </summary>
    /// <param name="text">Any text. Its frames are the same as those of a new layouter.</param>
    public TextLayouter Update(AttributedString text) => new(Fonts, Typesetter.For(Require.NotNull(text), Fonts.Resolver));

    /// <summary>The width at which no line wraps.</summary>
    public float GetNaturalWidth(CancellationToken cancellationToken = default) =>
        FrameLayout.NaturalWidth(Typesetter, cancellationToken);

    /// <summary>The size that the text takes when it may be up to a width: its natural width if that is less.</summary>
    public SKSize GetSizeThatFits(float maxWidth, CancellationToken cancellationToken = default)
    {
        var frame = Layout(new FrameOptions(Math.Min(maxWidth, GetNaturalWidth(cancellationToken))), cancellationToken);
        return new(frame.Width, frame.Height);
    }

    /// <summary>Lays all the text out at a width. An infinite one gives the text its natural width.</summary>
    public TextFrame Layout(float width) => Layout(new FrameOptions(width));

    /// <summary>Lays the text out, as far as the options' limits let it show.</summary>
    public TextFrame Layout(FrameOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        var (root, cut) = FrameLayout.LayOut(Typesetter, options, cancellationToken);
        return new(Typesetter, root, cut);
    }

    /// <inheritdoc cref="Typesetter.Beside"/>
    internal TextLayouter Beside(AttributedString text) => new(Fonts, Typesetter.Beside(text, Fonts.Resolver));
}
