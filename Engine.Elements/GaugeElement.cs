namespace Galley.Engine.Elements;

/// <summary>A progress bar or a meter, shown as its own text, or else as its value and its maximum.</summary>
internal sealed class GaugeElement(ElementContext context) : FallbackElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (TextScanner.IsBlank(Text) && GetAttribute("value") is { } value)
            builder.AppendText(GetAttribute("max") is { } most ? $"{value}/{most}" : value, Style, RunKind.Generated);
        else
            base.AppendContent(builder);
    }
}
