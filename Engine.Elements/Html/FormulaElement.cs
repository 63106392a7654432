namespace Galley.Engine.Elements;

/// <summary>A MathML fraction or root, whose bar would be lost in a line of text, written with a sign and brackets.</summary>
/// <param name="context">What it is made from.</param>
/// <param name="prefix">The sign before it.</param>
/// <param name="infix">The sign between its children; null if they are all one term.</param>
internal sealed class FormulaElement(ElementContext context, string prefix, string? infix) : HtmlElement(context)
{
    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        var parts = Children.Where(child => child.DomElement is not null || !TextScanner.IsBlank(child.Text)).ToArray();
        var sign = prefix;
        foreach (var term in parts.Chunk(infix is null ? Math.Max(1, parts.Length) : 1))
        {
            var isCompound = term is not [{ DomElement: null or { ChildElementCount: 0 } }];
            builder.AppendText(isCompound ? sign + "(" : sign, Style, RunKind.Generated);
            foreach (var part in term)
                part.AppendTo(builder);
            builder.AppendText(isCompound ? ")" : "", Style, RunKind.Generated);
            sign = infix;
        }
    }
}
