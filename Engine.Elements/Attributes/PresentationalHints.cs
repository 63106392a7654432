namespace Galley.Engine.Elements;

/// <summary>The old attributes that several tags share, mapped to CSS as browsers map them.</summary>
internal static class PresentationalHints
{
    extension(StyleHints hints)
    {
        public void AddLength(string property, string? value) =>
            hints.Add(property, AttributeValues.Dimension(value)?.ToString());

        /// <summary>For the sizes of tables and cells, where zero means none.</summary>
        public void AddNonZeroLength(string property, string? value)
        {
            if (AttributeValues.Dimension(value) is { IsZero: false } length)
                hints.Add(property, length.ToString());
        }

        public void AddPixels(string property, int? pixels) =>
            hints.Add(property, pixels is { } some ? Length.FromPixels(some).ToString() : null);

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
}
