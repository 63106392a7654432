using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>The old attributes that several tags share, mapped to CSS as browsers map them.</summary>
internal static class PresentationalHints
{
    extension(StyleHints hints)
    {
        public void AddLength(string property, string? value) =>
            hints.Add(property, ToCss(value));

        /// <summary>For the sizes of tables and cells, where zero means none.</summary>
        public void AddNonZeroLength(string property, string? value)
        {
            if (ToCss(value) is not ("0px" or "0%") and var length)
                hints.Add(property, length);
        }

        public void AddPixels(string property, int? pixels) =>
            hints.Add(property, pixels switch { null => null, 0 => "0px", _ => pixels.Value.ToString(CultureInfo.InvariantCulture) + "px" });

        public void AddColor(string property, string? value) => hints.Add(property, LegacyColor.ToCss(value));

        public void AddBackground(string? color, string? picture)
        {
            hints.AddColor("background-color", color);
            if (picture?.Trim() is { Length: > 0 } url)
                hints.Add("background-image", $"url({CssText.Quote(url)})");
        }

        public void AddTextAlign(string? align) => hints.Add("text-align", AttributeValues.Keyword(align) switch
        {
            "middle" or "absmiddle" => "center",
            var keyword and ("left" or "right" or "center" or "justify" or "start" or "end") => keyword,
            _ => null,
        });

        /// <summary>
        /// On divisions, paragraphs and the parts of tables, <c>align</c> places the blocks inside as well as the text.
        /// </summary>
        public void AddContentAlign(string? align)
        {
            var keyword = AttributeValues.Keyword(align);
            if (keyword is "left" or "right" or "center" or "middle")
                hints.Add("text-align", keyword == "middle" ? "-webkit-center" : "-webkit-" + keyword);
            else
                hints.AddTextAlign(keyword);
        }

        public void AddVerticalAlign(string? align)
        {
            if (AttributeValues.Keyword(align) is "top" or "middle" or "bottom" or "baseline" or "text-top" or "text-bottom")
                hints.Add("vertical-align", align);
        }
    }

    /// <summary>Most sizes are a few digits, which need not be read as a number and written again.</summary>
    private static string? ToCss(string? dimension) => dimension switch
    {
        null => null,
        [>= '1' and <= '9', ..] and { Length: <= 6 } when !dimension.AsSpan(..^1).ContainsAnyExceptInRange('0', '9')
            && dimension[^1] is (>= '0' and <= '9') or '%' => dimension[^1] == '%' ? dimension : dimension + "px",
        _ => AttributeValues.Dimension(dimension)?.ToString(),
    };
}
