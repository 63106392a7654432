using AngleSharp.Css.Dom;

namespace Galley.Engine.Elements;

/// <summary>The ways in from and out to AngleSharp.Css's object model. That library is loaded only when one is used.</summary>
public static class CssomExtensions
{
    /// <summary>A copy of the options with a sheet, as it now is, at the end of <see cref="HtmlOptions.StyleSheet"/>.</summary>
    public static HtmlOptions WithStyleSheet(this HtmlOptions options, ICssStyleSheet sheet)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(sheet);
        if (sheet.IsDisabled)
            return options;
        var css = CssomSheets.TextOf(sheet);
        if (options.StyleSheet is null && sheet.Media.Length == 0)
            return options with { StyleSheet = css };

        // Imported, each stays a sheet of its own, whose @import and @namespace rules still stand at its start.
        var earlier = options.StyleSheet is null ? "" : Import(options.StyleSheet, "");
        return options with { StyleSheet = earlier + Import(css, sheet.Media.MediaText) };
    }

    /// <summary>The computed value of each property that Galley knows, as the element's style now is. It is read-only.</summary>
    /// <remarks>Layout has no part in it: a percentage or <c>auto</c> stays so.</remarks>
    public static ICssStyleDeclaration GetComputedStyle(this HtmlElement element)
    {
        ArgumentNullException.ThrowIfNull(element);
        return new ComputedDeclaration(element.Style);
    }

    private static string Import(string css, string media) =>
        $"@import 'data:text/css;charset=utf-8;base64,{Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(css))}' {media};";
}
