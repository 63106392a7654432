using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Short ways to shape a text and look at the result.</summary>
internal static class Shaped
{
    public static TextStyle In(params string[] families) => With(new TextFont { Families = [.. families] });

    public static TextStyle With(TextFont font) => new() { Font = font };

    public static ShapedText Text(string text, TextStyle? style = null, FontCollection? fonts = null) =>
        new TextShaper((fonts ?? PinnedFonts.Collection).Resolver, null).Text(text, style);

    public static ShapedText Text(this TextShaper shaper, string text, TextStyle? style = null) =>
        shaper.Shape(text, Spans(text, style), TextDirection.LeftToRight, []);

    public static StyledSpan[] Spans(string text, TextStyle? style = null) =>
        [new(text.Length, style ?? TextStyle.Default, false)];

    public static SizedFont Primary(TextStyle style, FontCollection? fonts = null) =>
        new TextShaper((fonts ?? PinnedFonts.Collection).Resolver, null).PrimaryFont(style);

    public static float Width(this ShapedText text) => text.Advances.Sum();

    public static IEnumerable<string> Families(this ShapedText text) => text.Runs.Select(run => run.Font.FamilyName);

    public static GlyphBuffer GlyphsOf(this ShapedText text, int start, int end)
    {
        var buffer = new GlyphBuffer();
        text.CopyGlyphs(start, end, buffer);
        return buffer;
    }

    public static ushort[] Ids(this ShapedText text) =>
        [.. text.Runs.SelectMany(run => text.GlyphsOf(run.Start, run.End).Ids.ToArray())];

    /// <summary>The pixels of a text of one run, drawn in black on white.</summary>
    public static SKColor[] Pixels(this ShapedText text)
    {
        var run = text.Runs.Single();
        var pen = 4f;
        var glyphs = text.GlyphsOf(run.Start, run.End);
        var places = new SKPoint[glyphs.Count];
        for (var i = 0; i < places.Length; pen += glyphs.Advances[i++])
            places[i] = new SKPoint(pen, 48) + glyphs.Offsets[i];

        using var builder = new SKTextBlobBuilder();
        builder.AddPositionedRun(glyphs.Ids, run.Font.SkiaFont, places);
        using var blob = builder.Build();
        using var bitmap = new SKBitmap(128, 64);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint();
        canvas.Clear(SKColors.White);
        canvas.DrawText(blob, 0, 0, paint);
        return bitmap.Pixels;
    }

    public static int Ink(this ShapedText text) => text.Pixels().Sum(pixel => byte.MaxValue - pixel.Green);
}
