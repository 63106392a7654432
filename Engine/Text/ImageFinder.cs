namespace Galley.Engine;

/// <summary>Gathers every picture that a text may draw.</summary>
internal sealed class ImageFinder
{
    private readonly HashSet<ImageSource> _images = [];
    private readonly HashSet<object> _boxes = [];

    public static HashSet<ImageSource> In(AttributedString text)
    {
        var finder = new ImageFinder();
        finder.Add(text.Info.Background.Layers);
        foreach (var paragraph in text.Paragraphs)
        {
            for (var block = paragraph.Block; block is not null && finder._boxes.Add(block); block = block.Parent)
                finder.Add(block.Style);
        }
        foreach (ref readonly var run in text.Runs.AsSpan())
            finder.Add(run);
        return finder._images;
    }

    private void Add(in TextRun run)
    {
        for (var box = run.Box; box is not null && _boxes.Add(box); box = box.Parent)
            Add(box.Style);
        if (run.Attachment is not { } attachment)
            return;
        Add(attachment.Style);
        if (attachment.ShownImage is { } image)
            _images.Add(image);
    }

    private void Add(BoxStyle style)
    {
        Add(style.Background.Layers);
        Add(style.Effects.Masks);
        Add(style.BorderImage?.Source);
    }

    private void Add(ValueList<BackgroundLayer> layers)
    {
        foreach (var layer in layers.AsSpan())
            Add(layer.Image);
    }

    private void Add(BackgroundImage? image)
    {
        if (image is PictureBackground picture)
            _images.Add(picture.Source);
    }
}
