namespace Galley.Engine.Elements;

/// <summary>A place for the app's renderer to draw in. It gives nothing if the app has none for it.</summary>
internal sealed class CompactDivElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendFragment(ParagraphBuilder builder)
    {
        var attributes = new Dictionary<string, string>(Attributes, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in State.Attributes)
            attributes.TryAdd(name, value);

        if (Options.Renderer?.Invoke(attributes) is not { } renderer)
            return;

        var drawing = new CustomAttachment(renderer) { Style = Style.Box, Attributes = attributes };
        builder.AppendAttachment(drawing, EnterParagraph(builder));
    }
}
