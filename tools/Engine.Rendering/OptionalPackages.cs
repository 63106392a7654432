using Galley.Engine.Elements;
using Galley.Engine.Highlighting;
using Galley.Engine.Hyphenation;
using Galley.Engine.Layout;
using Galley.Engine.Mail;
using Galley.Engine.MathFont;
using Galley.Engine.Svg;

namespace Galley.Engine.Rendering;

/// <summary>Stands in for each optional package, so that its assembly is loaded only when a document needs it.</summary>
/// <remarks>The runtime loads an assembly when a method that names one of its types first runs.</remarks>
internal static class OptionalPackages
{
    public static IImageDecoder Svg { get; } = new DeferredSvg();

    public static ICodeHighlighter Highlighter { get; } = new DeferredHighlighter();

    public static DocumentReader Mail { get; } = new DeferredMail();

    public static Func<string, HyphenationPatterns?> Hyphenation { get; } = static language => StandardPatterns.Find(language);

    public static FontCollection WithMathFont(FontCollection fonts)
    {
        fonts.AddStandIn("math", static () => MathFontExtensions.OpenFont());
        return fonts;
    }

    private sealed class DeferredSvg : IImageDecoder
    {
        public bool CanDecode(ReadOnlySpan<byte> data) => new SvgImageDecoder().CanDecode(data);

        public IVectorImage Decode(ReadOnlyMemory<byte> data, ImageDecoderContext context) =>
            new SvgImageDecoder().Decode(data, context);
    }

    private sealed class DeferredHighlighter : ICodeHighlighter
    {
        public IReadOnlyList<CodeSpan> Highlight(string code, string language, CancellationToken cancellationToken) =>
            new CodeHighlighter().Highlight(code, language, cancellationToken);
    }

    private sealed class DeferredMail : DocumentReader
    {
        internal override MarkupFormat Format => MarkupFormat.Mail;

        internal override UnpackedDocument Read(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken) =>
            new MailReader().Read(bytes, options, cancellationToken);
    }
}
