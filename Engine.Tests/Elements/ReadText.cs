using CsCheck;
using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Short ways to read markup and to look at the result.</summary>
internal static class ReadText
{
    /// <summary>The URL of a picture of 40 by 20 pixels.</summary>
    public static string PictureUrl { get; } = SampleImages.DataUrl(SampleImages.RedBlue());

    /// <summary>The same values on every run. A sample's seed fixes only its first value, so all are drawn as one.</summary>
    public static T[] Draw<T>(Gen<T> values, int count) => values.Array[count].Generate(new PCG(1, 1), null, out _);

    public static AttributedString Read(string html, HtmlOptions? options = null) => AttributedString.FromHtml(html, options);

    /// <summary>
    /// The text with <c>¶</c> between paragraphs, <c>↵</c> for a line break, <c>□</c> for an attachment, <c>|</c> for U+200B.
    /// </summary>
    public static string Shown(string html, HtmlOptions? options = null) =>
        Read(html, options).Text.TrimEnd('\n').Replace('\n', '¶').Replace('\u2028', '↵').Replace('\uFFFC', '□')
            .Replace('\u200B', '|');

    extension(AttributedString text)
    {
        public TextRun RunOf(string words) => text.GetRun(text.Text.IndexOf(words, StringComparison.Ordinal));

        public TextParagraph ParagraphOf(string words) =>
            text.Paragraphs.First(paragraph => paragraph.Range.Contains(text.Text.IndexOf(words, StringComparison.Ordinal)));

        public BoxStyle BoxOf(string words) => text.ParagraphOf(words).Block!.Style;

        public T Only<T>() => text.FindAttachments().Select(found => found.Attachment).OfType<T>().Single();

        public string[] Markers() =>
            [.. text.Runs.Where(run => run.Kind >= RunKind.Marker).Select(run => text.Substring(run.Range).Text)];
    }
}

/// <summary>A drawing of the app's own, 50 pixels square.</summary>
internal sealed class BlankRenderer : IAttachmentRenderer
{
    public SKSize Size => new(50, 50);

    public void Draw(SKCanvas canvas, SKRect bounds)
    {
    }
}
