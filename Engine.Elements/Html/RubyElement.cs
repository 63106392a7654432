namespace Galley.Engine.Elements;

/// <summary>Text with annotations. Each annotation shares a block with the base that comes before it.</summary>
internal sealed class RubyElement(ElementContext context) : HtmlElement(context)
{
    private static readonly BoxStyle Pair = new() { Display = Display.Ruby };

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var start = 0;
        for (var index = 0; index < Children.Count; index++)
        {
            if (Children[index] is not { DomElement: not null, Style.Box.Display: Display.RubyText })
                continue;

            builder.BeginBlock(
                Pair.WrittenAs(Style.Box),
                new() { Strut = Style.Text, Align = TextAlign.Center, Direction = Style.Paragraph.Direction });
            AppendUpTo(index);

            // An annotation without a base stands over an empty one.
            if (builder.IsAtParagraphStart)
                builder.AppendMarker($"{Characters.ZeroWidthSpace}", Style.Text, RunKind.Generated);
            AppendUpTo(index + 1);
            builder.EndBox();
        }
        AppendUpTo(Children.Count);

        void AppendUpTo(int end)
        {
            while (start < end)
                Children[start++].AppendTo(builder);
        }
    }
}
