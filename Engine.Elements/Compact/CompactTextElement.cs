namespace Galley.Engine.Elements;

/// <summary>Text as it was typed, in which a line end ends the paragraph.</summary>
internal sealed class CompactTextElement(ElementContext context) : CompactElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        var text = Text.AsSpan();
        foreach (var line in text.Split('\n'))
        {
            if (line.Start.Value > 0)
                EndParagraph(builder);
            if (!text[line].IsEmpty)
                builder.AppendText(text[line], Style with { Text = EnterParagraph(builder) });
        }
    }
}
