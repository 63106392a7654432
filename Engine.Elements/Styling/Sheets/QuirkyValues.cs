namespace Galley.Engine.Elements;

/// <summary>Lengths without a unit and colours without their hash sign (Quirks Mode Standard, sections 3.1 and 3.2).</summary>
internal static class QuirkyValues
{
    /// <summary>The value as it should have been written, if the property has one of these quirks.</summary>
    public static ArraySegment<CssToken> Repair(RawDeclaration raw, string source) => raw.Name.Split('-') switch
    {
        ["color"] or ["background" or "border", "color"] or ["border", "top" or "right" or "bottom" or "left", "color"] =>
            raw.Value.Select(token => AsHash(token, source)).ToArray(),
        ["width" or "height" or "top" or "right" or "bottom" or "left" or "margin" or "padding" or "clip"]
            or ["min" or "max" or "border", "width"] or ["min" or "max", "height"]
            or ["margin" or "padding", "top" or "right" or "bottom" or "left"]
            or ["border", "top" or "right" or "bottom" or "left", "width"] or ["border" or "letter" or "word", "spacing"]
            or ["font", "size"] or ["text", "indent"] or ["vertical", "align"] or ["background", "position", ..] =>
            raw.Value.Select(AsPixels).ToArray(),
        _ => raw.Value,
    };

    private static CssToken AsPixels(CssToken token) =>
        token.Kind == CssTokenKind.Number ? token with { Kind = CssTokenKind.Dimension, Text = "px" } : token;

    private static CssToken AsHash(CssToken token, string source)
    {
        var digits = source[token.Start..token.End];
        if (token.Kind is CssTokenKind.Number or CssTokenKind.Dimension)
            digits = digits.PadLeft(6, '0');
        return digits.Length is 3 or 6 && digits.All(char.IsAsciiHexDigit) ? new(CssTokenKind.Hash, digits) : token;
    }
}
