namespace Galley.Engine.Elements;

/// <summary>A picture with several sources, for its <c>img</c> to take the first that suits.</summary>
internal sealed class PictureElement(ElementContext context) : HtmlElement(context)
{
    private Lazy<SourceElement?>? _chosen;

    public SourceElement? Chosen => (_chosen ??= new(Choose)).Value;

    private SourceElement? Choose() =>
        Children.TakeWhile(child => child is not ImageElement).OfType<SourceElement>()
            .FirstOrDefault(source => source.SuitsPicture);
}
