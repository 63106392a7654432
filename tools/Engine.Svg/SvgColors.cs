using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>Has Galley work out the colour functions that Svg.Skia lacks, and would draw black.</summary>
internal sealed partial class SvgColors(CancellationToken cancellationToken)
{
    private readonly Dictionary<string, string> _known = [];

    public static string Write(SKColor color) =>
        string.Create(CultureInfo.InvariantCulture, $"rgba({color.Red},{color.Green},{color.Blue},{color.Alpha / 255f:0.###})");

    /// <summary>An attribute's value or a sheet, with those colours in sRGB. One that is not valid stays as it is.</summary>
    public string Replace(string css) => css.Contains('(') ? Function().Replace(css, function => Resolve(function.Value)) : css;

    /// <summary>A colour function, with up to two more levels of brackets in it.</summary>
    [GeneratedRegex(
        @"\b(oklch|oklab|lch|lab|hwb|color|color-mix|light-dark)\((?>[^();{}]+|\((?>[^();{}]+|\([^();{}]*\))*\))*\)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Function();

    private string Resolve(string function)
    {
        if (_known.TryGetValue(function, out var known))
            return known;
        var isValid = true;
        var text = AttributedString.FromHtml(
            $"<i style=\"color:{WebUtility.HtmlEncode(function)}\">x", new() { Diagnostics = _ => isValid = false },
            cancellationToken);
        return _known[function] = isValid ? Write(text.Runs[0].Style.Color) : function;
    }
}
