namespace Galley.Engine.Elements;

/// <summary>The old way to set a family, a size from 1 to 7, and a colour.</summary>
internal sealed class FontElement(ElementContext context) : HtmlElement(context)
{
    private const int MediumSize = 3;

    private static readonly string[] Sizes = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

    protected override void AddHints(StyleHints hints)
    {
        hints.AddColor("color", GetAttribute("color"));
        hints.Add("font-family", GetAttribute("face"));

        var size = GetAttribute("size");
        if (AttributeValues.Integer(size) is { } number)
        {
            var origin = size.AsSpan().TrimStart() is ['+' or '-', ..] ? MediumSize : 0L;
            hints.Add("font-size", Sizes[Math.Clamp(origin + number, 1, Sizes.Length) - 1]);
        }
    }
}
