namespace Galley.Engine.Elements;

/// <summary>Turns the marker of a list item back into the CSS that makes it.</summary>
internal static class ListItemCss
{
    private static readonly string[] Shapes = ["disc", "circle", "square", "disclosure-closed", "disclosure-open"];
    private static readonly string[] Numberings = ["decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman"];

    public static string Of(BlockFacts item, AttributedString text)
    {
        // Only an li has a number that a browser knows of, so the others must not disturb the count.
        var isNumbered = item.Tag == HtmlTag.ListItem;
        var css = $"list-style:{(item.IsMarkerInside ? "inside " : "")}{StyleOf(item, text, isNumbered)}";
        return isNumbered ? css : css + ";counter-increment:list-item 0";
    }

    private static string StyleOf(BlockFacts item, AttributedString text, bool isNumbered)
    {
        if (item.Marker is not { } run)
            return "none";
        if (run.Attachment is ImageAttachment image)
            return CssValues.Image(image.Source);

        var marker = text.Text.Substring(run.Range.Start, run.Range.Length);
        var number = item.Block!.Meaning.Number;
        var name = run.Kind == RunKind.Bullet
            ? Array.Find(Shapes, shape => PredefinedCounterStyles.Bullet(shape) == marker[0])
            : Array.Find(Numberings, style => isNumbered && $"{PredefinedCounterStyles.Find(style).Format(number)}. " == marker);
        return name ?? CssText.Quote(marker);
    }
}
