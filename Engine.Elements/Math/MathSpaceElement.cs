namespace Galley.Engine.Elements;

/// <summary>A blank of a given size, or a row whose size and place are changed (MathML Core, 3.2.5 and 3.3.6).</summary>
internal sealed class MathSpaceElement(ElementContext context, MathKind kind) : MathElement(context, kind)
{
    protected override MathPart Part => new(Kind)
    {
        Padding = new(Size("height"), Size("depth"), Size("lspace") ?? 0, Pixels("voffset") ?? 0),
    };

    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        if (GetAttribute("width")?.Trim() is [var first, ..] and [.., not '%'] width && !char.IsLetter(first))
            hints.Add("width", first == '-' ? "0" : width);
    }

    protected override void AppendParts(ParagraphBuilder builder)
    {
        if (Kind == MathKind.Padded)
            base.AppendParts(builder);
    }

    private float? Pixels(string attribute) => Measure(attribute) is { IsFixed: true } length ? length.Pixels : null;

    private float? Size(string attribute) => Pixels(attribute) is { } pixels ? Math.Max(0, pixels) : null;
}
