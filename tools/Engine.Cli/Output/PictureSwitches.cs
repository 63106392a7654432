using System.CommandLine;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Cli;

/// <summary>The options of <c>render</c> that say what a picture is like.</summary>
internal sealed class PictureSwitches
{
    private readonly Option<float?> _height = Values.Positive("--height", "PX", "Cut or pad the picture to this height.");
    private readonly Option<float?> _scale = Values.Positive("--scale", "N", "Picture pixels to a CSS pixel. [default: 1]");

    private readonly Option<int?> _quality =
        Values.Count("--quality", "For JPEG and WebP, from 1 to 100. [default: 90]", most: 100);

    public Option<SKColor?> Background { get; } = Values.Parsed(
        "--background", "COLOR", "What lies behind the document. [default: white]", "a colour's name or #RRGGBB[AA]", ParseColor);

    public IEnumerable<Option> Lossless => [_height, _scale, Background];

    public IEnumerable<Option> All => [.. Lossless, _quality];

    public PictureOptions Read(ParseResult call) => new()
    {
        Height = call.GetValue(_height),
        Scale = call.GetValue(_scale) ?? PictureOptions.Default.Scale,
        Background = call.GetValue(Background) ?? PictureOptions.Default.Background,
        Quality = call.GetValue(_quality) ?? PictureOptions.Default.Quality,
    };

    private static SKColor? ParseColor(string text)
    {
        var named = System.Drawing.Color.FromName(text.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        if (named.IsKnownColor)
            return new(named.R, named.G, named.B, named.A);

        // CSS writes the alpha last, and Skia reads it first.
        var digits = text.TrimStart('#');
        var colorLength = digits.Length is 4 or 8 ? digits.Length * 3 / 4 : digits.Length;
        return SKColor.TryParse(digits[colorLength..] + digits[..colorLength], out var color) ? color : null;
    }
}
