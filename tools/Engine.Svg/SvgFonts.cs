using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Galley.Engine.Layout;
using SkiaSharp;
using Svg;
using Svg.Skia.TypefaceProviders;

namespace Galley.Engine.Svg;

/// <summary>Gives Svg.Skia the faces that the document's own text would be set in.</summary>
/// <remarks>
/// Svg.Skia asks for one family at a time, and for no character. So a whole list of families is handed to it as one name, and
/// text that needs a fallback gets a name that ends in a sample of that text.
/// </remarks>
internal sealed class SvgFonts(PictureFonts fonts) : ITypefaceProvider
{
    private const char BetweenFamilies = '|';
    private const char BeforeSample = '~';
    private const string Latin = "x";

    /// <summary>How each face was found. Svg.Skia asks again by the face's own name, which may lead elsewhere.</summary>
    private readonly ConcurrentDictionary<string, string> _names = [];

    public FontCollection Collection => fonts.Measurer?.Real as FontCollection ?? FontCollection.System;

    private static ReadOnlySpan<float> Stretches => [50, 62.5f, 75, 87.5f, 100, 112.5f, 125, 150, 200];

    /// <summary>Makes one name of each list of families, once the picture's sheets have been applied.</summary>
    public static void JoinFamilies(SvgDocument document)
    {
        foreach (var text in document.Descendants().OfType<SvgTextBase>())
            text.FontFamily = Join(text.FontFamily);
    }

    public TextFont WithDocumentFonts(TextFont font) => font with { DocumentFonts = fonts.DocumentFonts };

    /// <summary>Puts a <c>tspan</c> around each stretch of text that its first font cannot show.</summary>
    public void MarkFallbacks(XElement root)
    {
        var texts =
            root.DescendantNodes().OfType<XText>().Where(text => text.Parent!.Name.LocalName is "text" or "tspan" or "textPath");
        foreach (var text in texts.Where(text => !Ascii.IsValid(text.Value)).ToList())
        {
            var families = Join(text.Ancestors().Attributes("font-family").FirstOrDefault()?.Value);
            var span = text.Parent!.Name.Namespace + "tspan";
            text.ReplaceWith(SplitByFace(text.Value, FontOf(families)).Select(object (run) => run.Sample is null
                ? run.Text
                : new XElement(
                    span,
                    new XAttribute("style", $"font-family:'{families}{BeforeSample}{ToHex(run.Sample)}'"),
                    run.Text)));
        }
    }

    public SKTypeface FromFamilyName(
        string fontFamily, SKFontStyleWeight fontWeight, SKFontStyleWidth fontWidth, SKFontStyleSlant fontStyle)
    {
        var name = _names.GetValueOrDefault(fontFamily, fontFamily);
        var parts = name.Split(BeforeSample);
        var font = FontOf(parts[0]) with
        {
            Weight = (int)fontWeight,
            Stretch = Stretches[Math.Clamp((int)fontWidth - 1, 0, Stretches.Length - 1)],
            IsItalic = fontStyle != SKFontStyleSlant.Upright,
        };
        var hasSample = parts is [_, { Length: > 0 } hex] && hex.Length % 2 == 0 && hex.All(char.IsAsciiHexDigit);
        var face = Collection.FindTypeface(font, hasSample ? Encoding.UTF8.GetString(Convert.FromHexString(parts[1])) : Latin);
        _names.TryAdd(face.FamilyName, name);
        return face;
    }

    private static string ToHex(string sample) => Convert.ToHexString(Encoding.UTF8.GetBytes(sample));

    /// <summary>The name ends in a separator, so that Svg.Skia does not take it for a generic family.</summary>
    private static string Join(string? families) => families?.Contains(BetweenFamilies) == true
        ? families
        : string.Concat((families ?? "").Split(',').Select(family => family.Trim(' ', '"', '\'') + BetweenFamilies));

    private TextFont FontOf(string families) =>
        WithDocumentFonts(new() { Families = [.. families.Split(BetweenFamilies, StringSplitOptions.RemoveEmptyEntries)] });

    /// <summary>The stretches that are in one face each. Those in the first face have no sample.</summary>
    private IEnumerable<(string Text, string? Sample)> SplitByFace(string text, TextFont font)
    {
        var primary = Collection.FindTypeface(font, Latin);
        var face = primary;
        string? sample = null;
        var start = 0;
        for (var graphemes = StringInfo.GetTextElementEnumerator(text); graphemes.MoveNext();)
        {
            var grapheme = graphemes.GetTextElement();
            if (string.IsNullOrWhiteSpace(grapheme) || Collection.FindTypeface(font, grapheme) is var next && next == face)
                continue;

            // The spaces between two faces belong to neither direction, and so stay outside the span.
            var words = text[start..graphemes.ElementIndex].TrimEnd();
            yield return (words, sample);
            yield return (text[(start + words.Length)..graphemes.ElementIndex], null);
            start = graphemes.ElementIndex;
            face = next;
            sample = next == primary ? null : grapheme;
        }
        yield return (text[start..], sample);
    }
}
